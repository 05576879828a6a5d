// Reads the comments that hold an automaton's notes and captions:
//
//   // @note (0, -1) A note at that place,
//   // | with a second line.
//   dfa M {
//     // @caption even so far
//     states q0

import { FARTHEST_POSITION } from '../core/placement';
import { REMARK_MARKS, type Note, type Remarks } from '../core/remarks';
import { commentsAbove, commentsWithin } from './comments';
import { firstEndingFrom, lineStart, textOf } from './spans';
import type { AutomatonDeclaration, Member, Name, SourceFile, Span } from './tree';

const PLACE = /^\(\s*(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)\s*\)\s*/;
const NEXT_LINE = /^[ \t]*(?:\r\n?|\n)[ \t]*$/;

interface Remark {
  readonly text: string;
  readonly comments: readonly Span[];
}

/** Its notes are those inside it, and those between it and the declaration before. */
export function remarksOf(source: SourceFile, node: AutomatonDeclaration): Remarks | undefined {
  const { declarations } = source;
  const previous = declarations[firstEndingFrom(declarations, node.end) - 1] as Span | undefined;
  const region = { start: previous?.end ?? 0, end: node.end };
  // Asking a long file for its comments reads it a second time.
  const text = textOf(source, region);
  if (!text.includes(REMARK_MARKS.note) && !text.includes(REMARK_MARKS.caption)) return undefined;

  const notes = remarksAmong(source, commentsWithin(source, region), REMARK_MARKS.note).map(noteOf);
  const captions = node.members.flatMap((line) => captionAbove(source, line) ?? []);
  return {
    notes: notes.filter((note) => note.text !== ''),
    captions: new Map(captions.filter((caption) => caption.text !== '').map(({ state, text }) => [state.text, text])),
  };
}

/** A caption is above a `states` line, and belongs to the first state of that line. */
export function captionAbove(source: SourceFile, line: Member): (Remark & { readonly state: Name }) | undefined {
  if (line.kind !== 'states') return undefined;
  const startsItsLine = source.text.slice(lineStart(source.text, line.start), line.start).trim() === '';
  const captions = startsItsLine ? remarksAmong(source, commentsAbove(source, line.start), REMARK_MARKS.caption) : [];
  if (captions.length === 0) return undefined;
  return {
    state: line.states[0],
    text: captions.map(({ text }) => text).join('\n'),
    comments: captions.flatMap(({ comments }) => comments),
  };
}

function remarksAmong(source: SourceFile, comments: readonly Span[], mark: string): Remark[] {
  const found: { lines: string[]; comments: Span[] }[] = [];
  for (const comment of comments) {
    const first = textAfter(mark, textOf(source, comment));
    const further = textAfter(REMARK_MARKS.furtherLine, textOf(source, comment));
    const last = found.at(-1);
    if (first !== undefined) found.push({ lines: [first], comments: [comment] });
    else if (further !== undefined && last && isOnNextLine(source, last.comments.at(-1)!, comment)) {
      last.lines.push(further);
      last.comments.push(comment);
    }
  }
  return found.map((remark) => ({ text: remark.lines.join('\n').trim(), comments: remark.comments }));
}

function isOnNextLine(source: SourceFile, above: Span, below: Span): boolean {
  return NEXT_LINE.test(textOf(source, { start: above.end, end: below.start }));
}

/** Undefined unless it is a `//` comment whose first word is the mark. */
function textAfter(mark: string, comment: string): string | undefined {
  const [, word, rest] = /^\/\/\s*(\S+)\s?([^]*)$/.exec(comment) ?? [];
  return word === mark ? rest.trimEnd() : undefined;
}

function noteOf({ text }: Remark): Note {
  const place = PLACE.exec(text);
  if (!place) return { text };
  const at = { x: Number(place[1]), y: Number(place[2]) };
  const isNear = Math.max(Math.abs(at.x), Math.abs(at.y)) <= FARTHEST_POSITION;
  return { text: text.slice(place[0].length), at: isNear ? at : undefined };
}
