// A register follows one number while the words that it depends on are read.

import { exactly, product, sum, type Bound, type Interval } from './interval';
import { labelOn } from './monitor';

/** The first two cells are the bounds of the register's number. */
export type Cells = readonly Bound[];

export interface Register {
  readonly start: Cells;
  step(cells: Cells, event: number): Cells;
  readonly mayRise: boolean;
  readonly mayFall: boolean;
}

/** How a register keeps finitely many values: by taking a remainder, or by widening. */
export type Shorten = (interval: Interval) => Interval;

export function intervalIn(cells: Cells, offset = 0): Interval {
  return [cells[offset], cells[offset + 1]];
}

/** Adds `weight` for each occurrence of `labels` on a track, or without them for each symbol or unit. */
export interface Counter {
  readonly weight: bigint;
  readonly track: number;
  readonly labels?: readonly number[];
}

/** Keeps only the total, which is what lets a difference stay small while its counts grow. */
export function totalRegister(counters: readonly Counter[], shorten: Shorten): Register {
  const matchers = counters.map(({ labels }) => labels && new Matcher(labels));
  return {
    start: [0n, 0n, ...counters.map(() => 0)],
    step(cells, event) {
      let change = 0n;
      const progress = counters.map(({ weight, track }, index) => {
        const before = cells[2 + index] as number;
        const label = labelOn(track, event);
        if (label === undefined) return before;
        const { matched, isWhole } = matchers[index]?.read(before, label) ?? { matched: 0, isWhole: true };
        if (isWhole) change += weight;
        return matched;
      });
      return [...shorten(sum(intervalIn(cells), exactly(change))), ...progress];
    },
    mayRise: counters.some(({ weight }) => weight > 0n),
    mayFall: counters.some(({ weight }) => weight < 0n),
  };
}

/** Finds overlapping occurrences of a non-empty word, as Knuth, Morris and Pratt do. */
class Matcher {
  /** For each length of prefix, the length of its longest proper border. */
  private readonly borders = [0, 0];

  constructor(private readonly labels: readonly number[]) {
    for (const label of labels.slice(1)) this.borders.push(this.extend(this.borders.at(-1)!, label));
  }

  read(before: number, label: number): { matched: number; isWhole: boolean } {
    const matched = this.extend(before, label);
    const isWhole = matched === this.labels.length;
    return { matched: isWhole ? this.borders[matched] : matched, isWhole };
  }

  private extend(matched: number, label: number): number {
    while (matched > 0 && this.labels[matched] !== label) matched = this.borders[matched];
    return this.labels[matched] === label ? matched + 1 : 0;
  }
}

/** How the word on a track is read as a number. */
export interface Numeral {
  readonly track: number;
  readonly base: number;
  /** For each label. */
  readonly digits: readonly number[];
  readonly isLowestFirst: boolean;
}

/** Lowest digit first, it also keeps what the next digit will be worth. */
export function numeralRegister({ track, base, digits, isLowestFirst }: Numeral, shorten: Shorten): Register {
  const shift = (interval: Interval): Interval => product(interval, exactly(BigInt(base)));
  return {
    start: isLowestFirst ? [0n, 0n, ...shorten(exactly(1n))] : [0n, 0n],
    step(cells, event) {
      const label = labelOn(track, event);
      if (label === undefined) return cells;
      const digit = exactly(BigInt(digits[label]));
      if (!isLowestFirst) return shorten(sum(shift(intervalIn(cells)), digit));
      const worth = intervalIn(cells, 2);
      return [...shorten(sum(intervalIn(cells), product(digit, worth))), ...shorten(shift(worth))];
    },
    mayRise: true,
    mayFall: false,
  };
}
