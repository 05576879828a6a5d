// For an automaton of no known kind: columns by distance from the start, and what annealing makes of them.

import { getOrCreate, groupBy, range } from '../../core/collections';
import { boxOf, centreOf, type Point } from '../geometry';
import { otherEnd, type Candidate, type Graph, type Places } from './graph';
import { mirrorOf } from './mirror';
import { costAt } from './sketch';

/** Of states, in one run. */
const TRIES_PER_PAIR = 30;
const MOST_TRIES = 1800;
/** The other tries are near to where the state is. */
const SHARE_BY_NEIGHBOUR = 0.75;
const HOT = 7;
const COLD = 0.3;
/** All runs together place about this many states, so that a small automaton gets more of them. */
const EFFORT = 30;
const MOST_RUNS = 4;
/** From a state to a good place for its neighbour. */
const STEPS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
  [1, 0.5],
  [1, -0.5],
  [0.5, 1],
  [0.5, -1],
  [0, 1.5],
  [0.5, 0],
  [0, 0.5],
].flatMap(([x, y]) => [
  { x, y },
  { x: -x, y: -y },
]);

interface Change {
  readonly state: number;
  readonly from: Point;
  readonly to: Point;
}

export function searched(graph: Graph): Candidate[] {
  const layers = layered(graph);
  const mirror = mirrorOf(graph);
  const runs = Math.min(MOST_RUNS, Math.ceil(EFFORT / graph.size));
  const annealed = range(runs).map((run): Candidate => {
    const random = randomNumbers(run + 1);
    if (!mirror || run % 2 === 1) return { places: anneal(graph, layers, random, HOT), standing: 'plain' };
    return { places: anneal(graph, mirrored(graph, mirror), random, HOT, mirror), standing: 'regular' };
  });
  const upright = annealed.map(({ places, standing }) => ({ places: rightWayUp(graph, places), standing }));
  return [{ places: layers, standing: 'plain' }, ...upright];
}

/** With the moves into the trap low down, or else the start high up, or else its first branch. */
function rightWayUp({ order, links }: Graph, places: Places): Places {
  const { y: middle } = centreOf(boxOf(places.filter((place) => place !== undefined)));
  const depthOf = (state: number): number => places[state]!.y - middle;
  const trapDepth = links.reduce((sum, { near, isFaint }) => sum + (isFaint ? depthOf(near) : 0), 0);
  const firstDepth = order.map(depthOf).find((depth) => depth !== 0) ?? 0;
  const isUpsideDown = trapDepth === 0 ? firstDepth > 0 : trapDepth < 0;
  return isUpsideDown ? places.map((place) => place && reflected(place)) : places;
}

function reflected({ x, y }: Point): Point {
  return { x, y: 0 - y };
}

/** Small improvements to places that are good already. */
export function polished(graph: Graph, places: Places): Places {
  return anneal(graph, places, randomNumbers(1), COLD);
}

/** Along the axis, with each state opposite its image. */
function mirrored({ size, order }: Graph, mirror: readonly number[]): Places {
  const places = new Array<Point | undefined>(size).fill(undefined);
  const upper = order.filter((state) => state <= mirror[state]);
  upper.forEach((state, x) => {
    const y = state === mirror[state] ? 0 : 1;
    places[mirror[state]] = { x, y };
    places[state] = { x, y: 0 - y };
  });
  return places;
}

function layered({ size, order, movesFrom }: Graph): Places {
  const depths = new Array<number | undefined>(size).fill(undefined);
  for (const state of order) {
    const depth = depths[state] ?? 0;
    depths[state] = depth;
    for (const { to } of movesFrom[state]) depths[to] ??= depth + 1;
  }
  const places = new Array<Point | undefined>(size).fill(undefined);
  for (const [x, column] of groupBy(order, (state) => depths[state]!)) {
    column.forEach((state, row) => (places[state] = { x, y: row - (column.length - 1) / 2 }));
  }
  return places;
}

/**
 * Moves a state next to a neighbour, or swaps it with whichever is there, if that costs no more than the heat allows.
 * With `mirror`, the picture stays symmetric about the level of the start.
 */
function anneal(graph: Graph, initial: Places, random: () => number, heat: number, mirror?: readonly number[]): Places {
  const places = [...initial];
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  // Most tries fail, and leave these as they are.
  const costs = new Map<number, number>();
  const costNow = (state: number): number =>
    getOrCreate(costs, state, () => costAt(graph, places, state, places[state]!));

  function proposal(): Change[] {
    const state = pick(graph.order);
    const from = places[state]!;
    const link = random() < SHARE_BY_NEIGHBOUR ? pick(graph.linksAt[state]) : undefined;
    const anchor = (link && places[otherEnd(link, state)]) ?? from;
    const offset = pick(STEPS);
    const to = { x: anchor.x + offset.x, y: mirror?.[state] === state ? 0 : anchor.y + offset.y };
    const occupant = places.findIndex((place) => place?.x === to.x && place.y === to.y);
    if (occupant === state) return [];
    const changes = [{ state, from, to }];
    if (occupant >= 0) changes.push({ state: occupant, from: to, to: from });
    return mirror && mirror[state] !== occupant ? withImages(changes, mirror) : changes;
  }

  const tries = Math.min(MOST_TRIES, TRIES_PER_PAIR * graph.order.length ** 2);
  for (let done = 0; done < tries; done++) {
    const changes = proposal();
    let allowance = -Math.log(random()) * heat * (COLD / heat) ** (done / tries);
    for (const { state } of changes) allowance += costNow(state);
    for (const { state, to } of changes) places[state] = to;
    for (const { state, to } of changes) allowance -= costAt(graph, places, state, to, allowance);
    if (allowance > 0 && changes.length > 0) costs.clear();
    else for (const { state, from } of changes) places[state] = from;
  }
  const origin = places[graph.order[0]]!;
  return places.map((place) => place && { x: place.x - origin.x, y: place.y - origin.y });
}

function withImages(changes: readonly Change[], mirror: readonly number[]): Change[] {
  const images = changes
    .filter(({ state }) => mirror[state] !== state)
    .map(({ state, from, to }) => ({ state: mirror[state], from: reflected(from), to: reflected(to) }));
  return [...changes, ...images];
}

/** Between 0 and 1, and the same for the same seed: Park and Miller's generator. */
function randomNumbers(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let value = seed * 1_234_567;
  return () => {
    value = (value * 48_271) % modulus;
    return value / modulus;
  };
}
