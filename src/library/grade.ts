import { LABEL_READINGS, type LabelReading } from '../formats/format';
import { gradeCourse } from '../grading/course';
import { allUnused } from '../grading/course-grades';
import type { StudentGrade } from '../grading/grade-json';
import { codePageNamed, EXPECTED_CODE_PAGE } from '../grading/hand-ins/code-pages';
import { LAYOUT_NAMES, LIBRARY_ADVICE, type LayoutName } from '../grading/hand-ins/download-options';
import { partsOf, withoutPassedOver, type Download, type HandedIn } from '../grading/hand-ins/files';
import { ExerciseError } from '../grading/judge';
import { gradebookAsJson } from '../grading/output/gradebook';
import { ANSWER_BUDGET } from '../grading/work-limit';
import { parseSource } from '../syntax/services';
import { FsaError, internals, type Limits } from './core';

/** The bytes of a zip, or files by their paths, such as `{ 'student-1/q1.jff': text }`. */
export type Submissions = Uint8Array | Readonly<Record<string, string | Uint8Array>>;

export interface GradeOptions extends Limits {
  /** What a JFLAP label such as `0,1` means. */
  readonly labels?: LabelReading;
  /** How the submissions are laid out. Without it, their names decide. */
  readonly layout?: LayoutName;
  /** Of the names in a zip that are not in UTF-8, such as `shift_jis`. */
  readonly codePage?: string;
  /** Told how the submissions were read, as in "Read as a download from Canvas." */
  readonly onLayout?: (sentence: string) => void;
  /** Told of each file that answered nothing, and of each doubt about the download or the homework. */
  readonly onWarning?: (message: string) => void;
}

/** Grades a class against the text of a homework. The result is that of `fsa grade --json`. */
export async function grade(
  homework: string,
  submissions: Submissions,
  { labels, layout, codePage, onLayout, onWarning, ...limits }: GradeOptions = {},
): Promise<StudentGrade[]> {
  internals.checkChoice('labels', labels, LABEL_READINGS);
  internals.checkChoice('layout', layout, LAYOUT_NAMES);
  const budget = internals.budgetFrom(limits);
  const answerBudget = limits.maxStates === undefined ? ANSWER_BUDGET : budget;
  try {
    const grades = await gradeCourse('The homework', parseSource(homework), [downloadOf(submissions)], {
      budget,
      answerBudget,
      labels,
      layout,
      codePage: codePage === undefined ? undefined : checkedCodePage(codePage),
      advice: LIBRARY_ADVICE,
    });
    onLayout?.(grades.readAs);
    for (const { file, reason } of allUnused(grades)) onWarning?.(`${file} answered nothing. ${reason}`);
    for (const warning of grades.warnings) onWarning?.(warning);
    return gradebookAsJson(grades);
  } catch (error) {
    if (!(error instanceof ExerciseError)) throw error;
    throw new FsaError(error.mistakes.at(0)?.code ?? 'invalid-input', error.withFirstMistake(homework));
  }
}

function checkedCodePage(given: string): string {
  const codePage = codePageNamed(String(given));
  if (codePage !== undefined) return codePage;
  throw new FsaError('invalid-input', `codePage is ${JSON.stringify(given)}, and not ${EXPECTED_CODE_PAGE}.`);
}

function downloadOf(submissions: Submissions): Download {
  if (ArrayBuffer.isView(submissions)) return { files: [fileOf('submissions.zip', submissions)] };
  const files = Object.entries(submissions).map(([path, content]) => fileOf(path, content));
  return { name: 'submissions', files: withoutPassedOver(files) };
}

function fileOf(path: string, content: string | Uint8Array): HandedIn {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return { label: path, parts: partsOf(path), size: bytes.length, read: () => Promise.resolve(bytes) };
}
