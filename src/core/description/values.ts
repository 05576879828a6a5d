// What a term is worth once its variables have values.

import type { Word } from '../symbols/symbol-set';
import { abs, calculate } from './arithmetic';
import { digitOf, type NumberTerm, type WordTerm } from './description';
import type { Effort } from './effort';

export function occursAt(word: Word, part: Word, offset: number): boolean {
  return offset >= 0 && part.every((symbol, index) => word[offset + index] === symbol);
}

/** Values for variables. A term that has no value under them gives undefined. */
export class Values {
  readonly words = new Map<string, Word>();
  readonly numbers = new Map<string, bigint>();

  constructor(private readonly effort: Effort) {}

  word(term: WordTerm): Word | undefined {
    if (term.kind === 'literal') return term.word;
    if (term.kind === 'variable') return this.words.get(term.name);
    const operand = this.word(term.operand);
    if (!operand) return undefined;
    if (term.kind === 'reverse') {
      this.effort.spend(operand.length);
      return operand.toReversed();
    }
    const symbol = operand.at(term.position > 0 ? term.position - 1 : term.position);
    return symbol === undefined ? undefined : [symbol];
  }

  number(term: NumberTerm): bigint | undefined {
    this.effort.spend(1);
    switch (term.kind) {
      case 'constant':
        return term.value;
      case 'variable':
        return this.numbers.get(term.name);
      case 'length': {
        const word = this.word(term.word);
        return word && BigInt(word.length);
      }
      case 'count': {
        const word = this.word(term.word);
        const part = this.word(term.part);
        return word && part && BigInt(this.occurrences(word, part));
      }
      case 'value': {
        const word = this.word(term.word);
        return word && this.numeral(word, term.base);
      }
      case 'abs': {
        const operand = this.number(term.operand);
        return operand === undefined ? undefined : abs(operand);
      }
      case 'arithmetic': {
        const left = this.number(term.left);
        const right = this.number(term.right);
        if (left === undefined || right === undefined) return undefined;
        this.effort.spendOnArithmetic(left, term.operator, right);
        return calculate(left, term.operator, right);
      }
    }
  }

  product(left: bigint, right: bigint): bigint {
    this.effort.spendOnArithmetic(left, '*', right);
    return left * right;
  }

  occurrences(word: Word, part: Word): number {
    let count = 0;
    for (let offset = 0; offset + part.length <= word.length; offset++) if (occursAt(word, part, offset)) count++;
    this.effort.spend(word.length + count * part.length);
    return count;
  }

  private numeral(word: Word, base: number): bigint | undefined {
    // Each step takes longer as the number grows.
    this.effort.spend(word.length * (2 + (word.length >> 10)));
    let value = 0n;
    for (const symbol of word) {
      const digit = digitOf(symbol, base);
      if (digit === undefined) return undefined;
      value = value * BigInt(base) + BigInt(digit);
    }
    return value;
  }
}
