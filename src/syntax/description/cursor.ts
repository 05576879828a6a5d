// A place among a description's tokens, with all that has been noted on the way there.

import { MAX_NESTING } from '../../core/limits';
import { CLOSERS, OPENERS } from '../keywords';
import { spanOf, textOf } from '../spans';
import type { Call, Expression, Name, Phrase, Slip, Span, Token, Variable } from '../tree';
import { ALIASES, MISSPELLINGS } from './vocabulary';

export interface Surroundings {
  /** The whole file's. */
  readonly text: string;
  /** How deep the description itself lies. */
  readonly depth: number;
  /** Undefined if the tokens are no expression of languages. */
  readonly readExpression: (tokens: readonly Token[], depth: number) => Expression | undefined;
}

/** Ends the reading of one description. */
export class Unreadable extends Error {
  constructor(readonly slip: Slip) {
    super(slip.message);
  }
}

/** What may come next that is no keyword. */
export type Opening = 'pattern' | 'condition' | 'word' | 'number' | 'language';

const TIGHT_BEFORE = new Set([')', ']', ',', '^']);
const TIGHT_AFTER = new Set(['(', '[', '^']);

export class Cursor {
  readonly slips: Slip[] = [];
  readonly variables: Variable[] = [];
  /** The variables that can be named here. */
  readonly scope = new Map<string, Variable>();
  readonly operands: Expression[] = [];
  readonly calls: Call[] = [];
  readonly keywords: (Span & { keyword: string })[] = [];
  readonly spacing = new Map<number, boolean>();
  /** What was looked for when the tokens had run out, which is what completion offers. */
  readonly wantedKeywords = new Set<string>();
  readonly openings = new Set<Opening>();
  private index = 0;
  private depth: number;
  private isNextTight = false;

  /** `extent` is the description with its braces, and `tokens` are those between them. */
  constructor(
    readonly extent: Span,
    private readonly tokens: readonly Token[],
    private readonly surroundings: Surroundings,
  ) {
    this.depth = surroundings.depth;
  }

