// Decides how a download is laid out, from the outside in. It stops at the first level that has several students, so
// nothing in one student's folder or zip has a say.

import { listed } from '../../core/describe';
import { ExerciseError } from '../judge';
import type { Advice, LayoutName } from './download-options';
import { entriesIn, entriesOf, folderOf, mayBeWork, stampOn, type Entry } from './entries';
import { isZip, stemOf, type HandedIn, type PlacedDownload } from './files';
import { areNamedForQuestions, areOneStudents } from './plain-names';
import { hasOnlyStampedWork, holdsClass, platformsOf } from './platform-fit';
import { platformNamed, type Platform, type PlatformName } from './platforms';
import type { QuestionNames } from './question-names';

export type PlainLayout = Exclude<LayoutName, PlatformName>;

/** Entries that lie side by side, each of which is one student's or nobody's. */
export interface Batch {
  readonly entries: readonly Entry[];
  readonly platform?: Platform;
  /** For the entries that have no platform's stamp. */
  readonly plainLayout: PlainLayout;
  /** The folder that holds them, if the download has several such. */
  readonly section?: string;
}

export interface Survey {
  readonly questions: QuestionNames;
  readonly chosen?: LayoutName;
  readonly advice: Advice;
  readonly openZip: (zip: HandedIn) => Promise<HandedIn[]>;
  readonly warn: (message: string) => void;
}

/** Of wrapping folders and zips, and of sections. A zip can hold itself. */
const DEEPEST = 16;

export async function batchesOf(download: PlacedDownload, survey: Survey): Promise<Batch[]> {
  const { chosen } = survey;
  const outermost = entriesOf(download.files);
  const pathAsFolder = folderOf(download.name ?? 'Submission', outermost);
  if (chosen === 'student') return [{ entries: [pathAsFolder], plainLayout: 'student' }];
  if (download.name !== undefined && platformsIn([pathAsFolder], survey).length > 0) {
    return [batchOf([pathAsFolder], survey)];
  }

  const { entries, wrappers, documents } = await unwrapped(outermost, download, survey);
  const student = platformsIn(entries, survey).length === 0 && loneStudent(download, wrappers, entries, survey);
  const batches: Batch[] = student
    ? [{ entries: [folderOf(student, entries)], plainLayout: 'student' }]
    : classesIn(entries, survey);
  const wanted = platformNamed(chosen);
  if (wanted && !batches.some(({ platform }) => platform)) {
    const { title, example } = wanted;
    throw new ExerciseError(`No name in the download is like ${title}'s \`${example}\`. ${survey.advice.layout}`);
  }
  return [{ entries: documents, plainLayout: 'folders' }, ...batches];
}

/** Goes into each folder or zip that stands alone. `documents` are what lay beside them, such as a README. */
async function unwrapped(
  outermost: readonly Entry[],
  download: PlacedDownload,
  survey: Survey,
): Promise<{ entries: readonly Entry[]; wrappers: Entry[]; documents: Entry[] }> {
  const wrappers: Entry[] = [];
  let documents: Entry[] = [];
  let entries = outermost;
  while (wrappers.length < DEEPEST && platformsIn(entries, survey).length === 0) {
    const work = entries.filter((entry) => mayBeWork(entry, survey.questions));
    const [wrapper] = work;
    if (work.length !== 1 || !(wrapper.isFolder || isZip(wrapper.name))) break;
    const inside = wrapper.isFolder ? entriesIn(wrapper) : await entriesInLoneZip(wrapper, download, survey);
    if (!inside) break;
    wrappers.push(wrapper);
    documents = documents.concat(entries.filter((entry) => entry !== wrapper));
    entries = inside;
  }
  return { entries, wrappers, documents };
}

/** Undefined if the zip is better taken for a student's: a broken one must not stop the other paths' students. */
async function entriesInLoneZip(zip: Entry, { place }: PlacedDownload, survey: Survey): Promise<Entry[] | undefined> {
  if (place === undefined) return entriesOf(await survey.openZip(zip.files[0]));
  try {
    const entries = entriesOf(await survey.openZip(zip.files[0]));
    return platformsIn(entries, survey).length === 1 ? entries : undefined;
  } catch (error) {
    if (error instanceof ExerciseError) return undefined;
    throw error;
  }
}

