// Reads words and numbers.
//
//   sum     = product (('+' | '-') product)*
//   product = signed (('*' | '%' | 'mod') signed)*
//   signed  = '-' signed | indexed ('^' signed)?
//   indexed = primary ('[' signed ']')*
//   primary = word | numeral | name | name '(' sum (',' sum)* ')' | '|' sum '|' | '(' condition ')'

import type { ArithmeticOperator } from '../../core/description/description';
import { LABEL_WORDS, quote } from '../../core/symbols/spelling';
import { spanOf } from '../spans';
import type { Call, Name, Phrase, Span, Variable } from '../tree';
import type { Cursor } from './cursor';
import { DESCRIPTION_FUNCTIONS, sortOf } from './vocabulary';

/** A chain of them makes a tree as deep as it is long. */
const MOST_OPERATORS = 500;

export class TermReader {
  /** Set in the pattern, where a new name is a new variable of this sort. */
  introduces?: Variable['sort'];
  private operatorCount = 0;

  /** `readGroup` reads what is in round brackets, which may be a condition. */
  constructor(
    private readonly cursor: Cursor,
    private readonly readGroup: () => Phrase,
  ) {}

  sum(): Phrase {
    const { cursor } = this;
    let left = this.product();
    for (;;) {
      const operator = (['+', '-'] as const).find((sign) => cursor.accept(sign, false));
      if (!operator) return left;
      left = this.joined(left, operator, this.product());
    }
  }

  private product(): Phrase {
    const { cursor } = this;
    let left = this.signed();
    for (;;) {
      const isInExponent = this.introduces !== undefined;
      const times = isInExponent && cursor.peekText() === '*' ? cursor.take('both') : cursor.accept('*', false);
      if (!times && !cursor.accept('mod', sortOf(left) === 'number' && !isInExponent)) return left;
      left = this.joined(left, times ? '*' : '%', this.signed());
    }
  }

  joined(left: Phrase, operator: ArithmeticOperator, right: Phrase): Phrase {
    this.countOperator();
    return { kind: 'arithmetic', start: left.start, end: right.end, operator, left, right };
  }

  private countOperator(): void {
    if (++this.operatorCount <= MOST_OPERATORS) return;
    this.cursor.refuse(`A description may have up to ${MOST_OPERATORS} arithmetic operators and positions.`);
  }

  private signed(): Phrase {
    const { cursor } = this;
    if (cursor.peekText() === '-') {
      const sign = cursor.take('after');
      const operand = cursor.nested(() => this.signed());
      return { kind: 'negative', ...cursor.since(sign), operand };
    }
    const base = this.indexed();
    if (cursor.peekText() !== '^') return base;
    cursor.take();
    const reversal = this.reversalOf(base);
    return (
      reversal ??
      this.joined(
        base,
        '^',
        cursor.nested(() => this.signed()),
      )
    );
  }

  /** The `R` of `w^R`. */
  reversalOf(base: Phrase): Phrase | undefined {
    const { cursor } = this;
    if (cursor.peekText() !== 'R' || sortOf(base) !== 'word' || cursor.scope.has('R')) return undefined;
    cursor.take();
    return this.writtenAs(cursor.since(base), `reverse(${cursor.textOf(base)})`, 'The reversal');
  }

  private indexed(): Phrase {
    const { cursor } = this;
    let operand = this.primary();
    while (cursor.peekText() === '[') {
      this.countOperator();
      cursor.take('before');
      const position = cursor.nested(() => this.sum());
      cursor.expect(']');
      operand = { kind: 'index', ...cursor.since(operand), operand, position };
    }
    return operand;
  }

  primary(): Phrase {
    const { cursor } = this;
    const token = cursor.peek();
    const text = cursor.peekText();
    if (token?.type === 'QUOTED' || text === '[') return this.literal();
    if (text === '(') return this.group();
    if (text === '|') return this.bars();
    if (text === '#') return this.hashCount();
    if (token?.isWord) return this.named();
    if (!this.introduces) cursor.open('word', 'number');
    const isRegex = token?.type.endsWith('_REGEX');
    return cursor.fail(
      isRegex ? '`in`, `starts with`, `ends with` or `contains` before a regex' : 'a word or a number',
    );
  }

  private literal(): Phrase {
    const { cursor } = this;
    const word = cursor.takeExpression(cursor.pastGroup(0));
    return word?.kind === 'word' ? word : cursor.fail('a word such as `"ab"` or `[coin, push]`');
  }

