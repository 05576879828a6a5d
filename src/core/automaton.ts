import { ascending, lowerBound } from './collections';
import type { SymbolClasses } from './symbols/symbol-classes';

/** The label of an ε-move. It sorts before every symbol class. */
export const EPSILON = -1;

/**
 * Any finite automaton, deterministic or not, as flat arrays. It is never changed once built.
 * States are 0 … size − 1. State p's moves are the indices offsets[p] … offsets[p + 1] − 1
 * of `labels` and `targets`, sorted by label and then by target, without repeats.
 */
export interface Automaton {
  readonly classes: SymbolClasses;
  readonly size: number;
  /** Ascending. */
  readonly starts: readonly number[];
  readonly accepting: Uint8Array;
  readonly offsets: Int32Array;
  readonly labels: Int32Array;
  readonly targets: Int32Array;
  /** Distinct for distinct states, and made on demand. */
  readonly nameOf: (state: number) => string;
}

export interface Move {
  readonly from: number;
  readonly label: number;
  readonly to: number;
}

export type AutomatonKind = 'dfa' | 'partial dfa' | 'nfa';

export function numberedName(state: number): string {
  return `q${state}`;
}

/** For display and other cold paths: it makes an object per move. */
export function movesFrom({ offsets, labels, targets }: Automaton, from: number): Move[] {
  const moves: Move[] = [];
  for (let move = offsets[from]; move < offsets[from + 1]; move++) {
    moves.push({ from, label: labels[move], to: targets[move] });
  }
  return moves;
}

export function forEachMove(
  { size, offsets, labels, targets }: Automaton,
  visit: (from: number, label: number, to: number) => void,
): void {
  for (let from = 0; from < size; from++) {
    for (let move = offsets[from]; move < offsets[from + 1]; move++) visit(from, labels[move], targets[move]);
  }
}

export function targetsOn({ offsets, labels, targets }: Automaton, state: number, label: number): Int32Array {
  const first = lowerBound(labels, label, offsets[state], offsets[state + 1]);
  return targets.subarray(first, lowerBound(labels, label + 1, first, offsets[state + 1]));
}

export function statesWhere(flags: Uint8Array): number[] {
  const states: number[] = [];
  for (let state = 0; state < flags.length; state++) if (flags[state]) states.push(state);
  return states;
}

export function usedLabels({ labels }: Automaton): number[] {
  return [...new Set(labels)].filter((label) => label !== EPSILON).sort(ascending);
}

export function hasEpsilonMoves(automaton: Automaton): boolean {
  return automaton.labels.includes(EPSILON);
}

/** One start, no ε, and at most one move per state and symbol. */
export function isDeterministic({ size, starts, offsets, labels }: Automaton): boolean {
  if (starts.length !== 1) return false;
  for (let state = 0; state < size; state++) {
    let previous = EPSILON;
    for (let move = offsets[state]; move < offsets[state + 1]; move++) {
      if (labels[move] === previous) return false;
      previous = labels[move];
    }
  }
  return true;
}

/** The strictest kind that the automaton fits. */
export function kindOf(automaton: Automaton): AutomatonKind {
  if (!isDeterministic(automaton)) return 'nfa';
  return automaton.labels.length === automaton.size * automaton.classes.count ? 'dfa' : 'partial dfa';
}

/** A rejecting state that loops on every symbol and has no other move. */
export function findTrap({ size, classes, accepting, offsets, labels, targets }: Automaton): number | undefined {
  for (let state = size - 1; state >= 0; state--) {
    if (accepting[state] || offsets[state + 1] - offsets[state] !== classes.count) continue;
    let move = offsets[state];
    while (move < offsets[state + 1] && targets[move] === state && labels[move] !== EPSILON) move++;
    if (move === offsets[state + 1]) return state;
  }
  return undefined;
}

/** Counts a transition per symbol, as a textbook does. */
export function countTransitions({ classes, labels }: Automaton): number {
  const sizes = new Float64Array(classes.count);
  for (const { from, past, label } of classes.segments) sizes[label] += past - from;
  let count = 0;
  for (let move = 0; move < labels.length; move++) count += labels[move] === EPSILON ? 1 : sizes[labels[move]];
  return count;
}