/** The student's name, if the download has the work of only one. */
function loneStudent(
  download: PlacedDownload,
  wrappers: readonly Entry[],
  entries: readonly Entry[],
  { questions, chosen }: Survey,
): string | undefined {
  const holder = wrappers.find(({ isFolder }) => !isFolder) ?? wrappers.at(-1);
  const name = holder && (holder.isFolder ? holder.name : stemOf(holder.name));
  const work = entries.filter((entry) => mayBeWork(entry, questions));
  if (chosen === 'folders') return holder?.isFolder && !work.some(({ isFolder }) => isFolder) ? name : undefined;
  if (chosen !== undefined) return undefined;
  if (areOneStudents(entries, questions)) return name ?? download.name;
  // `lee/hw.fsa` is Lee's, and `class/lee.fsa` in `class.zip` is Lee's too.
  return work.length === 1 && download.place === undefined && name !== download.name ? name : undefined;
}

/** The entries as one batch, or a batch for each of the sections among them. */
function classesIn(entries: readonly Entry[], survey: Survey, section?: string, depth = 0): Batch[] {
  if (platformsIn(entries, survey).length > 0) return [batchOf(entries, survey, section)];
  const { sections, areEnough } = sectionsAmong(entries, survey, depth);
  if (!areEnough) {
    for (const { name } of sections) {
      survey.warn(
        `\`${name}\` is read as one student's folder, though it holds names like a platform's. ${survey.advice.layout}`,
      );
    }
    return [batchOf(entries, survey, section)];
  }
  const others = entries.filter((entry) => !sections.includes(entry));
  const inner = sections.flatMap((folder) =>
    classesIn(entriesIn(folder), survey, section ? `${section}/${folder.name}` : folder.name, depth + 1),
  );
  return [...inner, batchOf(others, survey, section)];
}

/**
 * One student can make their own folder look like a section of a course, so most of the entries have to be sections.
 * Loose files, such as a solution, do not outvote folders that hold nothing but a platform's names.
 */
function sectionsAmong(
  entries: readonly Entry[],
  survey: Survey,
  depth: number,
): { sections: Entry[]; areEnough: boolean } {
  const { questions, chosen } = survey;
  const isSection = (folder: Entry): boolean => {
    const inside = entriesIn(folder);
    const platforms = platformsIn(inside, survey);
    if (platforms.length === 0) return sectionsAmong(inside, survey, depth + 1).areEnough;
    return chosen !== undefined || platforms.some((platform) => holdsClass(inside, platform, questions));
  };
  const work = entries.filter((entry) => mayBeWork(entry, questions));
  const sections = depth < DEEPEST ? work.filter((entry) => entry.isFolder && isSection(entry)) : [];
  if (sections.length === 0) return { sections, areEnough: false };
  const areAllFolders = sections.length === work.filter(({ isFolder }) => isFolder).length;
  const isSure =
    chosen !== undefined || (areAllFolders && sections.every((folder) => hasOnlyStampedWork(folder, questions)));
  return { sections, areEnough: isSure || sections.length > work.length / 2 };
}

function batchOf(entries: readonly Entry[], survey: Survey, section?: string): Batch {
  const { questions, chosen, advice } = survey;
  const platforms = platformsIn(entries, survey);
  if (platforms.length > 1) {
    const examples = platforms.map((platform) => `${platform.title} (\`${exampleOf(platform, platforms, entries)}\`)`);
    throw new ExerciseError(`The names in the download fit ${listed(examples)}. ${advice.layout}`);
  }
  const platform = platforms.at(0);
  const unstamped = entries.filter((entry) => !platform || !stampOn(entry, platform));
  const isByName = chosen === 'names' || (chosen !== 'folders' && areNamedForQuestions(unstamped, questions));
  return { entries, platform, section, plainLayout: isByName ? 'names' : 'folders' };
}

/** Best is a name that no rival explains. */
function exampleOf(platform: Platform, rivals: readonly Platform[], entries: readonly Entry[]): string {
  const stamped = entries.filter((entry) => stampOn(entry, platform));
  const telling = stamped.find((entry) => rivals.every((rival) => rival === platform || !stampOn(entry, rival)));
  return (telling ?? stamped[0]).name;
}

function platformsIn(entries: readonly Entry[], { questions, chosen }: Survey): Platform[] {
  if (chosen === undefined) return platformsOf(entries, questions);
  const platform = platformNamed(chosen);
  return platform && entries.some((entry) => stampOn(entry, platform)) ? [platform] : [];
}
