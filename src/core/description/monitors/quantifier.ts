// Counts the parts of a word that meet a condition, by running the condition's monitor on each part as it is read.

import { ascending } from '../../collections';
import type { Quantified } from '../description';
import type { Effort } from '../effort';
import { isSettled, MAYBE, monitorBy, NO, YES, type Monitor, type Rules, type Verdict } from './monitor';

/** Of the parts that have ended, how many met the body and how many may have; then what the kind of part needs. */
type Tally = readonly [sure: number, possible: number, ...rest: number[]];

export function quantifierMonitor(quantified: Quantified, body: Monitor, effort: Effort): Monitor {
  const counter = new PartCounter(quantified, body);
  const rules = {
    prefix: () => counter.prefixes(),
    suffix: () => counter.suffixes(),
    substring: () => counter.substrings(),
    run: () => counter.runs(),
  };
  return monitorBy(rules[quantified.part](), effort);
}

const NO_RUN = -1;

class PartCounter {
  /** Counts from here up all give one verdict. */
  private readonly cap: number;

  constructor(
    private readonly wanted: Pick<Quantified, 'least' | 'most'>,
    private readonly body: Monitor,
  ) {
    this.cap = wanted.most === Infinity ? wanted.least : wanted.most + 1;
  }

  /** Remembers the body's state on the whole word. */
  prefixes(): Rules<Tally> {
    const { body } = this;
    const arrive = (before: Tally, state: number): Tally | Verdict => {
      const tally = this.counting(before, [state]);
      return state === NO ? this.judge(tally) : this.unlessDecided(tally, [state]);
    };
    return {
      start: arrive([0, 0], body.start),
      step: (tally, label) => arrive(tally, body.step(tally[2], label)),
      verdict: (tally) => this.judge(tally),
    };
  }

  /** Remembers the body's state on each suffix that is not settled yet. */
  suffixes(): Rules<Tally> {
    const arrive = (before: Tally, states: number[]): Tally | Verdict => {
      const unsettled = states.filter((state) => !isSettled(state));
      return this.unlessDecided(this.counting(before, states.filter(isSettled)), unsettled);
    };
    return {
      start: arrive([0, 0], this.suffixesAfter([], 0)),
      step: (tally, label) => arrive(tally, this.suffixesAfter(tally.slice(2), label)),
      verdict: (tally) => this.judge(this.counting(tally, tally.slice(2))),
    };
  }

  /** A substring is a suffix of a prefix, so the suffixes are counted after every symbol. */
  substrings(): Rules<Tally> {
    const arrive = (before: Tally, states: number[]): Tally | Verdict =>
      this.unlessDecided(this.counting(before, states), states);
    return {
      start: arrive([0, 0], this.suffixesAfter([], 0)),
      step: (tally, label) => arrive(tally, this.suffixesAfter(tally.slice(2), label)),
      verdict: (tally) => this.judge(tally),
    };
  }

  /** Remembers the last label, and the body's state on its run. Each label must be one symbol. */
  runs(): Rules<Tally> {
    const { body } = this;
    return {
      start: [0, 0, NO_RUN, NO],
      step: (tally, label) => {
        const [, , last, state] = tally;
        if (label === last) return this.unlessDecided(tally, [label, body.step(state, label)]);
        return this.unlessDecided(this.counting(tally, [state]), [label, body.step(body.start, label)]);
      },
      verdict: (tally) => this.judge(this.counting(tally, [tally[3]])),
    };
  }

  /** The states after one more label, with the empty suffix. Ascending, and none more often than can matter. */
  private suffixesAfter(states: readonly number[], label: number): number[] {
    const moved = states.map((state) => this.body.step(state, label));
    const living = [this.body.start, ...moved].filter((state) => state !== NO).sort(ascending);
    return living.filter((state, index) => state !== living[index - this.cap]);
  }

  /** The counts once parts in these states have ended. */
  private counting([sure, possible]: Tally, states: readonly number[]): Tally {
    for (const state of states) {
      const verdict = this.body.verdict(state);
      if (verdict === YES) sure++;
      if (verdict !== NO) possible++;
    }
    return [Math.min(sure, this.cap), Math.min(possible, this.cap)];
  }

  private unlessDecided(tally: Tally, rest: readonly number[]): Tally | Verdict {
    const [sure, possible] = tally;
    return sure === this.cap ? this.judge(tally) : [sure, possible, ...rest];
  }

  private judge([sure, possible]: Tally): Verdict {
    const { least, most } = this.wanted;
    if (sure > most || possible < least) return NO;
    return sure >= least && possible <= most ? YES : MAYBE;
  }
}
