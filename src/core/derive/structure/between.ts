// Finds a simple language between two others, by merging states wherever no word says otherwise.

import type { Automaton } from '../../automaton';
import { range } from '../../collections';
import { PairNumbering } from '../../hashing';
import { dfaFrom, MISSING, targetsOf } from './dense';

type Demand = 'accept' | 'reject' | undefined;

/** A DFA in which a missing move or demand means that anything will do. */
interface Sketch {
  readonly rows: number[][];
  readonly demands: Demand[];
  /** For each state, one that it has been merged into, or itself. */
  readonly parents: number[];
}

/** It has every word of `least`, and none outside `most`, which holds `least`. Both are trim DFAs that start at 0. */
export function simpleBetween(least: Automaton, most: Automaton): Automaton {
  let sketch = sketchOf(least, most);
  const kept: number[] = [];
  for (const state of range(sketch.rows.length)) {
    if (rootOf(sketch, state) !== state) continue;
    let merged: Sketch | undefined;
    for (const earlier of kept) merged ??= withMerged(sketch, earlier, state);
    if (merged) sketch = merged;
    else kept.push(state);
  }
  const final = sketch;
  const rows = final.rows.map((row) => row.map((to) => (to === MISSING ? to : rootOf(final, to))));
  return dfaFrom(rows, (state) => final.demands[state] === 'accept', least.classes);
}

function sketchOf(least: Automaton, most: Automaton): Sketch {
  const [lower, upper] = [least, most].map(targetsOf);
  const isUniversal = (state: number): boolean =>
    state !== MISSING && most.accepting[state] === 1 && upper[state].every((to) => to === state);
  const pairs = new PairNumbering();
  const rows: number[][] = [];
  const demands: Demand[] = [];
  pairs.add(0, 0);
  for (let pair = 0; pair < pairs.count; pair++) {
    const p = pairs.left.data[pair];
    const q = pairs.right.data[pair];
    if (least.accepting[p]) demands.push('accept');
    else demands.push(most.accepting[q] ? undefined : 'reject');
    const row = range(least.classes.count).map((label) => {
      const nextP = lower[p]?.[label] ?? MISSING;
      const nextQ = upper[q]?.[label] ?? MISSING;
      return nextP === MISSING && isUniversal(nextQ) ? MISSING : pairs.add(nextP, nextQ);
    });
    rows.push(row);
  }
  return { rows, demands, parents: range(rows.length) };
}

function rootOf({ parents }: Sketch, state: number): number {
  while (parents[state] !== state) state = parents[state];
  return state;
}

/** Merging two states merges their targets too. Undefined if that brings opposite demands together. */
function withMerged(before: Sketch, first: number, second: number): Sketch | undefined {
  const sketch = { rows: [...before.rows], demands: [...before.demands], parents: [...before.parents] };
  const { rows, demands, parents } = sketch;
  const pending = [[first, second]];
  for (const pair of pending) {
    const [kept, gone] = pair.map((state) => rootOf(sketch, state)).sort((a, b) => a - b);
    if (kept === gone) continue;
    if (demands[kept] && demands[gone] && demands[kept] !== demands[gone]) return undefined;
    parents[gone] = kept;
    demands[kept] ??= demands[gone];
    rows[kept] = rows[kept].map((to, label) => {
      const other = rows[gone][label];
      if (to !== MISSING && other !== MISSING) pending.push([to, other]);
      return to === MISSING ? other : to;
    });
  }
  return sketch;
}
