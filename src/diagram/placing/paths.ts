// Orders of the states in which each has a move to the next, for rows and polygons.

import { ascending } from '../../core/collections';
import type { Graph } from './graph';

/** There may be exponentially many dead ends. */
const MOST_STEPS = 600;
const MOST_PATHS = 12;

/** Some of the paths from the start that visit every state but the trap once. */
export function fullPaths({ order, movesFrom }: Graph): number[][] {
  const paths: number[][] = [];
  const path = new Set<number>();
  let steps = 0;
  function visit(state: number): void {
    if (++steps > MOST_STEPS || paths.length === MOST_PATHS) return;
    path.add(state);
    if (path.size === order.length) paths.push([...path]);
    for (const { to } of movesFrom[state]) if (!path.has(to)) visit(to);
    path.delete(state);
  }
  visit(order[0]);
  return paths;
}

/** How many pairs of links would cross as chords, with the states round a circle in this order. */
export function chordCrossings({ links }: Graph, path: readonly number[]): number {
  const positions = new Map(path.map((state, position) => [state, position]));
  const chords = links
    .filter(({ isFaint }) => !isFaint)
    .map(({ near, far }) => [positions.get(near)!, positions.get(far)!].sort(ascending));
  let count = 0;
  for (const [low, high] of chords) {
    for (const [otherLow, otherHigh] of chords) if (low < otherLow && otherLow < high && high < otherHigh) count++;
  }
  return count;
}