  get isAtEnd(): boolean {
    return this.index === this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** The empty string past the end. */
  peekText(ahead = 0): string {
    const token = this.peek(ahead);
    return token ? this.textOf(token).normalize() : '';
  }

  textOf(span: Span): string {
    return textOf(this.surroundings, span);
  }

  /** From `start` to the end of the last token taken. */
  since({ start }: Span): Span {
    return { start, end: this.tokens[this.index - 1].end };
  }

  /** `tight` names the sides on which the formatter leaves no space. */
  take(tight?: 'before' | 'after' | 'both'): Token {
    const token = this.tokens[this.index++];
    const isTight = this.isNextTight || tight === 'before' || tight === 'both' || TIGHT_BEFORE.has(token.type);
    this.spacing.set(token.start, !isTight);
    this.isNextTight = tight === 'after' || tight === 'both' || TIGHT_AFTER.has(token.type);
    return token;
  }

  takeName(): Name {
    const text = this.peekText();
    return { ...spanOf(this.take()), text, quoted: false };
  }

  takeMany(count: number): Span {
    const first = this.take();
    for (let taken = 1; taken < count; taken++) this.take();
    return this.since(first);
  }

  /** How many tokens a spelling takes, if it stands that far ahead, and otherwise 0. */
  lengthOf(spelling: string, ahead = 0): number {
    const parts = spelling.split(' ');
    return parts.every((part, index) => this.peekText(ahead + index) === part) ? parts.length : 0;
  }

  /** The same for a keyword in any spelling, right or wrong. */
  sees(keyword: string, ahead = 0): number {
    const spellings = [...(MISSPELLINGS[keyword] ?? []), keyword, ...(ALIASES[keyword] ?? [])];
    return spellings.map((spelling) => this.lengthOf(spelling, ahead)).find(Boolean) ?? 0;
  }

  /** Takes the keyword if it is next. A misspelling is taken too, and noted. */
  accept(keyword: string, isOffered = true): Span | undefined {
    const length = this.sees(keyword);
    if (length === 0) {
      if (isOffered) this.offer(keyword);
      return undefined;
    }
    const isMisspelt = MISSPELLINGS[keyword]?.some((spelling) => this.lengthOf(spelling) > 0);
    const span = this.takeMany(length);
    if (isMisspelt) this.respell(span, keyword);
    this.keywords.push({ ...span, keyword });
    return span;
  }

  private respell(span: Span, keyword: string): void {
    const { text } = this.surroundings;
    const pad = (neighbour: string): string => (/[a-z]/.test(keyword) && /[^\s(]/.test(neighbour) ? ' ' : '');
    const correction = pad(text[span.start - 1]) + keyword + pad(text[span.end].replace('(', 'x'));
    const message = `In a description, \`${this.textOf(span)}\` is written \`${keyword}\`.`;
    this.slips.push({ ...span, code: 'type-mismatch', message, correction });
  }

  /** Notes what is left of a keyword, if the tokens end before it does. */
  offer(keyword: string): void {
    const parts = keyword.split(' ');
    const left = this.tokens.length - this.index;
    const isBegun = left < parts.length && parts.slice(0, left).every((part, index) => this.peekText(index) === part);
    if (isBegun) this.wantedKeywords.add(parts.slice(left).join(' '));
  }

  open(...openings: Opening[]): void {
    if (this.isAtEnd) for (const opening of openings) this.openings.add(opening);
  }

  expect(sign: string, tight?: 'before'): Token {
    return this.peekText() === sign ? this.take(tight) : this.fail(`\`${sign}\``);
  }

  /** Notes something that is written another way, and gives what stands for it. */
  slip(span: Span, message: string, correction?: string): Phrase {
    this.slips.push({ ...spanOf(span), code: 'type-mismatch', message, correction });
    return { kind: 'slip', ...spanOf(span) };
  }

  /** `wanted` names what should have come next. */
  fail(wanted: string): never {
    const found = this.peek();
    const previous = this.index > 0 ? this.tokens[this.index - 1] : undefined;
    const after = previous ? ` after \`${this.textOf(previous).slice(0, 30)}\`` : '';
    const instead = found ? `, but found \`${this.textOf(found).slice(0, 30)}\`` : '';
    const message = `Expected ${wanted}${after}${instead}.`;
    throw new Unreadable({ ...spanOf(found ?? previous ?? this.extent), code: 'syntax', message });
  }

  refuse(message: string): never {
    throw new Unreadable({ ...spanOf(this.peek() ?? this.extent), code: 'too-large', message });
  }

  /** All recursion goes through here. */
  nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) this.refuse(`This nests more than ${MAX_NESTING} deep, which is the limit.`);
    const result = read();
    this.depth--;
    return result;
  }

  /** How far ahead the token after a bracket's partner is, or after any other token. */
  pastGroup(ahead: number): number {
    let open = 0;
    do {
      const type = this.peek(ahead++)?.type;
      if (type === undefined) return ahead - 1;
      if (OPENERS.has(type)) open++;
      if (CLOSERS.has(type)) open--;
    } while (open > 0);
    return ahead;
  }

  /** Reads the next tokens as the rest of the file would. Undefined, with none taken, if they are no expression. */
  takeExpression(count: number): Expression | undefined {
    const tokens = this.tokens.slice(this.index, this.index + count);
    const expression = count > 0 ? this.surroundings.readExpression(tokens, this.depth) : undefined;
    if (!expression) return undefined;
    this.take();
    this.index += count - 1;
    this.isNextTight = false;
    this.operands.push(expression);
    return expression;
  }

  introduce(name: Name, sort: Variable['sort'], rangesOver?: Variable['rangesOver']): Variable {
    const variable = { name: name.text, sort, rangesOver, uses: [spanOf(name)] };
    this.variables.push(variable);
    this.scope.set(name.text, variable);
    return variable;
  }
}
