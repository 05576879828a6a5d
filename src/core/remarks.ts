// What an automaton's author wrote on its picture: free notes, and captions of states. Neither changes its language.

import type { Position } from './placement';

export interface Note {
  readonly text: string;
  /** Of its top left corner. */
  readonly at?: Position;
}

export interface Remarks {
  readonly notes: readonly Note[];
  /** By the state's name, so that they outlast conversions that keep the names. */
  readonly captions: ReadonlyMap<string, string>;
}

/** In `.fsa` text a remark is a `//` comment that begins with one of these. */
export const REMARK_MARKS = { note: '@note', caption: '@caption', furtherLine: '|' } as const;

export function textsOf(remarks: Remarks | undefined): string[] {
  return remarks ? [...remarks.notes.map(({ text }) => text), ...remarks.captions.values()] : [];
}

/** A remark's lines, without the space that nobody sees. */
export function linesOfRemark(text: string): string[] {
  return text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
}
