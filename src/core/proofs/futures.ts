// What may follow a word in a language, whether or not the language has an automaton.

import { range } from '../collections';
import { minimalTrimDfa } from '../construct/minimize';
import { WordTree } from '../decide/shortest-words';
import { isDescribed, type LanguageForm, type PatternPart } from '../description/description';
import { Effort } from '../description/effort';
import { isMember } from '../description/evaluator';
import { MAYBE, NO, type Monitor } from '../description/monitors/monitor';
import { dfaMonitor } from '../description/monitors/regular';
import { exactMonitor } from '../description/search';
import { variablesIn } from '../description/terms';
import { occursAt, Values } from '../description/values';
import { PairNumbering } from '../hashing';
import type { Budget } from '../limits';
import type { SymbolClasses } from '../symbols/symbol-classes';
import { repeated, type Word } from '../symbols/symbol-set';
import type { Task } from '../task';

export type Separation =
  /** Just one of the two words is in the language with this after it. */
  | { readonly suffix: Word }
  /** No suffix of up to this many symbols tells them apart. With `Infinity`, none at all does. */
  | { readonly suffix?: undefined; readonly checkedUpTo: number };

/** For one pair of words in an open language. */
const STEPS_PER_SEARCH = 40_000;
const MOST_JOINTS = 4;

export class Futures {
  private constructor(
    readonly form: LanguageForm,
    /** Symbols of one class have the same futures. */
    readonly classes: SymbolClasses,
    private readonly monitor: Monitor,
    private readonly effort: Effort,
  ) {}

  static *of(form: LanguageForm, budget: Budget): Task<Futures> {
    const effort = new Effort(budget);
    if (!isDescribed(form)) {
      const minimal = yield* minimalTrimDfa(form, budget);
      return new Futures(minimal, minimal.classes, dfaMonitor(minimal, effort), effort);
    }
    const { monitor, classes } = yield* exactMonitor(form, effort);
    return new Futures(form, classes, monitor, effort);
  }

  /** One symbol of each class. */
  get symbols(): string[] {
    return range(this.classes.count).map((label) => this.classes.sample(label));
  }

  has(word: Word): Task<boolean> {
    return isMember(this.form, word, this.effort.budget);
  }

  /** A shortest suffix, if the search reaches it. Without `second`, it is one that puts `first` in the language. */
  *separate(first: Word, second: Word | undefined): Task<Separation> {
    const found = yield* this.search(this.stateAfter(first), second ? this.stateAfter(second) : NO);
    if (found.suffix || found.checkedUpTo === Infinity) return found;
    for (const suffix of this.likelySuffixes([first, second ?? []])) {
      const isSecondIn = second !== undefined && (yield* this.has([...second, ...suffix]));
      if ((yield* this.has([...first, ...suffix])) !== isSecondIn) return { suffix };
    }
    return found;
  }

  private stateAfter(word: Word): number {
    const { monitor, classes } = this;
    const labels = word.map((symbol) => classes.labelOf(symbol));
    return labels.some((label) => label < 0)
      ? NO
      : labels.reduce((state, label) => monitor.step(state, label), monitor.start);
  }

  /** Breadth first over pairs of states. Node n of the tree is the suffix that leads to pair n. */
  private *search(first: number, second: number): Task<Separation> {
    const { monitor, classes, effort } = this;
    const lastStep = isDescribed(this.form) ? effort.steps + STEPS_PER_SEARCH : Infinity;
    const pairs = new PairNumbering();
    const suffixes = new WordTree(classes);
    pairs.add(first, second);
    for (let pair = 0; pair < pairs.count; pair++) {
      const p = pairs.left.data[pair];
      const q = pairs.right.data[pair];
      if (p === q && p !== MAYBE) continue;
      const verdicts = [monitor.verdict(p), monitor.verdict(q)];
      if (verdicts.includes(MAYBE) || effort.steps > lastStep) return { checkedUpTo: suffixes.wordAt(pair).length - 1 };
      if (verdicts[0] !== verdicts[1]) return { suffix: suffixes.wordAt(pair) };
      for (let label = 0; label < classes.count; label++) {
        if (pairs.add(monitor.step(p, label), monitor.step(q, label)) === suffixes.count) suffixes.extend(pair, label);
      }
      effort.spend(4 * classes.count);
      if (effort.isPauseDue()) yield pairs.count;
    }
    return { checkedUpTo: Infinity };
  }

  private likelySuffixes(words: readonly Word[]): Word[] {
    const suffixes = [...words.flatMap((word) => this.completionsOf(word)), ...this.echoesOf(words)];
    return suffixes.sort((a, b) => a.length - b.length);
  }

  /** What is left of the pattern after the word, with that word for its words and one small value for its numbers. */
  private completionsOf(word: Word): Word[] {
    const { form } = this;
    if (!isDescribed(form)) return [];
    const spelled = range(word.length + 2).map((value) => spellPattern(form.pattern, word, BigInt(value), this.effort));
    return spelled.filter((whole) => occursAt(whole, word, 0)).map((whole) => whole.slice(word.length));
  }

  /** Where a description compares words, the suffix that matters mostly repeats or mirrors the prefix. */
  private echoesOf(words: readonly Word[]): Word[] {
    const joints = [[], ...this.symbols.slice(0, MOST_JOINTS).map((symbol) => [symbol])];
    const echoes = words.flatMap((word) => [word, word.toReversed()]);
    return joints.flatMap((joint) =>
      echoes.flatMap((echo) => [
        [...joint, ...echo],
        [...joint, ...joint, ...echo],
        [...joint, ...echo, ...joint],
      ]),
    );
  }
}

const LONGEST_SPELLED = 2000;

/** Empty if it would be too long. */
function spellPattern(pattern: readonly PatternPart[], word: Word, value: bigint, effort: Effort): Word {
  const values = new Values(effort);
  const spelled: string[] = [];
  for (const part of pattern) {
    if (part.kind === 'literal') spelled.push(...part.word.slice(0, LONGEST_SPELLED));
    else if (part.kind === 'variable') spelled.push(...(part.isReversed ? word.toReversed() : word));
    else {
      for (const name of variablesIn(part.exponent)) values.numbers.set(name, value);
      const copies = Number(values.number(part.exponent));
      if (copies * part.base.length > LONGEST_SPELLED) return [];
      spelled.push(...repeated(part.base, copies));
    }
  }
  return spelled;
}
