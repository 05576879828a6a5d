// A chain in one row, with its moves back as arcs. A long one may turn back and forth instead.

import { minBy } from '../../core/collections';
import { hasMove, placesOf, type Candidate, type Graph } from './graph';
import { chordCrossings } from './paths';

/** Up to this many states, a row is legible in half a window. */
const LONGEST_ROW = 10;

export function rows(graph: Graph, paths: readonly number[][]): Candidate[] {
  const { size, order } = graph;
  // Breadth first, a state can follow only the one before it if no move skips ahead.
  const isChain = order.slice(1).every((state, before) => firstWayIn(graph, state) === order[before]);
  const path = isChain ? order : minBy(paths, (other) => chordCrossings(graph, other));
  if (!path) return [];
  const places = placesOf(size, path, (x) => ({ x, y: 0 }));
  const row: Candidate = { places, standing: isChain ? 'customary' : 'plain' };
  if (path.length <= LONGEST_ROW) return [row];

  const columns = Math.ceil(Math.sqrt(2 * path.length));
  const folded = placesOf(size, path, (position) => {
    const line = Math.floor(position / columns);
    const along = position % columns;
    return { x: line % 2 === 0 ? along : columns - 1 - along, y: 1.25 * line };
  });
  const hasNoArcs = graph.links.length < size;
  return [row, { places: folded, standing: isChain && hasNoArcs ? 'customary' : 'plain' }];
}

function firstWayIn(graph: Graph, state: number): number | undefined {
  return graph.order.find((other) => hasMove(graph, other, state));
}
