// Sorts the files of a class's downloads by student.

import { groupBy } from '../../core/collections';
import { counted } from '../../core/describe';
import { LimitError } from '../../core/limits';
import { compareNaturally } from '../../core/names';
import { FormatError } from '../../formats/format';
import type { UnusedFile } from '../course-grades';
import { ExerciseError } from '../judge';
import { claimsIn, filesOf, type Claim, type Student } from './claims';
import { COMMAND_LINE_ADVICE, PLAIN_LAYOUTS, type Advice, type DownloadOptions } from './download-options';
import { mayHoldAllAnswers } from './entries';
import { nameOf, outdated, readableFormatOf, stemOf, type Download, type HandedIn } from './files';
import { batchesOf, type Batch, type Survey } from './layout';
import { downloadsOf } from './paths';
import { PLATFORMS } from './platforms';
import type { QuestionNames } from './question-names';

export interface Roster {
  readonly students: readonly Student[];
  /** The files that belong to no student, or that a later attempt replaces. */
  readonly unused: readonly UnusedFile[];
  /** A sentence that says which layout the download was taken to have. */
  readonly readAs: string;
  readonly warnings: readonly string[];
}

export interface RosterOptions extends DownloadOptions {
  readonly advice?: Advice;
}

/** A claim, with what tells its student from all others. */
interface KeyedClaim extends Claim {
  readonly key: string;
  readonly section?: string;
}

export async function findStudents(
  given: readonly Download[],
  questions: QuestionNames,
  { layout, codePage, advice = COMMAND_LINE_ADVICE }: RosterOptions,
): Promise<Roster> {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const openZip = async (zip: HandedIn): Promise<HandedIn[]> => {
    const files = await filesInClassZip(zip, codePage);
    const doubt = `Some names in ${zip.label} are not in ${codePage ?? 'UTF-8'}, and are read as Western European.`;
    if (files.some(({ mayBeGarbled }) => mayBeGarbled)) warn(`${doubt} ${advice.codePage}`);
    return files;
  };
  const survey: Survey = { questions, chosen: layout, advice, openZip, warn };

  const claims: KeyedClaim[] = [];
  const unused: UnusedFile[] = [];
  const layouts = new Set<string>();
  for (const [index, download] of (await downloadsOf(given, survey)).entries()) {
    for (const batch of await batchesOf(download, survey)) {
      const found = claimsIn(batch, questions);
      for (const claim of found) claims.push(keyed(claim, index, download.place, batch.section));
      for (const file of unclaimed(batch, found)) unused.push(asNobodys(file));
      if (found.length > 0) layouts.add(titleOf(batch));
      const doubt = doubtAbout(batch, found, survey);
      if (doubt) warn(layout === undefined ? `${doubt} ${advice.layout}` : doubt);
    }
  }
  if (claims.length === 0) {
    throw new ExerciseError(
      `No submission was found: there is no folder, and no file that FSA reads. ${advice.layout}`,
    );
  }
  const groups = [...groupBy(withSectionsOfNamesakes(claims), ({ key }) => key).values()];
  const students = groups.map((own) => studentOf(own, unused)).sort((a, b) => compareNaturally(a.name, b.name));
  return { students, unused, warnings, readAs: `Read as ${[...layouts].join(', and as ')}.` };
}

export function asOneStudent(given: readonly Download[]): Roster {
  const student = { name: 'Submission', isLate: false, files: given.flatMap(({ files }) => files) };
  return { students: [student], unused: [], warnings: [], readAs: `Read as ${PLAIN_LAYOUTS.student.title}.` };
}

async function filesInClassZip(zip: HandedIn, codePage: string | undefined): Promise<HandedIn[]> {
  const { filesInZip, CLASS_ZIP } = await import('./zip');
  try {
    return await filesInZip(zip, CLASS_ZIP, codePage);
  } catch (error) {
    if (error instanceof LimitError) {
      throw new ExerciseError(`${zip.label}: ${error.message}, which is the limit. Unpack it, and grade the folder.`);
    }
    throw error instanceof FormatError ? new ExerciseError(`${zip.label}: ${error.message}`) : error;
  }
}

