import { EPSILON, targetsOn, type Automaton } from '../core/automaton';
import { AutomatonBuilder } from '../core/builder';
import { ascending } from '../core/collections';
import { edgeKey } from '../diagram/diagram';

// The definitions as a textbook states them, with no care for speed. They share no algorithm with the core.

export function moveOn(automaton: Automaton, states: readonly number[], label: number): number[] {
  return [...new Set(states.flatMap((state) => [...targetsOn(automaton, state, label)]))].sort(ascending);
}

/** The ε-closure as a least fixed point: the set itself, then the set after each pass that adds something. */
export function closurePasses(automaton: Automaton, states: readonly number[]): number[][] {
  const passes = [[...states].sort(ascending)];
  for (;;) {
    const current = passes[passes.length - 1];
    const next = [...new Set([...current, ...moveOn(automaton, current, EPSILON)])].sort(ascending);
    if (next.length === current.length) return passes;
    passes.push(next);
  }
}

export function closure(automaton: Automaton, states: readonly number[]): number[] {
  return closurePasses(automaton, states).at(-1)!;
}

/** The edges that leave these states on this label. */
export function edgesOn(automaton: Automaton, states: readonly number[], label: number): string[] {
  return states.flatMap((from) => Array.from(targetsOn(automaton, from, label), (to) => edgeKey({ from, to })));
}

export interface Row {
  readonly name: string;
  readonly accepting: boolean;
  /** By label. */
  readonly targets: readonly (readonly number[])[];
}

export function automatonOfRows(like: Automaton, rows: readonly Row[], starts: readonly number[] = [0]): Automaton {
  const builder = new AutomatonBuilder(like.classes);
  builder.addStates(rows.length);
  for (const start of starts) builder.addStart(start);
  rows.forEach(({ accepting, targets }, state) => {
    if (accepting) builder.addAccepting(state);
    targets.forEach((list, label) => list.forEach((target) => builder.addMove(state, label, target)));
  });
  return builder.build((state) => rows[state].name);
}
