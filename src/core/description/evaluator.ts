// Decides one word by trying every value of every variable. This is the definition of a description.

import type { Automaton } from '../automaton';
import { getOrCreate } from '../collections';
import { formatCount, LimitError, type Budget } from '../limits';
import { accepts, anyAccepting, Stepper } from '../run';
import type { Word } from '../symbols/symbol-set';
import type { Task } from '../task';
import { HOLDS_OF_DIFFERENCE, isPrime, stepsOfPrimeTest } from './arithmetic';
import {
  isDescribed,
  type Atom,
  type Condition,
  type DescribedLanguage,
  type LanguageForm,
  type MatchRelation,
  type NumberTerm,
  type PatternPart,
  type Quantified,
} from './description';
import { Effort, mostStepsFor } from './effort';
import { MATCHED_PARTS, PARTS } from './parts';
import { variablesIn } from './terms';
import { occursAt, Values } from './values';

/** What a pass through a generator costs, in plain steps. */
const TRIAL = 4;

/** Exact for an open language too. */
export function isMember(language: LanguageForm, word: Word, budget: Budget): Task<boolean> {
  if (!isDescribed(language)) return accepts(language, word);
  return new Evaluator(language, new Effort(budget), mostStepsFor(budget)).accepts(word);
}

/** Making one costs as much as the automaton is large. */
const steppers = new WeakMap<Automaton, Stepper>();

/** Good for one question. It gives up once `effort` has counted `mostSteps`. */
export class Evaluator {
  private readonly values: Values;
  private word: Word = [];

  constructor(
    private readonly language: DescribedLanguage,
    private readonly effort: Effort,
    private readonly mostSteps: number,
  ) {
    this.values = new Values(effort);
  }

  *accepts(word: Word): Task<boolean> {
    this.word = word;
    this.effort.spend(word.length);
    return word.every((symbol) => this.language.alphabet.has(symbol)) && (yield* this.spells(0, 0));
  }

  *holds(condition: Condition): Task<boolean> {
    this.effort.spend(TRIAL);
    switch (condition.kind) {
      case 'not':
        return !(yield* this.holds(condition.operand));
      case 'and':
        for (const operand of condition.operands) if (!(yield* this.holds(operand))) return false;
        return true;
      case 'or':
        for (const operand of condition.operands) if (yield* this.holds(operand)) return true;
        return false;
      case 'quantified':
        return yield* this.hasEnoughParts(condition);
      case 'match':
        return yield* this.matches(condition);
      case 'same': {
        const left = this.values.word(condition.left);
        const right = this.values.word(condition.right);
        if (!left || !right) return false;
        return this.wordMatches(left, 'in', right) !== condition.isNegated;
      }
      case 'compare': {
        const left = this.values.number(condition.left);
        const right = this.values.number(condition.right);
        return left !== undefined && right !== undefined && HOLDS_OF_DIFFERENCE[condition.comparator](left - right);
      }
      case 'prime':
        return this.isPrime(condition.number);
    }
  }

  /** Counts one more thing tried, and says whether to pause. */
  private tried(steps = 0): boolean {
    this.effort.spend(TRIAL + steps);
    if (this.effort.steps > this.mostSteps) {
      throw new LimitError('maxStates', `deciding the word takes more than ${formatCount(this.mostSteps)} steps`);
    }
    return this.effort.isPauseDue();
  }

  /** Whether the pattern from this part on spells the word from this offset on, and the condition then holds. */
  private *spells(index: number, offset: number): Task<boolean> {
    const { pattern, condition } = this.language;
    if (index === pattern.length) return offset === this.word.length && (yield* this.holds(condition));
    for (const length of this.waysToRead(pattern[index], offset, index === pattern.length - 1)) {
      if (this.tried()) yield 0;
      if (yield* this.spells(index + 1, offset + length)) return true;
    }
    return false;
  }

  /** The lengths that a part can take here. While one is yielded, the part's variables have their values for it. */
  private waysToRead(part: PatternPart, offset: number, isLast: boolean): Iterable<number> {
    if (part.kind === 'literal') return this.waysToReadWord(part.word, offset);
    if (part.kind === 'power') return this.waysToReadPower(part.base, part.exponent, offset);
    const known = this.values.words.get(part.name);
    if (!known) return this.waysToChoose(part.name, part.isReversed, offset, isLast);
    return this.waysToReadWord(part.isReversed ? known.toReversed() : known, offset);
  }

  private waysToReadWord(word: Word, offset: number): number[] {
    this.effort.spend(word.length >> 2);
    return occursAt(this.word, word, offset) ? [word.length] : [];
  }