function titleOf({ platform, plainLayout }: Batch): string {
  return platform ? `a download from ${platform.title}` : PLAIN_LAYOUTS[plainLayout].title;
}

/** Without an id, two paths may each have an `alice`, and a name such as `hw` says little before it is `alice/hw`. */
function keyed(claim: Claim, pathIndex: number, place: string | undefined, section: string | undefined): KeyedClaim {
  const { name, id } = claim;
  if (id !== undefined) return { ...claim, key: JSON.stringify([claim.key ?? name, id, section]) };
  const fullName = place === undefined || name === place ? name : `${place}/${name}`;
  return { ...claim, name: fullName, section, key: JSON.stringify([name, pathIndex, section]) };
}

function withSectionsOfNamesakes(claims: readonly KeyedClaim[]): KeyedClaim[] {
  const byName = groupBy(claims, ({ name }) => name);
  return claims.map((claim) => {
    const isUnclear = claim.section !== undefined && byName.get(claim.name)!.some(({ key }) => key !== claim.key);
    return isUnclear ? { ...claim, name: `${claim.section}/${claim.name}` } : claim;
  });
}

/** Adds to `unused` the files that a later attempt replaces. */
function studentOf(claims: readonly Claim[], unused: UnusedFile[]): Student {
  const [{ name, id, platform }] = claims;
  const all = claims.flatMap(filesOf);
  // Files with different names may answer the same question too, which shows only when they are read.
  const rivals = groupBy(all, ({ parts }) => parts.join('/')).values();
  const replaced = new Set(
    platform?.keepsLastAttemptOnly ? outdated(all, claims) : [...rivals].flatMap((files) => outdated(files, files)),
  );
  for (const { label } of replaced) unused.push({ file: label, reason: 'A later attempt replaces it.' });
  const receipts = claims.filter(({ entry, ownName }) => !entry.isFolder && ownName === '');
  const lastReceipts = receipts.filter(({ attempt = 0 }) => claims.every((other) => (other.attempt ?? 0) <= attempt));
  return {
    name,
    id,
    isFromCanvas: platform === PLATFORMS.canvas,
    isLate: claims.some(({ isLate }) => isLate),
    files: all.filter((file) => !replaced.has(file)),
    setAside: [...replaced, ...lastReceipts.flatMap(({ entry }) => entry.files)].map(({ label }) => label),
  };
}

function unclaimed({ entries }: Batch, claims: readonly Claim[]): HandedIn[] {
  const claimed = new Set(claims.map(({ entry }) => entry));
  return entries.filter((entry) => !claimed.has(entry)).flatMap(({ files }) => files);
}

function asNobodys(file: HandedIn): UnusedFile {
  const why = readableFormatOf(nameOf(file))
    ? 'its name does not end with the name of a question'
    : 'is in no format that FSA reads';
  return { file: file.label, reason: `It belongs to no student, and ${why}.` };
}

/** Says so if part of a batch fits no layout. */
function doubtAbout({ platform }: Batch, claims: readonly Claim[], { questions, chosen }: Survey): string | undefined {
  const plain = claims.filter((claim) => !claim.platform);
  if (plain.length === 0) return undefined;
  const example = `\`${plain[0].entry.name}\``;
  if (platform) {
    const which = plain.length === 1 ? example : `${example} and ${counted(plain.length - 1, 'other')}`;
    return `${platform.title} did not name ${which}, so FSA reads that as it would in a plain folder.`;
  }
  const mayAnswer = ({ entry }: Claim): boolean =>
    mayHoldAllAnswers(entry) || questions.ofStem(stemOf(entry.name)) !== undefined;
  if (chosen !== undefined || questions.names.length === 1 || plain.some(mayAnswer)) return undefined;
  return `Names such as ${example} fit no layout that FSA knows, so each file is taken for a student.`;
}
