// Places for the states that have none, near their neighbours, without moving any other.

import { range } from '../../core/collections';
import { boxOf, centreOf, distance, snapped, type Point } from '../geometry';
import { otherEnd, type Graph, type Places } from './graph';
import { costAt } from './sketch';

const ORIGIN = { x: 0, y: 0 };
/** Half units, up to 2 units away, nearest first. */
const OFFSETS = range(81)
  .map((index) => ({ x: (4 - (index % 9)) / 2, y: (4 - Math.floor(index / 9)) / 2 }))
  .sort((a, b) => distance(a, ORIGIN) - distance(b, ORIGIN));
/** Among equals, a state goes near to the middle of its neighbours. */
const PULL = 0.3;

export function withFreeSpots(graph: Graph, given: Places): Point[] {
  const places = range(graph.size).map((state) => given[state]);
  const waiting = graph.order.filter((state) => !places[state]);
  while (waiting.length > 0) {
    const next = waiting.findIndex((state) => neighbourPlaces(graph, places, state).length > 0);
    const [state] = waiting.splice(Math.max(0, next), 1);
    places[state] = freeSpot(graph, places, state);
  }
  if (graph.trap !== undefined) places[graph.trap] ??= freeSpot(graph, places, graph.trap);
  return places as Point[];
}

function freeSpot(graph: Graph, places: Places, state: number): Point {
  const taken = places.filter((place) => place !== undefined);
  if (taken.length === 0) return ORIGIN;
  const neighbours = neighbourPlaces(graph, places, state);
  // A state that nothing leads to yet is most likely the next in line.
  const last = taken[taken.length - 1];
  const anchor = snapped(neighbours.length > 0 ? centreOf(boxOf(neighbours)) : { x: last.x + 1, y: last.y }, 4);
  const { right, bottom } = boxOf(taken);
  const outside = [snapped({ x: anchor.x, y: bottom + 1.1 }, 4), snapped({ x: right + 1.1, y: anchor.y }, 4)];
  const nearby = OFFSETS.map(({ x, y }) => ({ x: anchor.x + x, y: anchor.y + y }));

  let best = outside[0];
  let least = Infinity;
  for (const spot of [...nearby, ...outside]) {
    const pull = PULL * distance(spot, anchor);
    const cost = pull + costAt(graph, places, state, spot, least - pull);
    if (cost >= least) continue;
    best = spot;
    least = cost;
  }
  return best;
}

function neighbourPlaces(graph: Graph, places: Places, state: number): Point[] {
  return graph.linksAt[state].flatMap((link) => places[otherEnd(link, state)] ?? []);
}
