import { commentsAbove, commentsWithin } from '../../syntax/comments';
import { lineBreakOf, lineEnd, lineStart, textOf } from '../../syntax/spans';
import type { AutomatonDeclaration, Edit, Member, SourceFile, Span } from '../../syntax/tree';

// Edits that keep the file's comments, indentation and line endings.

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
function restOfLine(source: SourceFile, offset: number): number | undefined {
  const end = lineEnd(source.text, offset);
  return /^[\s;]*(?:\/\*(?:(?!\*\/).)*\*\/\s*)*(?:\/\/.*)?$/.test(source.text.slice(offset, end)) ? end : undefined;
}

/** Adds lines to an automaton after one of its members, or else first. */
export function insertMembers(
  source: SourceFile,
  automaton: AutomatonDeclaration,
  lines: readonly string[],
  after?: Member,
): Edit {
  const offset = after?.end ?? automaton.bodyStart;
  const end = restOfLine(source, offset);
  const outer = indentationAt(source.text, automaton.start);
  const sample = automaton.members.find(({ start }) => lineStart(source.text, start) > automaton.start);
  const indented = inFileStyle(
    source,
    lines.map((line) => `\n${sample ? indentationAt(source.text, sample.start) : `${outer}  `}${line}`).join(''),
  );
  if (end !== undefined) return insertAt(end, indented);
  if (automaton.members.length === 0) return insertAt(offset, indented + inFileStyle(source, `\n${outer}`));
  return insertAt(offset, after ? `; ${lines.join('; ')}` : ` ${lines.join('; ')};`);
}

export function lastMemberOf(automaton: AutomatonDeclaration, kinds: readonly Member['kind'][]): Member | undefined {
  return automaton.members.findLast(({ kind }) => kinds.includes(kind));
}

/** Adds a paragraph below a declaration. */
export function insertBelow(source: SourceFile, declaration: Span, paragraph: string): Edit {
  const end = restOfLine(source, declaration.end);
  const isFollowedClosely = end === undefined || /^(?:\r\n?|\n)[^\S\r\n]*\S/.test(source.text.slice(end, end + 200));
  return insertAt(end ?? declaration.end, inFileStyle(source, `\n\n${paragraph}${isFollowedClosely ? '\n' : ''}`));
}

/** Adds a paragraph above a declaration and the comment that belongs to it. */
export function insertAbove(source: SourceFile, declaration: Span, paragraph: string): Edit {
  const start = commentsAbove(source, declaration.start)[0]?.start ?? declaration.start;
  return insertAt(start, inFileStyle(source, `${paragraph}\n\n`));
}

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
