// Checks that a phrase is the word or number that its place needs. After a mistake, any term stands in for it.

import { counted } from '../../core/describe';
import { LARGEST_BASE, type NumberTerm, type WordTerm } from '../../core/description/description';
import { literalOf } from '../../core/description/terms';
import { quote } from '../../core/symbols/spelling';
import { DESCRIPTION_FUNCTIONS, sortOf, type Sort } from '../../syntax/description/vocabulary';
import type { Call, Expression, Phrase } from '../../syntax/tree';
import { code } from '../diagnostic';
import { changeTo, changeToNearest } from '../fixes/nearest';
import { wordOf } from '../words';
import type { WrittenNumeral } from './digits';
import type { Mistakes } from './mistakes';
import { reportUnknownVariable } from './variables';

const SOME_WORD: WordTerm = { kind: 'literal', word: [] };
const ZERO: NumberTerm = { kind: 'constant', value: 0n };
const MOST_DIGITS = 1000;
const FOREIGN_FUNCTIONS = new Map([
  ['length', 'len'],
  ['size', 'len'],
  ['rev', 'reverse'],
  ['num', 'count'],
  ['occurrences', 'count'],
  ['val', 'value'],
  ['int', 'value'],
]);

export class TermChecker {
  readonly numerals: WrittenNumeral[] = [];

  constructor(
    private readonly mistakes: Mistakes,
    private readonly resolve: (expression: Expression) => unknown,
  ) {}

  word(phrase: Phrase): WordTerm {
    if (!this.isA('word', phrase)) return SOME_WORD;
    if (phrase.kind === 'word') {
      this.resolve(phrase);
      return { kind: 'literal', word: wordOf(phrase) };
    }
    if (phrase.kind === 'name') return { kind: 'variable', name: phrase.text };
    if (phrase.kind === 'group') return this.word(phrase.operand);
    if (phrase.kind === 'apply') return { kind: 'reverse', operand: this.word(phrase.arguments[0]) };
    if (phrase.kind !== 'index') return SOME_WORD;
    return { kind: 'symbol', operand: this.word(phrase.operand), position: this.position(phrase.position) };
  }

  number(phrase: Phrase): NumberTerm {
    if (!this.isA('number', phrase)) return ZERO;
    if (phrase.kind === 'numeral') return this.constant(phrase);
    if (phrase.kind === 'name') return { kind: 'variable', name: phrase.text };
    if (phrase.kind === 'group') return this.number(phrase.operand);
    if (phrase.kind === 'apply') return this.call(phrase);
    if (phrase.kind === 'bars') {
      const isAbsolute = sortOf(phrase.operand) === 'number';
      if (isAbsolute) return { kind: 'abs', operand: this.number(phrase.operand) };
      return { kind: 'length', word: this.word(phrase.operand) };
    }
    if (phrase.kind === 'negative') {
      return { kind: 'arithmetic', operator: '-', left: ZERO, right: this.number(phrase.operand) };
    }
    if (phrase.kind !== 'arithmetic') return ZERO;
    const { operator, left, right } = phrase;
    const isByZero = operator === '%' && right.kind === 'numeral' && /^0+$/.test(right.digits);
    if (isByZero) this.mistakes.mismatch(right, 'There is no remainder by 0.');
    return { kind: 'arithmetic', operator, left: this.number(left), right: this.number(right) };
  }

  /** Reports why not. Brackets pass, since what is in them is checked in turn. */
  isA(wanted: Sort, phrase: Phrase): boolean {
    if (phrase.kind === 'group') return true;
    if (phrase.kind === 'name' && !phrase.variable) reportUnknownVariable(this.mistakes, phrase, wanted);
    if (phrase.kind === 'apply' && !this.isWellCalled(phrase)) return false;
    const actual = sortOf(phrase);
    if (actual !== undefined && actual !== wanted) this.reportSort(phrase, actual, wanted);
    return actual === wanted;
  }

  private reportSort(phrase: Phrase, actual: Sort, wanted: Sort): void {
    const text = this.mistakes.textOf(phrase);
    const corrections = this.conversions(phrase, text, actual, wanted);
    const advice = corrections.length > 0 ? ` Did you mean ${code(corrections[0])}?` : '';
    this.mistakes.mismatch(
      phrase,
      `${code(text)} is a ${actual}, but a ${wanted} is needed here.${advice}`,
      corrections,
    );
  }

