import { isInComment } from '../../syntax/comments';
import { firstEndingFrom } from '../../syntax/spans';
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
  const { tokens, statements, declarations, text } = source;
  let index = firstEndingFrom(tokens, offset);
  const touched = tokens[index] as Token | undefined;
  const isOpenEnded = touched?.isWord || (touched?.type === 'STRAY' && /["$/]/.test(text[touched.start]));
  const current = touched && touched.start < offset && (offset < touched.end || isOpenEnded) ? touched : undefined;
  if (touched && !current && touched.end === offset) index++;

  const replaced = current?.isWord ? current : { start: offset, end: offset };
  const statement = statements.findLast(({ first }) => first < index);
  const own = statement && statement.past >= index ? tokens.slice(statement.first, index) : [];
  const last = own.at(-1);
  const isOnNewLine = last !== undefined && /[\r\n]/.test(text.slice(last.end, replaced.start));
  const node = declarations.findLast(({ start }) => start <= replaced.start);
  const automaton =
    node?.kind === 'automaton' &&
    text[node.bodyStart - 1] === '{' &&
    offset >= node.bodyStart &&
    (offset < node.end || !node.closed)
      ? node
      : undefined;
  const isHeader = automaton !== undefined && last?.end === automaton.bodyStart;
  return { before: isHeader || (isOnNewLine && !continuesAfter(own)) ? [] : own, current, automaton, replaced };
}
