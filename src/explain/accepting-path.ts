// One way for an automaton to accept a word, told so that it can be followed a symbol at a time.

import { EPSILON, type Automaton } from '../core/automaton';
import { acceptingPath } from '../core/run';
import { showSymbol } from '../core/symbols/spelling';
import type { Word } from '../core/symbols/symbol-set';
import { edgeKey, type DiagramPart } from '../diagram/diagram';
import { nameOf } from './steps';

export interface Visit {
  readonly state: number;
  readonly name: string;
  /** How many symbols have been read on arriving. */
  readonly read: number;
  /** The move that leads here. Absent at the start. */
  readonly via?: { readonly edge: string; readonly label: string };
}

/** Undefined if the word is rejected. */
export function acceptingVisits(automaton: Automaton, word: Word): Visit[] | undefined {
  const path = acceptingPath(automaton, word);
  if (!path) return undefined;
  const visits: Visit[] = [{ state: path.start, name: nameOf(automaton, path.start), read: 0 }];
  let read = 0;
  for (const move of path.moves) {
    const label = move.label === EPSILON ? 'ε' : showSymbol(word[read++]);
    visits.push({ state: move.to, name: nameOf(automaton, move.to), read, via: { edge: edgeKey(move), label } });
  }
  return visits;
}

/** The index of the visit after so many symbols, and after the ε-moves that follow them. */
export function visitAt(path: readonly Visit[], position: number): number {
  return path.findLastIndex(({ read }) => read <= position);
}

/** The state after so many symbols, and every move on the way to it. */
export function trailAt(path: readonly Visit[], position: number): DiagramPart {
  const current = visitAt(path, position);
  const edges = path.slice(1, current + 1).map(({ via }) => via!.edge);
  return { states: [path[current].state], edges: [...new Set(edges)] };
}
