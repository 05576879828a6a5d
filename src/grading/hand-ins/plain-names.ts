// Whose a loose file is, where no platform has named it.

import { groupBy } from '../../core/collections';
import { mayBeWork, mayHoldAllAnswers, type Entry } from './entries';
import { isZip, stemOf } from './files';
import { folded, withoutCopyMarks, type QuestionNames } from './question-names';

const SEPARATOR = / - |[ _.\\-]/g;

/** The students of files such as `lee_q1.jff`. */
export class NamedStudents {
  /** From a name's key to its first spelling. */
  private readonly spellings = new Map<string, string>();

  constructor(
    entries: readonly Entry[],
    private readonly questions: QuestionNames,
  ) {
    for (const entry of looseWork(entries, questions)) {
      const name = nameBeforeQuestion(entry, questions);
      if (name !== undefined && !this.spellings.has(keyOf(name))) this.spellings.set(keyOf(name), name);
    }
  }

  get count(): number {
    return this.spellings.size;
  }

  /** `lee.fsa` and `lee_notes.pdf` are Lee's too. `lee_ann.fsa` may be all of another student's work. */
  ownerOf(entry: Entry): string | undefined {
    const name = nameBeforeQuestion(entry, this.questions) ?? stemOf(entry.name);
    return this.spellings.get(keyOf(name)) ?? (mayHoldAllAnswers(entry) ? undefined : this.startOf(entry));
  }

  /** The longest of the students' names that a file's name starts with. */
  startOf(entry: Entry): string | undefined {
    if (entry.isFolder) return undefined;
    const stem = stemOf(entry.name);
    const longestFirst = [stem, ...splitsOf(stem).map(({ before }) => before)];
    return longestFirst.map((name) => this.spellings.get(keyOf(name))).find((name) => name !== undefined);
  }
}

/** Whether the loose files are named for a student and a question. With one question, a file is a whole submission. */
export function areNamedForQuestions(entries: readonly Entry[], questions: QuestionNames): boolean {
  const work = looseWork(entries, questions);
  if (questions.names.length === 1 || work.length === 0) return false;
  const students = new NamedStudents(entries, questions);
  const byOwner = groupBy(work, (entry) => students.startOf(entry));
  const hasOthers = byOwner.delete(undefined);
  return !hasOthers || [...byOwner.values()].some((files) => files.length > 1);
}

/** Whether a folder has only files such as `q1.jff`, or `HW1_q1.jff` and `HW1_q2.jff`, and nothing of others. */
export function areOneStudents(entries: readonly Entry[], questions: QuestionNames): boolean {
  if (entries.some(({ isFolder }) => isFolder)) return false;
  if (entries.filter(({ name }) => isZip(name)).length > 1) return false;
  const answers = looseWork(entries, questions).filter(({ name }) => !isZip(name));
  const prefixes = answers.map(({ name }) => {
    const question = questions.ofStem(stemOf(name));
    const stem = folded(stemOf(name));
    return question === undefined ? undefined : stem.slice(0, stem.lastIndexOf(folded(question)));
  });
  const haveOnePrefix = prefixes[0] !== undefined && prefixes.every((prefix) => prefix === prefixes[0]);
  return haveOnePrefix && (prefixes.length > 1 || prefixes[0] === '');
}

function looseWork(entries: readonly Entry[], questions: QuestionNames): Entry[] {
  return entries.filter((entry) => !entry.isFolder && mayBeWork(entry, questions));
}

/** `ann_silva.fsa` ends with the question `A` too, but not as a word of its own. */
function nameBeforeQuestion({ name }: Entry, questions: QuestionNames): string | undefined {
  const question = questions.ofStem(stemOf(name));
  if (question === undefined) return undefined;
  const isQuestion = (text: string): boolean =>
    [text, withoutCopyMarks(text)].some((spelling) => folded(spelling) === folded(question));
  return splitsOf(stemOf(name)).find(({ after }) => isQuestion(after))?.before;
}

/** No file system has longer names, and the work on a name is quadratic. */
const LONGEST_NAME = 255;

/** From the last separator to the first. */
function splitsOf(stem: string): { before: string; after: string }[] {
  const separators = [...stem.slice(0, LONGEST_NAME).matchAll(SEPARATOR)].filter(({ index }) => index > 0);
  return separators.reverse().map(({ index }) => ({ before: stem.slice(0, index), after: stem.slice(index) }));
}

/** Case is kept beyond ASCII: in a garbled name, `A` and `a` may be halves of different letters. */
function keyOf(name: string): string {
  return /^[ -~]*$/.test(name) ? name.toLowerCase() : name;
}