  private group(): Phrase {
    const { cursor } = this;
    const opener = cursor.take();
    const operand = cursor.nested(() => (this.introduces ? this.sum() : this.readGroup()));
    cursor.expect(')');
    return { kind: 'group', ...cursor.since(opener), operand };
  }

  private bars(): Phrase {
    const { cursor } = this;
    const opener = cursor.take('after');
    const operand = cursor.nested(() => this.sum());
    cursor.expect('|', 'before');
    if (!/^_./.test(cursor.peekText())) return { kind: 'bars', ...cursor.since(opener), operand };
    const symbol = cursor.takeName().text.slice(1);
    return this.countOf(cursor.since(opener), operand, quote(symbol));
  }

  /** `#0(w)`, `#_a(w)` or `#(w, "0")`. */
  private hashCount(): Phrase {
    const { cursor } = this;
    const hash = cursor.take();
    if (cursor.peekText() === '(') {
      const written = this.arguments().map((argument) => cursor.textOf(argument));
      return this.writtenAs(cursor.since(hash), `count(${written.join(', ')})`, 'Counting');
    }
    if (cursor.peekText(1) !== '(') return cursor.fail('a count such as `count(w, "0")`');
    const symbol = cursor
      .takeName()
      .text.replace(/^_(?=.)/, '')
      .normalize('NFKC');
    const [word] = this.arguments();
    return this.countOf(cursor.since(hash), word, symbol.startsWith('"') ? symbol : quote(symbol));
  }

  private countOf(span: Span, word: Phrase, literal: string): Phrase {
    return this.writtenAs(span, `count(${this.cursor.textOf(word)}, ${literal})`, 'Counting');
  }

  private writtenAs(span: Span, correction: string, what: string): Phrase {
    return this.cursor.slip(span, `${what} is written \`${correction}\`.`, correction);
  }

  private named(): Phrase {
    const { cursor } = this;
    const name = cursor.takeName();
    const span = spanOf(name);
    if (/^\d+$/.test(name.text)) return { kind: 'numeral', ...span, digits: name.text };
    // In a pattern, a bracket may also begin the next part.
    const mayBeCalled = DESCRIPTION_FUNCTIONS.has(name.text) || !this.introduces;
    if (cursor.peekText() === '(' && mayBeCalled) return this.call(name);
    if (LABEL_WORDS.get(name.text) === 'epsilon') return { kind: 'word', ...span, symbols: [], listed: false };
    const reversed = /^(.+)[ᴿʳ]$/u.exec(name.text)?.[1] ?? '';
    const isReversal = cursor.scope.get(reversed)?.sort === 'word' && !cursor.scope.has(name.text);
    if (isReversal && !this.introduces) return this.writtenAs(span, `reverse(${reversed})`, 'The reversal');
    const [, factor, letter] = /^(\d+)(\p{L})$/u.exec(name.text) ?? [];
    const isProduct = factor !== undefined && (this.introduces === 'number' || cursor.scope.has(letter));
    if (!isProduct) return { kind: 'name', ...span, text: name.text, variable: this.variableCalled(name) };
    this.variableCalled({ ...name, start: name.start + factor.length, text: letter });
    const isBareExponent = cursor.textOf({ start: name.start - 1, end: name.start }) === '^';
    return this.writtenAs(span, isBareExponent ? `(${factor}*${letter})` : `${factor}*${letter}`, 'This product');
  }

  private variableCalled(name: Name): Variable | undefined {
    const known = this.cursor.scope.get(name.text);
    known?.uses.push(spanOf(name));
    const mayBeNew = this.introduces && !/^\d/.test(name.text);
    return known ?? (mayBeNew ? this.cursor.introduce(name, this.introduces!) : undefined);
  }

  private call(name: Name): Phrase {
    const { cursor } = this;
    if (DESCRIPTION_FUNCTIONS.has(name.text)) cursor.keywords.push({ ...spanOf(name), keyword: name.text });
    const values = this.arguments();
    const counted = /^[nN](?:_(.+)|(\d+))$/.exec(name.text.normalize('NFKC'));
    if (counted && values.length === 1) {
      return this.countOf(cursor.since(name), values[0], quote(counted[1] ?? counted[2]));
    }
    const call: Call = { kind: 'apply', ...cursor.since(name), name, arguments: values };
    cursor.calls.push(call);
    return call;
  }

  private arguments(): Phrase[] {
    const { cursor } = this;
    const values: Phrase[] = [];
    do {
      cursor.take('before');
      values.push(cursor.nested(() => this.sum()));
    } while (cursor.peekText() === ',');
    cursor.expect(')');
    return values;
  }
}