  private *waysToChoose(name: string, isReversed: boolean, offset: number, isLast: boolean): Generator<number> {
    const rest = this.word.length - offset;
    for (let length = isLast ? rest : 0; length <= rest; length++) {
      const value = this.word.slice(offset, offset + length);
      this.effort.spend(length >> 2);
      this.values.words.set(name, isReversed ? value.reverse() : value);
      yield length;
    }
    this.values.words.delete(name);
  }

  private waysToReadPower(base: Word, exponent: NumberTerm, offset: number): Iterable<number> {
    let copies = 0;
    while (occursAt(this.word, base, offset + copies * base.length)) copies++;
    this.effort.spend(copies * base.length);
    const unknowns = variablesIn(exponent).filter((name) => !this.values.numbers.has(name));
    return this.waysToCount(unknowns, exponent, copies, base.length);
  }

  /** Counts through the unknowns like an odometer. The exponent never falls, so a wheel stops when it is too large. */
  private *waysToCount(unknowns: string[], exponent: NumberTerm, most: number, unit: number): Generator<number> {
    const { numbers } = this.values;
    for (const name of unknowns) numbers.set(name, 0n);
    for (;;) {
      const copies = this.values.number(exponent)!;
      let wheel = 0;
      if (copies <= most) yield Number(copies) * unit;
      else wheel = unknowns.findIndex((name) => numbers.get(name) !== 0n) + 1 || unknowns.length;
      if (wheel === unknowns.length) break;
      for (const name of unknowns.slice(0, wheel)) numbers.set(name, 0n);
      numbers.set(unknowns[wheel], numbers.get(unknowns[wheel])! + 1n);
    }
    for (const name of unknowns) numbers.delete(name);
  }

  private *hasEnoughParts({ part, variable, word, body, least, most }: Quantified): Task<boolean> {
    const whole = this.values.word(word);
    if (!whole) return false;
    let count = 0;
    for (const piece of PARTS[part](whole)) {
      if (this.tried(piece.length >> 2)) yield 0;
      this.values.words.set(variable, piece);
      if (yield* this.holds(body)) count++;
      const isDecided = count > most || (count >= least && most === Infinity);
      if (isDecided) break;
    }
    this.values.words.delete(variable);
    return least <= count && count <= most;
  }

  private *matches({ word: term, relation, target }: Extract<Atom, { kind: 'match' }>): Task<boolean> {
    const word = this.values.word(term);
    if (!word) return false;
    if (target.kind !== 'operand') {
      const other = this.values.word(target);
      return other !== undefined && this.wordMatches(word, relation, other);
    }
    const operand = this.language.operands[target.index];
    if (!isDescribed(operand)) return yield* this.automatonMatches(word, relation, operand);
    for (const piece of MATCHED_PARTS[relation](word)) {
      if (this.tried(word.length)) yield 0;
      if (yield* new Evaluator(operand, this.effort, this.mostSteps).accepts(piece)) return true;
    }
    return false;
  }

  private wordMatches(word: Word, relation: MatchRelation, target: Word): boolean {
    this.effort.spend(word.length);
    switch (relation) {
      case 'in':
        return word.length === target.length && occursAt(word, target, 0);
      case 'starts with':
        return occursAt(word, target, 0);
      case 'ends with':
        return occursAt(word, target, word.length - target.length);
      case 'contains':
        return this.values.occurrences(word, target) > 0;
      case 'contains subsequence':
        return word.reduce((found, symbol) => (symbol === target[found] ? found + 1 : found), 0) === target.length;
    }
  }

  /** Runs the automaton on all the parts at once. */
  private *automatonMatches(word: Word, relation: MatchRelation, automaton: Automaton): Task<boolean> {
    const stepper = getOrCreate(steppers, automaton, () => new Stepper(automaton));
    const mayStartLate = relation === 'ends with' || relation === 'contains';
    const mayEndEarly = relation === 'starts with' || relation === 'contains';
    let states = stepper.closure(automaton.starts);
    for (const symbol of word) {
      if (mayEndEarly && anyAccepting(automaton, states)) return true;
      if (this.tried(states.length)) yield 0;
      const moved = stepper.step(states, automaton.classes.labelOf(symbol));
      if (relation === 'contains subsequence') states = stepper.closure(moved.concat(states));
      else states = mayStartLate ? stepper.closure(moved.concat(automaton.starts)) : moved;
    }
    return anyAccepting(automaton, states);
  }

  private isPrime(term: NumberTerm): boolean {
    const value = this.values.number(term);
    this.effort.spend(stepsOfPrimeTest(value ?? 0n));
    const answer = value !== undefined && isPrime(value);
    if (answer === undefined) throw new LimitError('fixed', 'primes are known only up to 24 digits');
    return answer;
  }
}
