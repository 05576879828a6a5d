// Goes through an open language by length. Words that leave its monitor in one state are followed together, so where
// counters suffice the search reaches lengths that trying every word never would.

import type { Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { firstWords } from '../decide/words';
import { LimitError, type Budget } from '../limits';
import type { SymbolClasses } from '../symbols/symbol-classes';
import { sizeOf, type Word } from '../symbols/symbol-set';
import { orLimit, type Task } from '../task';
import { classesOf, MOST_SYMBOLS_COMPARED } from './classes';
import { isDescribed, type DescribedLanguage, type LanguageForm } from './description';
import { Effort } from './effort';
import { languageMonitor } from './monitors/language';
import { MAYBE, NO, YES, type Monitor } from './monitors/monitor';
import { Setting } from './monitors/setting';

const FEWEST_STEPS_ALLOWED = 100_000;

/** The monitor with no bound on its counters, so that words with one state have the same futures. */
export function* exactMonitor(
  language: DescribedLanguage,
  effort: Effort,
): Task<{ monitor: Monitor; classes: SymbolClasses }> {
  const classes = classesOf(language);
  if (!classes) {
    const reason = `a description that compares symbols is searched over at most ${MOST_SYMBOLS_COMPARED} of them`;
    throw new LimitError('fixed', reason);
  }
  return { classes, monitor: yield* languageMonitor(language, new Setting(classes, Infinity, effort)) };
}

/** The short words of an open language. */
export interface Beginning {
  /** A DFA of exactly its words of up to `length` symbols. */
  readonly automaton: Automaton;
  /** `Infinity` if the language has no longer words, and -1 if not even the empty word was decided. */
  readonly length: number;
}

export interface Goal {
  /** Stop at the first length that brings the words to this many. */
  readonly words?: number;
  readonly length?: number;
  /** By default, as many as the budget has states. */
  readonly steps?: number;
}

/** Stops at the goal, or earlier when its steps run out. */
export function* beginningOf(language: DescribedLanguage, goal: Goal, budget: Budget): Task<Beginning> {
  const effort = new Effort(budget);
  const { monitor, classes } = yield* exactMonitor(language, effort);
  const mostSteps = effort.steps + (goal.steps ?? Math.max(FEWEST_STEPS_ALLOWED, budget.maxStates));
  const unfolding = new Unfolding(monitor, classes, effort, mostSteps);
  yield* orLimit(unfolding.reach(goal.words ?? Infinity, goal.length ?? Infinity));
  return { automaton: unfolding.builder.build(), length: unfolding.length };
}

export interface FoundWords {
  /** The first in shortlex order. */
  readonly words: readonly Word[];
  /** Set if the search gave up with too few: there are no other words of up to this length. */
  readonly gaveUpAfter?: number;
}

export function* firstWordsOf(form: LanguageForm, limit: number, budget: Budget): Task<FoundWords> {
  if (isDescribed(form)) return yield* firstOpenWords(form, limit, budget);
  return { words: yield* firstWords(form, limit, budget) };
}

export function* firstOpenWords(language: DescribedLanguage, limit: number, budget: Budget): Task<FoundWords> {
  const { automaton, length } = yield* beginningOf(language, { words: limit }, budget);
  const words = yield* firstWords(automaton, limit, budget);
  return words.length < limit && length < Infinity ? { words, gaveUpAfter: length } : { words };
}

/** For each state of the monitor that words of one length reach: its state in the automaton, and how many do. */
type Layer = Map<number, { readonly state: number; words: number }>;

class Unfolding {
  readonly builder: AutomatonBuilder;
  length = -1;
  private wordsFound = 0;
  private readonly classSizes: number[];

  constructor(
    private readonly monitor: Monitor,
    classes: SymbolClasses,
    private readonly effort: Effort,
    private readonly mostSteps: number,
  ) {
    this.builder = new AutomatonBuilder(classes, effort.budget);
    this.builder.addStart(this.builder.addStates());
    this.classSizes = classes.sets.map(sizeOf);
  }

  *reach(words: number, length: number): Task<void> {
    let layer: Layer = new Map([[this.monitor.start, { state: 0, words: 1 }]]);
    while (layer.size > 0) {
      yield* this.decide(layer);
      if (this.length >= length || (words < Infinity && this.wordsFound >= words)) return;
      layer = yield* this.next(layer);
    }
    this.length = Infinity;
  }

  /** States accept only once their whole layer is decided, so a search that stops midway leaves no gaps. */
  private *decide(layer: Layer): Task<void> {
    const accepted = [];
    for (const [current, entry] of layer) {
      const verdict = this.monitor.verdict(current);
      if (verdict === MAYBE) throw new LimitError('fixed', 'a word could not be decided');
      if (verdict === YES) accepted.push(entry);
      if (this.isPauseDue()) yield this.builder.size;
    }
    for (const { state, words } of accepted) {
      this.builder.addAccepting(state);
      this.wordsFound += words;
    }
    this.length++;
  }

  private *next(layer: Layer): Task<Layer> {
    const next: Layer = new Map();
    for (const [current, { state, words }] of layer) {
      this.classSizes.forEach((size, label) => {
        const target = this.monitor.step(current, label);
        if (target === NO) return;
        if (!next.has(target)) next.set(target, { state: this.builder.addStates(), words: 0 });
        const entry = next.get(target)!;
        entry.words += words * size;
        this.builder.addMove(state, label, entry.state);
      });
      this.effort.spend(8 * this.classSizes.length + 8);
      if (this.isPauseDue()) yield this.builder.size;
    }
    return next;
  }

  private isPauseDue(): boolean {
    if (this.effort.steps > this.mostSteps) throw new LimitError('maxStates', 'the search is out of steps');
    return this.effort.isPauseDue();
  }
}
