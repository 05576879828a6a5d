// Edits that take statements or items away, and leave every comment.

import { commentsWithin } from '../syntax/comments';
import { lineEnd, lineStart, textOf } from '../syntax/spans';
import type { Edit, SourceFile, Span } from '../syntax/tree';
import { replace } from './text-edits';

/** Rewrites a comma-separated list. Comments that were inside it stay, in front of the new items. */
export function rewriteList(source: SourceFile, items: readonly Span[], texts: readonly string[]): Edit {
  const span = { start: items[0].start, end: items.at(-1)!.end };
  return replace(span, keptComments(source, span) + texts.join(', '));
}

function keptComments(source: SourceFile, span: Span): string {
  return commentsWithin(source, span)
    .map((comment) => `${asBlockComment(textOf(source, comment))} `)
    .join('');
}

function asBlockComment(comment: string): string {
  if (!comment.startsWith('//')) return comment;
  return `/*${comment.slice(2).replaceAll('*/', '* /')} */`;
}

/** Removes statements, given in order, with their semicolons, and the lines that this leaves blank. Comments stay. */
export function removeStatements(source: SourceFile, statements: readonly Span[]): Edit[] {
  const { text } = source;
  const stretches: { start: number; end: number }[] = [];
  for (const { start, end } of statements) {
    const past = end + /^[ \t;]*/.exec(text.slice(end, lineEnd(text, end)))![0].length;
    const previous = stretches.at(-1);
    if (previous?.end === start) previous.end = past;
    else stretches.push({ start, end: past });
  }
  return stretches.map(({ start, end }) => {
    const comments = keptComments(source, { start, end });
    const before = text.slice(lineStart(text, start), start);
    if (comments !== '' || end < lineEnd(text, end)) return { start, end, text: comments };
    if (before.trim() !== '') return { start: start - /[ \t;]*$/.exec(before)![0].length, end, text: '' };
    const lineBreakLength = text.startsWith('\r\n', end) ? 2 : 1;
    return { start: start - before.length, end: Math.min(text.length, end + lineBreakLength), text: '' };
  });
}
