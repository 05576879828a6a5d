import { isInComment } from '../../syntax/comments';
import { firstEndingFrom } from '../../syntax/spans';
import { followStatement } from '../../syntax/statement-parser';
import { continuesAfter } from '../../syntax/statements';
import type { AutomatonDeclaration, SourceFile, Span, Token } from '../../syntax/tree';

/** The half-typed statement at a cursor. */
export interface CursorContext {
  /** The statement's tokens before the one that is being typed. */
  readonly before: readonly Token[];
  /** The token that the cursor is in or, for a word, at the end of. */
  readonly current?: Token;
  readonly automaton?: AutomatonDeclaration;
  /** What a completion replaces. */
  readonly replaced: Span;
}

/** Undefined inside a comment. */
export function contextAt(source: SourceFile, offset: number): CursorContext | undefined {
  if (isInComment(source, offset)) return undefined;
  const { current, countBefore } = tokenAt(source, offset);
  const replaced = current?.isWord ? current : { start: offset, end: offset };
  const automaton = automatonAround(source, replaced.start, offset);
  const own = statementUpTo(source, countBefore);
  const last = own.at(-1);
  const isAfterHeader = automaton !== undefined && last?.end === automaton.bodyStart;
  const isOnNewLine = last !== undefined && /[\r\n]/.test(source.text.slice(last.end, replaced.start));
  const beginsStatement = isAfterHeader || (isOnNewLine && !continuesAfter(own));
  return { before: beginsStatement ? [] : own, current, automaton, replaced };
}

/** The index of the brace that opens the description in which these tokens of a statement end. */
export function openDescriptionIn(before: readonly Token[]): number | undefined {
  const { fitting, expected } = followStatement(before, false);
  if (fitting < before.length || !expected.some(({ type }) => type === 'SIGN')) return undefined;
  const open: number[] = [];
  before.forEach(({ type }, index) => {
    if (type === '{') open.push(index);
    if (type === '}') open.pop();
  });
  return open.at(-1);
}

function tokenAt({ tokens }: SourceFile, offset: number): { current?: Token; countBefore: number } {
  const index = firstEndingFrom(tokens, offset);
  const touched = tokens.at(index);
  if (!touched || touched.start >= offset) return { countBefore: index };
  const isUnclosed = touched.type === 'STRAY';
  const isBeingTyped = offset < touched.end || touched.isWord || isUnclosed;
  return isBeingTyped ? { current: touched, countBefore: index } : { countBefore: index + 1 };
}

/** Those of the first `count` tokens that are in the last statement, unless it ended earlier. */
function statementUpTo({ tokens, statements }: SourceFile, count: number): Token[] {
  const statement = statements.findLast(({ first }) => first < count);
  return statement && statement.past >= count ? tokens.slice(statement.first, count) : [];
}

function automatonAround(
  { declarations, text }: SourceFile,
  wordStart: number,
  offset: number,
): AutomatonDeclaration | undefined {
  const node = declarations.findLast(({ start }) => start <= wordStart);
  if (node?.kind !== 'automaton') return undefined;
  const isOpened = text[node.bodyStart - 1] === '{' && offset >= node.bodyStart;
  const isClosed = node.closed && offset >= node.end;
  return isOpened && !isClosed ? node : undefined;
}
