// Reads conditions.
//
//   condition   = disjunction ('implies' condition)?
//   disjunction = conjunction ('or' conjunction)*
//   conjunction = negation ('and' negation)*
//   negation    = 'not' negation | quantifier | relation
//   quantifier  = how-many part name 'of' sum ('where' condition)? ':' condition
//   relation    = sum ((comparator sum)* | match target | 'is' 'not'? property)

import type { Comparator, MatchRelation, PartKind } from '../../core/description/description';
import { spanOf } from '../spans';
import type { Phrase, Span } from '../tree';
import type { Cursor } from './cursor';
import { readFurtherWords, readNumberSet } from './shorthands';
import { readTarget } from './targets';
import { TermReader } from './terms';
import { DESCRIPTION_FUNCTIONS, sortOf } from './vocabulary';

type Quantifier = Extract<Phrase, { kind: 'quantifier' }>;

/** One that begins another comes after it. */
const COMPARATORS: readonly Comparator[] = ['<=', '>=', '!=', '==', '<', '>'];
const PARTS: readonly PartKind[] = ['prefix', 'suffix', 'substring', 'run'];
const MATCHES: Record<string, { relation: MatchRelation; isNegated?: boolean }> = {
  'starts with': { relation: 'starts with' },
  'ends with': { relation: 'ends with' },
  'contains subsequence': { relation: 'contains subsequence' },
  contains: { relation: 'contains' },
  in: { relation: 'in' },
  'not in': { relation: 'in', isNegated: true },
  'does not contain subsequence': { relation: 'contains subsequence', isNegated: true },
  'does not contain': { relation: 'contains', isNegated: true },
  'does not start with': { relation: 'starts with', isNegated: true },
  'does not end with': { relation: 'ends with', isNegated: true },
};
const HOW_MANY: Record<string, (count: number) => Quantifier['count']> = {
  every: () => ({ least: 0, most: 0, isOfFailures: true }),
  some: () => ({ least: 1, most: Infinity, isOfFailures: false }),
  no: () => ({ least: 0, most: 0, isOfFailures: false }),
  exactly: (count) => ({ least: count, most: count, isOfFailures: false }),
  'at least': (count) => ({ least: count, most: Infinity, isOfFailures: false }),
  'at most': (count) => ({ least: 0, most: count, isOfFailures: false }),
};
const NUMBER_WORDS = ['zero', 'one', 'two', 'three', 'four', 'five'];

export class ConditionReader {
  readonly terms: TermReader;

  constructor(private readonly cursor: Cursor) {
    this.terms = new TermReader(cursor, () => this.condition());
  }

  condition(): Phrase {
    const premise = this.joinedBy('or', () => this.joinedBy('and', () => this.negation()));
    if (!this.cursor.accept('implies', sortOf(premise) === 'condition')) return premise;
    const conclusion = this.cursor.nested(() => this.condition());
    return { kind: 'implies', ...this.cursor.since(premise), operands: [premise, conclusion] };
  }

  private joinedBy(kind: 'and' | 'or', readOperand: () => Phrase): Phrase {
    const operands = [readOperand()];
    while (this.cursor.accept(kind, sortOf(operands.at(-1)!) === 'condition')) operands.push(readOperand());
    return operands.length === 1 ? operands[0] : { kind, ...this.cursor.since(operands[0]), operands };
  }

  private negation(): Phrase {
    const { cursor } = this;
    cursor.open('condition');
    const isVariable = cursor.scope.has(cursor.peekText()) && !this.seesQuantifier();
    if (isVariable) return this.relation();
    const not = cursor.accept('not');
    if (not) {
      return this.negated(
        not,
        cursor.nested(() => this.negation()),
      );
    }
    const first = cursor.peek();
    const keyword = Object.keys(HOW_MANY).find((word) => cursor.accept(word));
    return keyword ? cursor.nested(() => this.quantifier(first!, keyword)) : this.relation();
  }

  private negated(start: Span, operand: Phrase): Phrase {
    return { kind: 'not', ...this.cursor.since(start), operand };
  }

