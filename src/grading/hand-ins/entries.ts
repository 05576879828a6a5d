// What lies directly in a folder of a download.

import { groupBy } from '../../core/collections';
import type { FormatName } from '../../formats/names';
import { isZip, readableFormatOf, stemOf, type HandedIn } from './files';
import type { Platform, Stamp } from './platforms';
import { folded, type QuestionNames } from './question-names';

/** A file, or a folder with all that is below it. */
export interface Entry {
  readonly name: string;
  readonly isFolder: boolean;
  /** Their `parts` start with `name`. */
  readonly files: readonly HandedIn[];
}

const AUTOMATA_ONLY: readonly FormatName[] = ['fsa', 'jff', 'att'];

export function entriesOf(files: readonly HandedIn[]): Entry[] {
  const named = files.filter(({ parts }) => parts[0]);
  const groups = groupBy(named, ({ parts }) => (parts.length > 1 ? `${parts[0]}/` : parts[0]));
  return Array.from(groups.values(), (group) => {
    const [{ parts }] = group;
    return { name: parts[0], isFolder: parts.length > 1, files: group };
  });
}

export function entriesIn(folder: Entry): Entry[] {
  return entriesOf(folder.files.map((file) => ({ ...file, parts: file.parts.slice(1) })));
}

export function folderOf(name: string, entries: readonly Entry[]): Entry {
  const files = entries.flatMap((entry) => entry.files).map((file) => ({ ...file, parts: [name, ...file.parts] }));
  return { name, isFolder: true, files };
}

export function stampOn({ name, isFolder }: Entry, platform: Platform): Stamp | undefined {
  return isFolder && !platform.stampsFolders ? undefined : platform.stampOf(name);
}

/** A `README.md` or last week's `grades.csv` is in a format that is read, and is still nobody's work. */
export function mayBeWork({ name, isFolder }: Omit<Entry, 'files'>, questions: QuestionNames): boolean {
  if (isFolder) return true;
  const format = readableFormatOf(name);
  if (!format) return isZip(name);
  if (AUTOMATA_ONLY.includes(format) || questions.ofStem(stemOf(name)) !== undefined) return true;
  return questions.names.length === 1 && folded(stemOf(name)) !== 'readme';
}

/** Other files hold one automaton. */
export function mayHoldAllAnswers({ name, isFolder }: Entry): boolean {
  return isFolder || isZip(name) || readableFormatOf(name) === 'fsa';
}
