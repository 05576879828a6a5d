// The smallest edits, and what others need in order to keep a file's indentation and line endings.

import { lineBreakOf, lineEnd, lineStart } from '../syntax/spans';
import type { Edit, SourceFile, Span } from '../syntax/tree';

export function insertAt(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function indentationAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))![0];
}

/** Gives generated text the file's line endings. */
export function inFileStyle({ text }: SourceFile, generated: string): string {
  return generated.replaceAll('\n', lineBreakOf(text));
}

/** The end of the line of `offset`, if only comments are in between. */
export function restOfLine(source: SourceFile, offset: number): number | undefined {
  const end = lineEnd(source.text, offset);
  return /^[\s;]*(?:\/\*(?:(?!\*\/).)*\*\/\s*)*(?:\/\/.*)?$/.test(source.text.slice(offset, end)) ? end : undefined;
}