  /** For a variable that is called `no`, `some` or `at`. */
  private seesQuantifier(): boolean {
    const { cursor } = this;
    const hasPartAt = (ahead: number): boolean => PARTS.some((part) => cursor.sees(part, ahead) > 0);
    return Object.keys(HOW_MANY).some((word) => {
      const length = cursor.sees(word);
      return length > 0 && (hasPartAt(length) || hasPartAt(length + 1));
    });
  }

  private quantifier(start: Span, keyword: string): Phrase {
    const { cursor } = this;
    const count = HOW_MANY[keyword](HOW_MANY[keyword].length > 0 ? this.howMany() : 0);
    const part = PARTS.find((kind) => cursor.accept(kind)) ?? cursor.fail('`prefix`, `suffix`, `substring` or `run`');
    const hasName = cursor.peek()?.isWord && (cursor.peekText() !== 'of' || cursor.peekText(1) === 'of');
    if (!hasName || /^\d/.test(cursor.peekText())) cursor.fail(`a name, as in \`${keyword} ${part} p of w\`,`);
    const name = cursor.takeName();
    if (!cursor.accept('of')) cursor.fail('`of` and a word');
    const operand = this.terms.sum();
    const hidden = cursor.scope.get(name.text);
    if (hidden) cursor.slip(name, `\`${name.text}\` is already a variable here. Give the ${part} another name.`);
    const variable = cursor.introduce(name, 'word', { part, word: spanOf(operand) });
    const filter = cursor.accept('where') && this.condition();
    if (cursor.peekText() === ':') cursor.take('before');
    else if (!cursor.accept(':')) cursor.fail(`\`:\` and what the ${part} must meet`);
    const body = this.condition();
    // Completion needs the variable for as long as the body may go on.
    if (!cursor.isAtEnd) cursor.scope.delete(name.text);
    if (hidden) cursor.scope.set(name.text, hidden);
    return { kind: 'quantifier', ...cursor.since(start), count, variable, operand, filter, body };
  }

  private howMany(): number {
    const { cursor } = this;
    const text = cursor.peekText();
    const spelledOut = NUMBER_WORDS.indexOf(text);
    if (spelledOut >= 0) cursor.slip(cursor.take(), `This number is written \`${spelledOut}\`.`, String(spelledOut));
    else if (/^\d{1,9}$/.test(text)) cursor.take();
    else cursor.fail('a number of up to nine digits');
    return spelledOut >= 0 ? spelledOut : Number(text);
  }

  private relation(): Phrase {
    const { cursor } = this;
    const listed = this.sharedBound();
    if (listed) return listed;
    const operand = this.terms.sum();
    const sort = sortOf(operand);
    if (sort === 'condition') return operand;
    const match = Object.keys(MATCHES).find((keyword) => cursor.accept(keyword, sort === 'word'));
    if (match) {
      const { relation, isNegated = false } = MATCHES[match];
      const isNumberInSet = sort === 'number' && relation === 'in' && cursor.peekText() === '{';
      if (isNumberInSet) return readNumberSet(cursor, operand, isNegated);
      const target = readTarget(cursor, this.terms);
      const shorthand = readFurtherWords(cursor, operand, target, isNegated);
      if (shorthand) return shorthand;
      const phrase: Phrase = { kind: 'match', ...cursor.since(operand), operand, relation, target };
      return isNegated ? this.negated(operand, phrase) : phrase;
    }
    const is = cursor.accept('is', sort === 'number');
    return is ? this.property(operand, is) : this.comparison(operand);
  }

