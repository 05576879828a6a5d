// Joins monitors by Kleene's logic of three values. A part that decides the whole stops the others from growing.

import { PairNumbering } from '../../hashing';
import type { Effort } from '../effort';
import { constant, FIRST_UNSETTLED, isSettled, MAYBE, NO, YES, type Monitor, type Verdict } from './monitor';

function opposite<State extends number>(state: State): State {
  return (state === NO || state === YES ? 1 - state : state) as State;
}

export function not(monitor: Monitor): Monitor {
  return {
    start: opposite(monitor.start),
    step: (state, event) => opposite(monitor.step(opposite(state), event)),
    verdict: (state) => opposite(monitor.verdict(opposite(state))),
  };
}

export function all(monitors: readonly Monitor[], effort: Effort): Monitor {
  if (monitors.length <= 1) return monitors[0] ?? constant(YES);
  const half = monitors.length >> 1;
  return both(all(monitors.slice(0, half), effort), all(monitors.slice(half), effort), effort);
}

export function any(monitors: readonly Monitor[], effort: Effort): Monitor {
  return not(all(monitors.map(not), effort));
}

function both(left: Monitor, right: Monitor, effort: Effort): Monitor {
  const settle = (p: number, q: number): Verdict | undefined => {
    if (p === NO || q === NO) return NO;
    return isSettled(p) && isSettled(q) ? conjunction(p, q) : undefined;
  };
  const judge = (p: number, q: number): Verdict => {
    const first = left.verdict(p);
    return first === NO ? NO : conjunction(first, right.verdict(q));
  };
  return inStep(left, right, settle, judge, effort);
}

function conjunction(first: Verdict, second: Verdict): Verdict {
  return first === YES || second === NO ? second : first;
}

/** For two monitors of the same question. The second is asked only where the first says "maybe". */
export function withFallback(first: Monitor, second: Monitor, effort: Effort): Monitor {
  const settle = (p: number, q: number): Verdict | undefined => {
    if (p === NO || p === YES) return p;
    return p === MAYBE && isSettled(q) ? q : undefined;
  };
  const judge = (p: number, q: number): Verdict => {
    const verdict = first.verdict(p);
    return verdict === MAYBE ? second.verdict(q) : verdict;
  };
  return inStep(first, second, settle, judge, effort);
}

const ENTRIES_PER_PAIR = 4;

function inStep(
  left: Monitor,
  right: Monitor,
  settle: (p: number, q: number) => Verdict | undefined,
  judge: (p: number, q: number) => Verdict,
  effort: Effort,
): Monitor {
  const pairs = new PairNumbering();
  const numberOf = (p: number, q: number): number => {
    const known = pairs.count;
    const pair = pairs.add(p, q);
    if (pair === known) effort.keep(ENTRIES_PER_PAIR);
    return FIRST_UNSETTLED + pair;
  };
  const stateOf = (p: number, q: number): number => settle(p, q) ?? numberOf(p, q);
  return {
    start: stateOf(left.start, right.start),
    step(state, event) {
      if (isSettled(state)) return state;
      effort.spend(2);
      const pair = state - FIRST_UNSETTLED;
      const p = left.step(pairs.left.data[pair], event);
      // Either way of joining is settled by a no on the left.
      return p === NO ? NO : stateOf(p, right.step(pairs.right.data[pair], event));
    },
    verdict(state) {
      if (isSettled(state)) return state;
      const pair = state - FIRST_UNSETTLED;
      return judge(pairs.left.data[pair], pairs.right.data[pair]);
    },
  };
}
