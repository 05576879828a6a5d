// A language in set-builder notation, with its names resolved and its types checked. It holds no positions.

import type { Automaton } from '../automaton';
import { range } from '../collections';
import { OpenLanguageError } from '../limits';
import type { Alphabet } from '../symbols/alphabet';
import type { Word } from '../symbols/symbol-set';

/**
 * The words that the pattern spells for some values that meet the condition.
 * Every variable stands in the pattern or is a quantifier's, and no two that are in scope together share a name.
 */
export interface Description {
  readonly pattern: readonly PatternPart[];
  readonly condition: Condition;
}

/** A description with what it ranges over and refers to. One for which no automaton was found is called open. */
export interface DescribedLanguage extends Description {
  /** What a word variable ranges over. It holds the symbols of every literal and operand. */
  readonly alphabet: Alphabet;
  readonly operands: readonly LanguageForm[];
}

export type LanguageForm = Automaton | DescribedLanguage;

export type PatternPart =
  | { readonly kind: 'variable'; readonly name: string; readonly isReversed: boolean }
  | { readonly kind: 'literal'; readonly word: Word }
  /** `base` is not empty. `exponent` is never less than any of its variables, and never falls when one rises. */
  | { readonly kind: 'power'; readonly base: Word; readonly exponent: NumberTerm };

export type WordTerm =
  | { readonly kind: 'literal'; readonly word: Word }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'reverse'; readonly operand: WordTerm }
  /** Counted from 1, or from the end if negative. It has no value where the word is too short. */
  | { readonly kind: 'symbol'; readonly operand: WordTerm; readonly position: number };

export type ArithmeticOperator = '+' | '-' | '*' | '%' | '^';

export type NumberTerm =
  | { readonly kind: 'constant'; readonly value: bigint }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'length'; readonly word: WordTerm }
  | { readonly kind: 'count'; readonly word: WordTerm; readonly part: WordTerm }
  /** `base` is from 2 to 36. It has no value for a word with a symbol that is no digit in it. */
  | { readonly kind: 'value'; readonly word: WordTerm; readonly base: number }
  | { readonly kind: 'abs'; readonly operand: NumberTerm }
  /** A remainder by 0 and a negative power have no value. */
  | {
      readonly kind: 'arithmetic';
      readonly operator: ArithmeticOperator;
      readonly left: NumberTerm;
      readonly right: NumberTerm;
    };

export type Comparator = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type MatchRelation = 'in' | 'starts with' | 'ends with' | 'contains' | 'contains subsequence';
export type PartKind = 'prefix' | 'suffix' | 'substring' | 'run';

/** A language that a condition names, as an index into `operands`. */
export interface OperandTerm {
  readonly kind: 'operand';
  readonly index: number;
}

/** A condition with no other inside it. It is false if one of its terms has no value. */
export type Atom =
  | {
      readonly kind: 'match';
      readonly word: WordTerm;
      readonly relation: MatchRelation;
      readonly target: WordTerm | OperandTerm;
    }
  | { readonly kind: 'same'; readonly left: WordTerm; readonly right: WordTerm; readonly isNegated: boolean }
  | { readonly kind: 'compare'; readonly left: NumberTerm; readonly comparator: Comparator; readonly right: NumberTerm }
  | { readonly kind: 'prime'; readonly number: NumberTerm };

/** From `least` to `most` of the word's parts meet the body. "Every" is said as "none does not". */
export interface Quantified {
  readonly kind: 'quantified';
  readonly part: PartKind;
  readonly variable: string;
  readonly word: WordTerm;
  readonly body: Condition;
  readonly least: number;
  /** May be `Infinity`. */
  readonly most: number;
}

export type Condition =
  | Atom
  | Quantified
  | { readonly kind: 'not'; readonly operand: Condition }
  /** With no operands, `and` holds and `or` does not. */
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] };

export const ALWAYS: Condition = { kind: 'and', operands: [] };

export function isDescribed(form: LanguageForm): form is DescribedLanguage {
  return 'pattern' in form;
}

export function automatonIn(form: LanguageForm): Automaton {
  if (isDescribed(form)) throw new OpenLanguageError();
  return form;
}

export function alphabetOf(form: LanguageForm): Alphabet {
  return isDescribed(form) ? form.alphabet : form.classes.alphabet;
}

/** What a symbol is worth in a base: `0` to `9`, then the letters in either case. Undefined if it is no digit there. */
export function digitOf(symbol: string, base: number): number | undefined {
  const digit = /^[0-9a-zA-Z]$/.test(symbol) ? parseInt(symbol, 36) : base;
  return digit < base ? digit : undefined;
}

export const LARGEST_BASE = 36;

export function digitsOf(base: number): string[] {
  const digits = range(base).map((digit) => digit.toString(base));
  return [...digits, ...digits.slice(10).map((letter) => letter.toUpperCase())];
}