  /** A textbook's `i, j >= 0`, `x, y in A` or `n in ℕ`. */
  private sharedBound(): Phrase | undefined {
    const { cursor } = this;
    const isVariableAt = (ahead: number): boolean => cursor.scope.has(cursor.peekText(ahead));
    let length = 1;
    while (cursor.peekText(length) === ',' && isVariableAt(length + 1)) length += 2;
    const isIn = cursor.sees('in', length) > 0;
    const isNatural =
      isIn && cursor.scope.get(cursor.peekText())?.sort === 'number' && /^[Nℕ]$/.test(cursor.peekText(length + 1));
    const isShared = length > 1 && (isIn || COMPARATORS.some((comparator) => cursor.sees(comparator, length) > 0));
    if (!isVariableAt(0) || !(isNatural || isShared)) return undefined;
    const list = cursor.takeMany(length);
    const sign = cursor.textOf(cursor.take());
    const limit = cursor.textOf(isIn && !isNatural ? readTarget(cursor, this.terms) : this.terms.sum());
    const bound = isNatural ? '>= 0' : `${isIn ? 'in' : sign} ${limit}`;
    const correction = cursor
      .textOf(list)
      .split(/\s*,\s*/)
      .map((name) => `${name} ${bound}`)
      .join(' and ');
    const reason = isNatural
      ? 'An exponent is a natural number already.'
      : 'Each variable needs a condition of its own.';
    return cursor.slip(cursor.since(list), `${reason} Write \`${correction}\`.`, correction);
  }

  private comparison(first: Phrase): Phrase {
    const { cursor } = this;
    const operands = [first];
    const comparators: (Span & { comparator: Comparator })[] = [];
    const isOffered = (comparator: Comparator): boolean =>
      comparators.length === 0 && (sortOf(first) === 'number' || comparator === '==' || comparator === '!=');
    for (;;) {
      const start = cursor.peek();
      const isArrow = cursor.lengthOf('= >') > 0;
      if (isArrow && comparators.length > 0) break;
      if (isArrow) cursor.slip(cursor.takeMany(2), 'In a description, `=>` is written `>=`.', '>=');
      const comparator = isArrow ? '>=' : COMPARATORS.find((sign) => cursor.accept(sign, isOffered(sign)));
      if (!comparator) break;
      comparators.push({ ...cursor.since(start!), comparator });
      operands.push(this.terms.sum());
    }
    return comparators.length === 0 ? first : { kind: 'comparison', ...cursor.since(first), operands, comparators };
  }

  private property(operand: Phrase, is: Span): Phrase {
    const { cursor } = this;
    const not = cursor.accept('not');
    const property = (['even', 'odd', 'prime'] as const).find((keyword) => cursor.accept(keyword));
    if (!property) return this.otherProperty(operand, is, not ? '!=' : '==');
    const phrase: Phrase = { kind: 'property', ...cursor.since(operand), operand, property };
    return not ? this.negated(operand, phrase) : phrase;
  }

  /** What else people say with `is`, each with the comparison that it means. */
  private otherProperty(operand: Phrase, is: Span, comparator: Comparator): Phrase {
    const { cursor } = this;
    const subject = cursor.textOf(operand);
    const takes = (...spellings: string[]): boolean => {
      const length = spellings.map((spelling) => cursor.lengthOf(spelling)).find(Boolean);
      if (length) cursor.takeMany(length);
      return length !== undefined;
    };
    const term = (): string => cursor.textOf(this.terms.sum());
    const bracketed = (text: string): string => (/^[\w|]+$|^\w+\([^()]*\)$/.test(text) ? text : `(${text})`);
    const meant = (): string => {
      if (takes('a palindrome', 'palindrome')) return `${subject} ${comparator} reverse(${subject})`;
      if (takes('empty')) return `${subject} ${comparator} ""`;
      if (takes('divisible by', 'a multiple of')) return `${bracketed(subject)} % ${bracketed(term())} ${comparator} 0`;
      if (comparator === '==' && takes('at least')) return `${subject} >= ${term()}`;
      if (comparator === '==' && takes('at most')) return `${subject} <= ${term()}`;
      const next = cursor.peekText();
      const isTerm = /^[\d"]/.test(next) || cursor.scope.has(next) || DESCRIPTION_FUNCTIONS.has(next);
      return isTerm ? `${subject} ${comparator} ${term()}` : cursor.fail('`even`, `odd` or `prime`');
    };
    const correction = meant();
    const message = `\`${cursor.textOf(is)}\` takes \`even\`, \`odd\` or \`prime\`. Write \`${correction}\`.`;
    return cursor.slip(cursor.since(operand), message, correction);
  }
}
