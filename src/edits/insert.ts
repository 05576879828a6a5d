// Edits that add lines and paragraphs, in the style of the text around them.

import { commentsAbove } from '../syntax/comments';
import { lineStart } from '../syntax/spans';
import type { AutomatonDeclaration, Edit, Member, SourceFile, Span } from '../syntax/tree';
import { indentationAt, inFileStyle, insertAt, replace, restOfLine } from './text-edits';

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
  const inner = memberIndentation(source, automaton);
  const indented = inFileStyle(source, lines.map((line) => `\n${inner}${line}`).join(''));
  if (end !== undefined) return insertAt(end, indented);
  if (automaton.members.length === 0) {
    const spaces = /^[ \t]*/.exec(source.text.slice(offset, automaton.end))![0];
    return replace({ start: offset, end: offset + spaces.length }, indented + inFileStyle(source, `\n${outer}`));
  }
  return insertAt(offset, after ? `; ${lines.join('; ')}` : ` ${lines.join('; ')};`);
}

/** Adds a line to an automaton above one of its members, and above the comment that belongs to that. */
export function insertMemberBefore(
  source: SourceFile,
  automaton: AutomatonDeclaration,
  line: string,
  next: Member,
): Edit {
  const { members } = automaton;
  const indentation = indentationAt(source.text, next.start);
  const startsLine = lineStart(source.text, next.start) + indentation.length === next.start;
  if (!startsLine) return insertMembers(source, automaton, [line], members[members.indexOf(next) - 1]);
  const top = commentsAbove(source, next.start)[0] ?? next;
  return insertAt(lineStart(source.text, top.start), inFileStyle(source, `${indentation}${line}\n`));
}

export function memberIndentation(source: SourceFile, automaton: AutomatonDeclaration): string {
  return writtenIndentation(source, automaton) ?? `${indentationAt(source.text, automaton.start)}  `;
}

/** Undefined if every member is on the automaton's first line. */
export function writtenIndentation({ text }: SourceFile, automaton: AutomatonDeclaration): string | undefined {
  const sample = automaton.members.find(({ start }) => lineStart(text, start) > automaton.start);
  return sample && indentationAt(text, sample.start);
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
