// Which platform wrote the names in a folder.

import { mayBeWork, stampOn, type Entry } from './entries';
import { nameOf } from './files';
import { NamedStudents } from './plain-names';
import { ALL_PLATFORMS, type Platform } from './platforms';
import type { QuestionNames } from './question-names';

/**
 * More than one, if the names do not tell. A student can imitate another platform in their own files, and not in the
 * others' files, so the platform that stamped them all is the true one.
 */
export function platformsOf(entries: readonly Entry[], questions: QuestionNames): Platform[] {
  const isStamped = (entry: Entry): boolean => ALL_PLATFORMS.some((platform) => stampOn(entry, platform));
  const plainWork = entries.filter((entry) => !isStamped(entry) && mayBeWork(entry, questions));
  // Beside `kim_q1.jff` and `lee_q1.jff`, `lee_2024_10_draft.jff` is Lee's own name for a file.
  const plainStudents = new NamedStudents(plainWork, questions);
  const isOwnName = (entry: Entry): boolean => plainStudents.count > 1 && plainStudents.startOf(entry) !== undefined;
  const stamped = entries.filter((entry) => isStamped(entry) && !isOwnName(entry));
  const stampedWork = stamped.filter((entry) => mayBeWork(entry, questions));

  const evidenceFor = ({ isVague }: Platform): Entry[] => (isVague && plainWork.length > 0 ? stampedWork : stamped);
  const present = ALL_PLATFORMS.filter((platform) => evidenceFor(platform).some((entry) => stampOn(entry, platform)));
  for (const toExplain of [stamped, stampedWork]) {
    const fitting = present.filter((platform) => toExplain.every((entry) => stampOn(entry, platform)));
    const precise = fitting.filter(({ isVague }) => !isVague);
    if (fitting.length > 0) return precise.length > 0 ? precise : fitting;
  }
  return present;
}

/** Whether a folder beside others holds a platform's class. A student's own `hw_2024_10_q1.jff` is not enough. */
export function holdsClass(entries: readonly Entry[], platform: Platform, questions: QuestionNames): boolean {
  if (!platform.isVague) return true;
  const stamped = entries.filter((entry) => stampOn(entry, platform));
  const varies = (field: 'name' | 'id'): boolean =>
    new Set(stamped.map((entry) => stampOn(entry, platform)![field])).size > 1;
  return varies('name') && varies('id') && stamped.some((entry) => mayBeWork(entry, questions));
}

export function hasOnlyStampedWork({ files }: Entry, questions: QuestionNames): boolean {
  const isStamped = (name: string): boolean => ALL_PLATFORMS.some(({ stampOf }) => stampOf(name));
  const work = files.filter((file) => mayBeWork({ name: nameOf(file), isFolder: false }, questions));
  return work.every(({ parts }) => parts.slice(1).some(isStamped));
}
