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
    .map((comment) => textOf(source, comment))
    .map((comment) => (comment.startsWith('//') ? `/*${comment.slice(2).replaceAll('*/', '* /')} */ ` : `${comment} `))
    .join('');
}

/** Removes statements, given in order, with their semicolons, and the lines that this leaves blank. Comments stay. */
export function removeStatements(source: SourceFile, statements: readonly Span[]): Edit[] {
  const { text } = source;
  const stretches: { start: number; end: number }[] = [];
  for (const { start, end } of statements) {
    const past = end + /^[ \t;]*/.exec(text.slice(end, lineEnd(text, end)))![0].length;
    if (stretches.at(-1)?.end === start) stretches.at(-1)!.end = past;
    else stretches.push({ start, end: past });
  }
  return stretches.map(({ start, end }) => {
    const comments = keptComments(source, { start, end });
    const before = text.slice(lineStart(text, start), start);
    if (comments !== '' || end < lineEnd(text, end)) return { start, end, text: comments };
    if (before.trim() !== '') return { start: start - /[ \t;]*$/.exec(before)![0].length, end, text: '' };
    return {
      start: start - before.length,
      end: Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1)),
      text: '',
    };
  });
}
