// What writing over a JFLAP file would lose of its author's own words.

import { DEFAULT_BUDGET } from '../../core/limits';
import { linesOfRemark } from '../../core/remarks';
import { excerpt, FormatError } from '../format';
import { contentOf } from './drawing';
import { parseDocument } from './xml';

const MOST_NAMED = 3;

/** The texts of a file's notes and captions. A file that is no JFLAP automaton has none. */
export function remarksInJflap(text: string): string[] {
  try {
    const content = contentOf(parseDocument(text), DEFAULT_BUDGET);
    if (!('drawing' in content)) return [];
    const { notes, states } = content.drawing;
    return [...notes.map((note) => note.text), ...states.flatMap(({ caption }) => caption ?? [])];
  } catch (error) {
    if (error instanceof FormatError) return [];
    throw error;
  }
}

/** Names the notes and captions of the old file that are not among those kept. Undefined if there are none. */
export function describeLostRemarks(oldText: string, kept: readonly string[]): string | undefined {
  const asShown = (text: string): string => linesOfRemark(text.normalize()).join('\n');
  const staying = new Set(['', ...kept.map(asShown)]);
  const lost = [...new Set(remarksInJflap(oldText).map(asShown))].filter((text) => !staying.has(text));
  if (lost.length === 0) return undefined;
  if (lost.length === 1) return `the note or caption ${excerpt(lost[0])}`;
  const named = lost.slice(0, MOST_NAMED).map(excerpt).join(', ');
  const more = lost.length > MOST_NAMED ? ` and ${lost.length - MOST_NAMED} more` : '';
  return `the notes and captions ${named}${more}`;
}
