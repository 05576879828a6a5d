// Edits that take statements or tokens away, and leave every comment.

import { firstEndingFrom, lineEnd, lineStart } from '../syntax/spans';
import type { Edit, SourceFile, Span, Token } from '../syntax/tree';
import { replace } from './text-edits';

/** Removes statements, given in order, with their semicolons, and the lines that this leaves blank. */
export function removeStatements(source: SourceFile, statements: readonly Span[]): Edit[] {
  const { tokens } = source;
  const doomed = new Set<Token>();
  for (const statement of statements) {
    for (const token of tokensWithin(source, statement)) doomed.add(token);
    const past = firstEndingFrom(tokens, statement.end + 1);
    const semicolon = tokens.at(past)?.type === ';' ? tokens[past] : semicolonBefore(tokens, past - 1, doomed);
    if (semicolon) doomed.add(semicolon);
  }
  return removeTokens(source, [...doomed]);
}

/** The one on the same line that leads to the doomed tokens which end at `last`. */
function semicolonBefore(tokens: readonly Token[], last: number, doomed: ReadonlySet<Token>): Token | undefined {
  let index = last;
  while (doomed.has(tokens[index]) && !tokens[index].startsLine) index--;
  return tokens[index].type === ';' ? tokens[index] : undefined;
}

export function tokensWithin({ tokens }: SourceFile, { start, end }: Span): Token[] {
  return tokens.slice(firstEndingFrom(tokens, start + 1), firstEndingFrom(tokens, end + 1));
}

/** Removes tokens, with the spaces that set them apart and the lines that this leaves blank. */
export function removeTokens({ text }: SourceFile, tokens: readonly Span[]): Edit[] {
  const inOrder = tokens.toSorted((a, b) => a.start - b.start);
  const stretches = merge(inOrder, (gap) => /^[ \t]*$/.test(text.slice(gap.start, gap.end)));
  const spaced = stretches.map((stretch) => withSpace(text, stretch));
  const blocks = merge(spaced, (gap) => gap.start === gap.end);
  return blocks.map((block) => replace(withSpareBlankLine(text, block), ''));
}

function merge(spans: readonly Span[], isBridged: (gap: Span) => boolean): Span[] {
  const merged: { start: number; end: number }[] = [];
  for (const { start, end } of spans) {
    const previous = merged.at(-1);
    if (previous && isBridged({ start: previous.end, end: start })) previous.end = end;
    else merged.push({ start, end });
  }
  return merged;
}

function withSpace(text: string, { start, end }: Span): Span {
  const before = text.slice(lineStart(text, start), start);
  const after = text.slice(end, lineEnd(text, end));
  if (before.trim() !== '') {
    const staysApart = /^(?:[\s;]|$)/.test(after);
    return { start: staysApart ? start - before.length + before.trimEnd().length : start, end };
  }
  if (after.trim() !== '') return { start, end: end + after.length - after.trimStart().length };
  const lineBreakLength = text.startsWith('\r\n', end + after.length) ? 2 : 1;
  return { start: start - before.length, end: Math.min(text.length, end + after.length + lineBreakLength) };
}

/** Lines that were a paragraph of their own take the blank line above them along. */
function withSpareBlankLine(text: string, { start, end }: Span): Span {
  const areWholeLines = start > 0 && lineStart(text, start) === start && lineStart(text, end) === end;
  if (!areWholeLines) return { start, end };
  const above = lineStart(text, text.startsWith('\r\n', start - 2) ? start - 2 : start - 1);
  const startsParagraph = text.slice(above, start).trim() === '';
  const endsParagraph = /^\s*(?:\}|$)/.test(text.slice(end, lineEnd(text, end)));
  return { start: startsParagraph && endsParagraph ? above : start, end };
}
