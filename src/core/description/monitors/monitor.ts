// A monitor is a deterministic machine whose states are made as they are reached. It may answer "maybe", which lets
// it forget what does not fit in finitely many states and still never be wrong.

import { Numbering } from '../../collections';
import { PairNumbering } from '../../hashing';
import { IntList } from '../../int-list';
import type { Effort } from '../effort';

export const NO = 0;
export const YES = 1;
export const MAYBE = 2;
export type Verdict = typeof NO | typeof YES | typeof MAYBE;

/** A verdict is also a state: the one that gives it whatever follows. All other states count from here. */
export const FIRST_UNSETTLED = 3;

/** Any monitor may be given a settled state, and leaves it as it is. */
export interface Monitor {
  readonly start: number;
  step(state: number, event: number): number;
  verdict(state: number): Verdict;
}

export function isSettled(state: number): state is Verdict {
  return state < FIRST_UNSETTLED;
}

export function verdictOf(holds: boolean): Verdict {
  return holds ? YES : NO;
}

export function constant(verdict: Verdict): Monitor {
  return { start: verdict, step: (state) => state, verdict: (state) => state as Verdict };
}

// An event says that the variable on some track has one more symbol, or one more unit, or has ended.
// On track 0 a symbol's event is its label, so a monitor of one word reads plain labels.
const LABEL_BITS = 21;
export const END = 2 ** LABEL_BITS - 1;
export const TICK = 0;

export function eventOf(track: number, label: number): number {
  return (track << LABEL_BITS) + label;
}

/** Undefined unless the event adds to the variable on this track. */
export function labelOn(track: number, event: number): number | undefined {
  const label = event & END;
  return event >> LABEL_BITS === track && label !== END ? label : undefined;
}

/** Lets a monitor of one word watch one variable among several. */
export function onTrack(monitor: Monitor, track: number): Monitor {
  const end = eventOf(track, END);
  return {
    start: monitor.start,
    step(state, event) {
      if (event === end) return monitor.verdict(state);
      const label = labelOn(track, event);
      return label === undefined ? state : monitor.step(state, label);
    },
    verdict: (state) => monitor.verdict(state),
  };
}

/** What a monitor remembers. Lists with the same entries are one state. */
export type Memory = readonly (number | bigint)[];

export interface Rules<M extends Memory> {
  readonly start: M | Verdict;
  step(memory: M, event: number): M | Verdict;
  verdict(memory: M): Verdict;
}

/** About what a key, an array and their slots take, in the entries that a budget counts. */
const ENTRIES_PER_MEMORY = 48;

/** Numbers the memories, and works out each step and verdict once. */
export function monitorBy<M extends Memory>(rules: Rules<M>, effort: Effort): Monitor {
  const keys = new Numbering<string>();
  const memories: M[] = [];
  const verdicts: (Verdict | undefined)[] = [];
  const steps = new PairNumbering();
  const targets = new IntList();
  const stateOf = (memory: M | Verdict): number => {
    if (typeof memory === 'number') return memory;
    const key = memory.join();
    const index = keys.add(key);
    effort.spend(4 * memory.length);
    if (index === memories.length) {
      effort.keep(ENTRIES_PER_MEMORY + key.length + 2 * memory.length);
      memories.push(memory);
      verdicts.push(undefined);
    }
    return FIRST_UNSETTLED + index;
  };
  return {
    start: stateOf(rules.start),
    step(state, event) {
      if (isSettled(state)) return state;
      effort.spend(1);
      const step = steps.add(state, event);
      if (step === targets.length) {
        effort.keep(4);
        targets.push(stateOf(rules.step(memories[state - FIRST_UNSETTLED], event)));
      }
      return targets.data[step];
    },
    verdict(state) {
      if (isSettled(state)) return state;
      const index = state - FIRST_UNSETTLED;
      verdicts[index] ??= rules.verdict(memories[index]);
      return verdicts[index];
    },
  };
}

/** For a monitor that is used in several places, which would otherwise each work out its steps again. */
export function shared(monitor: Monitor, effort: Effort): Monitor {
  const wrap = (state: number): number[] | Verdict => (isSettled(state) ? state : [state]);
  const rules: Rules<number[]> = {
    start: wrap(monitor.start),
    step: ([state], event) => wrap(monitor.step(state, event)),
    verdict: ([state]) => monitor.verdict(state),
  };
  return monitorBy(rules, effort);
}
