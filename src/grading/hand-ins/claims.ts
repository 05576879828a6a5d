// Whose each entry of a batch is, once the layout is known.

import { mayBeWork, stampOn, type Entry } from './entries';
import { stemOf, type HandedIn } from './files';
import type { Batch } from './layout';
import { NamedStudents } from './plain-names';
import type { Platform, Stamp } from './platforms';
import type { QuestionNames } from './question-names';

export interface Student {
  readonly name: string;
  readonly id?: string;
  readonly isFromCanvas?: boolean;
  readonly isLate: boolean;
  /** Their `parts` are without what the platform put in front. */
  readonly files: readonly HandedIn[];
  /** The labels of their earlier attempts, and of the platform's receipt, which has whatever they typed into it. */
  readonly setAside?: readonly string[];
}

export interface Claim extends Stamp {
  readonly entry: Entry;
  /** Absent if the entry has no stamp. */
  readonly platform?: Platform;
}

/** An entry that is nobody's has no claim. */
export function claimsIn({ entries, platform, plainLayout }: Batch, questions: QuestionNames): Claim[] {
  const stamped: Claim[] = [];
  const unstamped: Entry[] = [];
  for (const entry of entries) {
    const stamp = platform && stampOn(entry, platform);
    if (stamp) stamped.push({ ...stamp, entry, platform });
    else unstamped.push(entry);
  }
  const named = new NamedStudents(plainLayout === 'names' ? unstamped : [], questions);
  const plain = unstamped.flatMap((entry): Claim[] => {
    if (entry.isFolder) return [{ name: entry.name, ownName: '', entry }];
    const name = named.ownerOf(entry) ?? (mayBeWork(entry, questions) ? stemOf(entry.name) : undefined);
    return name === undefined ? [] : [{ name, ownName: entry.name, entry }];
  });
  return [...(platform?.startsWithTitle ? withoutTitle(stamped) : stamped), ...plain];
}

/** The files as the student named them. */
export function filesOf({ entry, ownName, attempt }: Claim): HandedIn[] {
  return entry.files
    .filter(({ parts }) => parts.at(-1) !== '')
    .map((file) => ({ ...file, attempt, parts: [ownName, ...file.parts.slice(1)].filter(Boolean) }))
    .filter(({ parts }) => parts.length > 0);
}

/** A title and a user name may both have underscores, so the title is the words that every name starts with. */
function withoutTitle(claims: readonly Claim[]): Claim[] {
  const names = claims.map(({ name }) => name.split('_'));
  const isInTitle = (index: number): boolean =>
    names.every((words) => index < words.length - 1 && words[index] === names[0][index]);
  let titleLength = 0;
  while (names.length > 0 && isInTitle(titleLength)) titleLength++;
  return claims.map((claim, index) => {
    const userName = names[index].slice(titleLength).join('_');
    return { ...claim, name: userName, id: userName };
  });
}
