// Reads a word against a pattern. The boundaries of its parts are guessed, so a state is a set of guesses.

import { ascending } from '../../collections';
import { PairNumbering } from '../../hashing';
import type { Task } from '../../task';
import type { Effort } from '../effort';
import { minimalMonitor, type LazyNfa } from './explore';
import { END, eventOf, MAYBE, monitorBy, NO, TICK, YES, type Monitor, type Rules, type Verdict } from './monitor';
import type { Setting } from './setting';

export type Segment =
  /** Any word, which is the variable on the track. */
  | { readonly kind: 'word'; readonly track: number }
  /** `labels` round and round, for `length` symbols. */
  | { readonly kind: 'fixed'; readonly labels: readonly number[]; readonly length: number }
  /** The same, as many times as the variable on the track says. */
  | { readonly kind: 'repeated'; readonly labels: readonly number[]; readonly length: number; readonly track: number };

/** No segment has length 0, and their tracks ascend. */
export function* patternMonitor(segments: readonly Segment[], condition: Monitor, setting: Setting): Task<Monitor> {
  if (segments.length === 1 && segments[0].kind === 'word') return condition;
  if (condition.start === NO) return condition;
  const guesses = new Guesses(segments, condition, setting.effort);
  const rules: Rules<readonly number[]> = {
    start: guesses.settled(guesses.starts),
    step: (alive, label) => guesses.settled(alive.flatMap((guess) => guesses.targets(guess, label))),
    verdict(alive) {
      const verdicts = alive.map((guess) => guesses.verdict(guess));
      if (verdicts.includes(YES)) return YES;
      return verdicts.includes(MAYBE) ? MAYBE : NO;
    },
  };
  return (yield* minimalMonitor(guesses, setting)) ?? monitorBy(rules, setting.effort);
}

/** A guess is a place in the pattern, and the state of the condition on the values that led there. */
class Guesses implements LazyNfa {
  readonly starts: readonly number[];
  private readonly places = new PairNumbering();
  private readonly guesses = new PairNumbering();
  /** The guess after which every word is accepted, once there is one. */
  private certain?: number;

  constructor(
    private readonly segments: readonly Segment[],
    private readonly condition: Monitor,
    private readonly effort: Effort,
  ) {
    this.starts = this.entering(0, condition.start);
  }

  targets(guess: number, label: number): number[] {
    const { index, offset, state } = this.partsOf(guess);
    const segment = this.segments.at(index);
    if (!segment) return [];
    if (segment.kind === 'word') return this.entering(index, this.condition.step(state, eventOf(segment.track, label)));
    if (segment.labels[offset % segment.labels.length] !== label) return [];
    if (offset + 1 < segment.length) return [this.guessAt(index, offset + 1, state)];
    if (segment.kind === 'fixed') return this.entering(index + 1, state);
    return this.entering(index, this.condition.step(state, eventOf(segment.track, TICK)));
  }

  verdict(guess: number): Verdict {
    const { index, state } = this.partsOf(guess);
    return index === this.segments.length ? this.condition.verdict(state) : NO;
  }

  /** The guesses as a set, or the verdict if no symbol can change it. */
  settled(guesses: readonly number[]): number[] | Verdict {
    const distinct = new Set(guesses);
    if (this.certain !== undefined && distinct.has(this.certain)) return YES;
    return distinct.size === 0 ? NO : [...distinct].sort(ascending);
  }

  /** At the beginning of a segment. Where that is a variable's, the variable may also end at once. */
  private entering(index: number, state: number): number[] {
    if (state === NO) return [];
    const guess = this.guessAt(index, 0, state);
    const segment = this.segments.at(index);
    if (!segment || segment.kind === 'fixed') return [guess];
    const isLast = index === this.segments.length - 1;
    if (isLast && segment.kind === 'word' && state === YES) this.certain = guess;
    return [guess, ...this.entering(index + 1, this.condition.step(state, eventOf(segment.track, END)))];
  }

  private guessAt(index: number, offset: number, state: number): number {
    this.effort.spend(8);
    return this.guesses.add(this.places.add(index, offset), state);
  }

  private partsOf(guess: number): { index: number; offset: number; state: number } {
    const { places, guesses } = this;
    const place = guesses.left.data[guess];
    return { index: places.left.data[place], offset: places.right.data[place], state: guesses.right.data[guess] };
  }
}