  private conversions(phrase: Phrase, text: string, actual: Sort, wanted: Sort): string[] {
    if (wanted === 'word') return phrase.kind === 'numeral' ? [quote(text)] : [];
    if (wanted === 'condition') return actual === 'number' && /\p{L}/u.test(text) ? [`${text} > 0`] : [];
    if (actual !== 'word') return [];
    return /^"\d+"$/.test(text) ? [text.slice(1, -1)] : [`len(${text})`, `value(${text}, 2)`];
  }

  private isWellCalled(call: Call): boolean {
    const { mistakes } = this;
    const { name } = call;
    const parameters = DESCRIPTION_FUNCTIONS.get(name.text)?.parameters;
    if (!parameters) {
      const meant = FOREIGN_FUNCTIONS.get(name.text);
      const names = [...DESCRIPTION_FUNCTIONS.keys()];
      const fixes = meant ? [changeTo(name, meant)] : changeToNearest(name, name.text, names, String);
      const message = `A description has no function called ${code(name.text)}. There are ${names.map(code).join(', ')}.`;
      mistakes.report('unknown-name', name, message, fixes);
      return false;
    }
    if (call.arguments.length === parameters.length) return true;
    const signature = code(`${name.text}(${parameters.join(', ')})`);
    const message = `${signature} takes ${counted(parameters.length, 'argument')}, not ${call.arguments.length}.`;
    const lacksBase = name.text === 'value' && call.arguments.length === 1;
    mistakes.mismatch(call, message, lacksBase ? [`value(${mistakes.textOf(call.arguments[0])}, 2)`] : []);
    return false;
  }

  private call(call: Call): NumberTerm {
    const [first, second] = call.arguments;
    if (call.name.text === 'abs') return { kind: 'abs', operand: this.number(first) };
    if (call.name.text === 'count') return this.count(call, first, second);
    const word = this.word(first);
    if (call.name.text === 'len') return { kind: 'length', word };
    const base = second.kind === 'numeral' ? Number(second.digits) : 0;
    if (base < 2 || base > LARGEST_BASE) {
      this.mistakes.mismatch(second, `The base is a number from 2 to ${LARGEST_BASE}, in digits.`);
    }
    this.numerals.push({ call, word, base });
    return { kind: 'value', word, base };
  }

  private count(call: Call, first: Phrase, second: Phrase): NumberTerm {
    const { mistakes } = this;
    const before = mistakes.count;
    const word = this.word(first);
    const part = this.word(second);
    if (mistakes.count > before) return ZERO;
    if (literalOf(part)?.length === 0) mistakes.mismatch(second, 'The word to count needs at least one symbol.');
    else if (literalOf(word) && !literalOf(part)) {
      const swapped = `count(${mistakes.textOf(second)}, ${mistakes.textOf(first)})`;
      mistakes.mismatch(call, `The word to search in comes first: ${code(swapped)}.`, [swapped]);
    }
    return { kind: 'count', word, part };
  }

  private constant(numeral: Extract<Phrase, { kind: 'numeral' }>): NumberTerm {
    if (numeral.digits.length <= MOST_DIGITS) return { kind: 'constant', value: BigInt(numeral.digits) };
    this.mistakes.report('too-large', numeral, `A number may have up to ${counted(MOST_DIGITS, 'digit')}.`);
    return ZERO;
  }

  private position(phrase: Phrase): number {
    const magnitude = phrase.kind === 'negative' ? phrase.operand : phrase;
    const position =
      magnitude.kind === 'numeral' && magnitude.digits.length <= 9 ? Number(magnitude.digits) : undefined;
    if (position === 0) this.mistakes.mismatch(phrase, 'Positions count from 1, and from -1 at the end.', ['1']);
    if (position === undefined) {
      const advice = 'For the others, go through the prefixes, as in `every prefix p of w: p[-1] …`.';
      const isLast = /^(?:len\(\w+\)|\|\w+\|)$/.test(this.mistakes.textOf(phrase));
      this.mistakes.mismatch(phrase, `A position is a fixed number, such as 3 or -1. ${advice}`, isLast ? ['-1'] : []);
    }
    return (phrase === magnitude ? 1 : -1) * (position ?? 1);
  }
}
