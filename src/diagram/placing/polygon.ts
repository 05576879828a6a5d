// A cycle as a regular polygon, clockwise from the left, after a row of whatever leads into it.

import { minBy } from '../../core/collections';
import { snapped, step, type Point } from '../geometry';
import { hasMove, labelsOf, placesOf, type Candidate, type Graph } from './graph';
import { chordCrossings } from './paths';

const MOST_LABELS_TRIED = 6;
/** In units. */
const SIDE = 1;
const ROOMY_SIDE = 1.25;
const SQUARE = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
];

interface Lasso {
  readonly path: readonly number[];
  /** How many of its states come before the cycle. */
  readonly tail: number;
}

export function polygons(graph: Graph, paths: readonly number[][]): Candidate[] {
  const counters = labelsOf(graph, MOST_LABELS_TRIED).flatMap((label) => counterOn(graph, label) ?? []);
  const others = paths.flatMap((path) => {
    const tail = path.findIndex((state) => hasMove(graph, path[path.length - 1], state));
    return tail >= 0 && path.length - tail >= 3 ? [{ path, tail }] : [];
  });
  const isCounter = counters.length > 0;
  const best = minBy(isCounter ? counters : others, ({ path, tail }) => chordCrossings(graph, path) + tail);
  return best ? [{ places: polygon(graph, best), standing: isCounter ? 'customary' : 'regular' }] : [];
}

/** The way that one label leads from the start, if that is through every state and round a cycle. */
function counterOn({ order, movesFrom }: Graph, label: string): Lasso | undefined {
  const path: number[] = [];
  let state: number | undefined = order[0];
  while (state !== undefined && !path.includes(state)) {
    path.push(state);
    state = movesFrom[state].find((move) => move.label === label)?.to;
  }
  if (state === undefined || path.length < order.length) return undefined;
  const tail = path.indexOf(state);
  return path.length - tail >= 3 ? { path, tail } : undefined;
}

function polygon(graph: Graph, { path, tail }: Lasso): Candidate['places'] {
  const corners = path.length - tail;
  const hasChords = graph.links.filter(({ isFaint }) => !isFaint).length > path.length;
  const side = hasChords || corners <= 6 ? ROOMY_SIDE : SIDE;
  const radius = side / (2 * Math.sin(Math.PI / corners));
  const centre = { x: tail + radius, y: 0 };
  function placeAt(position: number): Point {
    if (position < tail) return { x: position, y: 0 };
    if (path.length === 4 && tail === 0) return { x: side * SQUARE[position].x, y: side * SQUARE[position].y };
    return snapped(step(centre, 180 - (360 * (position - tail)) / corners, radius), 100);
  }
  return placesOf(graph.size, path, placeAt);
}
