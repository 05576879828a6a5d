import { firstEndingFrom, lineStart, textOf } from './spans';
import type { SourceFile, Span } from './tree';

export function isInComment({ comments, text }: SourceFile, offset: number): boolean {
  const comment = comments[firstEndingFrom(comments, offset)] as Span | undefined;
  return comment !== undefined && comment.start < offset && (offset < comment.end || text[comment.start + 1] === '/');
}

export function commentsWithin({ comments }: SourceFile, span: Span): Span[] {
  return comments.slice(firstEndingFrom(comments, span.start + 1), firstEndingFrom(comments, span.end + 1));
}

/** The comments on lines of their own right above the line of `offset`. */
export function commentsAbove({ comments, text }: SourceFile, offset: number): Span[] {
  const found: Span[] = [];
  let below = lineStart(text, offset);
  for (let index = firstEndingFrom(comments, below + 1) - 1; index >= 0; index--) {
    const comment = comments[index];
    const start = lineStart(text, comment.start);
    if (
      !/^[^\S\r\n]*(?:\r\n?|\n)$/.test(text.slice(comment.end, below)) ||
      text.slice(start, comment.start).trim() !== ''
    ) {
      break;
    }
    found.unshift(comment);
    below = start;
  }
  return found;
}

/** The text of the comments right above, without their markers. */
export function documentationOf(source: SourceFile, { start }: Span): string {
  return commentsAbove(source, start)
    .flatMap((comment) =>
      textOf(source, comment)
        .replace(/^\/\/+|^\/\*+|\*+\/$/g, '')
        .split(/\r\n?|\n/),
    )
    .map((line) => line.replace(/^\s*\* /, '').trim())
    .join('\n')
    .trim();
}
