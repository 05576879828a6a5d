// Writes out all the states of a machine that makes them as they are reached.

import type { Automaton } from '../../automaton';
import { AutomatonBuilder } from '../../builder';
import { minimalTrimDfa } from '../../construct/minimize';
import type { Task } from '../../task';
import { MAYBE, NO, YES, type Monitor, type Verdict } from './monitor';
import { dfaMonitor } from './regular';
import type { Setting } from './setting';

/** Like a monitor of one word, but it may be in several states at once. */
export interface LazyNfa {
  readonly starts: readonly number[];
  targets(state: number, label: number): readonly number[];
  verdict(state: number): Verdict;
}

export function asNfa(monitor: Monitor): LazyNfa {
  return {
    starts: [monitor.start],
    targets(state, label) {
      const next = monitor.step(state, label);
      return next === NO ? [] : [next];
    },
    verdict: (state) => monitor.verdict(state),
  };
}

/** The automaton, unless some word gets a "maybe" or the steps run out. */
export type Outcome = Automaton | 'unsure' | 'spent';

/** Depth first, since a "maybe" lies far from the start. */
export function* explore(nfa: LazyNfa, { classes, effort }: Setting, mostSteps: number): Task<Outcome> {
  const builder = new AutomatonBuilder(classes, effort.budget);
  const numbers = new Map<number, number>();
  const pending: number[] = [];
  const numberOf = (state: number): number => {
    if (!numbers.has(state)) {
      numbers.set(state, builder.addStates());
      pending.push(state);
    }
    return numbers.get(state)!;
  };
  for (const start of nfa.starts) builder.addStart(numberOf(start));
  const lastStep = effort.steps + mostSteps;
  while (pending.length > 0) {
    const state = pending.pop()!;
    const from = numberOf(state);
    const verdict = nfa.verdict(state);
    if (verdict === MAYBE) return 'unsure';
    if (verdict === YES) builder.addAccepting(from);
    for (let label = 0; label < classes.count; label++) {
      for (const target of nfa.targets(state, label)) builder.addMove(from, label, numberOf(target));
    }
    effort.spend(4 * classes.count + 4);
    if (effort.steps > lastStep) return 'spent';
    if (effort.isPauseDue()) yield builder.size;
  }
  return builder.build();
}

const STEPS_FOR_A_PART = 40_000;

/** Undefined unless the part is small and never unsure. */
export function* smallAutomaton(part: LazyNfa, setting: Setting): Task<Automaton | undefined> {
  const outcome = yield* explore(part, setting, STEPS_FOR_A_PART);
  return typeof outcome === 'string' ? undefined : outcome;
}

/**
 * The minimal monitor of a part, if the part is small and never unsure.
 * Where sets of a part's states are kept, each state that is saved may halve the whole.
 */
export function* minimalMonitor(part: LazyNfa, setting: Setting): Task<Monitor | undefined> {
  const automaton = yield* smallAutomaton(part, setting);
  return automaton && dfaMonitor(yield* minimalTrimDfa(automaton, setting.effort.budget), setting.effort);
}
