// `fsa grade` for a homework with questions.

import fs from 'node:fs';
import path from 'node:path';
import { counted } from '../core/describe';
import { filePrefix } from '../formats/registry';
import { gradeCourse, type CourseOptions } from '../grading/course';
import { allUnused, needsReview, whyNeedsReview, type CourseGrades } from '../grading/course-grades';
import type { DownloadOptions } from '../grading/hand-ins/download-options';
import { gradebookAsCsv, gradebookAsJson } from '../grading/output/gradebook';
import { gradescopeResults } from '../grading/output/gradescope';
import { CommandError, withFile, YES } from './command-error';
import { downloadsAt } from './downloads';
import { exitStatusOf, withExerciseFile } from './grade-files';
import { gradebookAsTable } from './gradebook-table';
import { expandWildcards } from './input';
import type { SourceOptions } from './options';
import { writeJson, writeLines } from './output';
import { painterFor, printWarning, showStatus, type Paint } from './terminal';
import { writeWhole } from './whole-file';

export interface CourseFlags extends SourceOptions, DownloadOptions {
  readonly csv?: boolean;
  readonly json?: boolean;
  readonly gradescope?: boolean;
  readonly feedback?: string;
  readonly output?: string;
}

export async function gradeHomework(
  file: string,
  paths: readonly string[],
  flags: CourseFlags,
  shared: CourseOptions,
): Promise<void> {
  const { output, feedback, gradescope, layout, codePage } = flags;
  const ownFiles = [file, output, feedback].filter((own) => own !== undefined);
  const downloads = downloadsAt(await expandWildcards(paths), ownFiles, codePage);
  const options = {
    ...shared,
    layout,
    codePage,
    isOneStudent: gradescope,
    onProgress: (graded: number, count: number) => showStatus(`Grading student ${graded + 1} of ${count}…`),
  };
  const grades = await withExerciseFile(file, (source) =>
    gradeCourse(path.basename(file), source, downloads, options),
  ).finally(() => showStatus(''));
  // The table says so itself, and what a program reads has no room for it.
  if (!gradescope && (flags.csv || flags.json || output !== undefined)) process.stderr.write(`${grades.readAs}\n`);
  await writeResults(grades, flags);
  const failures = feedback === undefined ? [] : await writeFeedback(grades, feedback);
  for (const warning of warningsOf(grades)) printWarning(warning);
  if (failures.length > 0) throw new CommandError(failures.join('\n'));
  process.exitCode = gradescope ? YES : exitStatusOf(grades.students.flatMap(({ answers }) => answers));
}

async function writeResults(grades: CourseGrades, { csv, json, gradescope, output }: CourseFlags): Promise<void> {
  const extension = path.extname(output ?? '').toLowerCase();
  if (gradescope) return writeJson(gradescopeResults(grades), output);
  if (json || (!csv && extension === '.json')) return writeJson(gradebookAsJson(grades), output);
  if (csv || extension === '.csv') return writeLines(gradebookAsCsv(grades), output, filePrefix('csv'));
  if (extension === '.html' || extension === '.htm') {
    const { reportRenderer } = await import('../grading/output/report');
    showStatus('Drawing the report…');
    const render = await reportRenderer(grades).finally(() => showStatus(''));
    return writeLines([render()], output);
  }
  const paint: Paint = output ? (_, text) => text : painterFor(process.stdout);
  return writeLines(gradebookAsTable(grades, paint), output);
}

/** Says which pages could not be written. They cost no other student theirs. */
async function writeFeedback(grades: CourseGrades, folder: string): Promise<string[]> {
  const { feedbackPages } = await import('../grading/output/feedback');
  withFile('write', folder, () => fs.mkdirSync(folder, { recursive: true }));
  const failures: string[] = [];
  for await (const { fileName, html } of feedbackPages(grades)) {
    showStatus(`Writing ${fileName}…`);
    await writeWhole(path.join(folder, fileName), [html]).catch(({ message }: Error) => failures.push(message));
  }
  showStatus('');
  return failures;
}

function warningsOf(grades: CourseGrades): string[] {
  const answers = grades.students.flatMap(({ name, answers }) => answers.map((answer) => ({ name, answer })));
  const about = ({ name, answer }: (typeof answers)[number], message: string): string =>
    `${name}, ${answer.question.name}: ${message}`;
  const doubts = answers.flatMap((entry) =>
    entry.answer.warnings.filter(({ aboutLabels }) => !aboutLabels).map(({ message }) => about(entry, message)),
  );
  const labelCount = answers.filter(({ answer }) => answer.warnings.some(({ aboutLabels }) => aboutLabels)).length;
  const labelAdvice = `In ${counted(labelCount, 'answer')}, a JFLAP label such as 0,1 is read as JFLAP reads it. If your class may write lists, add --labels list.`;
  return [
    ...allUnused(grades).map(({ file, reason }) => `${file} answered nothing. ${reason}`),
    ...doubts,
    ...(labelCount > 0 ? [labelAdvice] : []),
    ...grades.warnings,
    ...answers
      .filter(({ answer }) => needsReview(answer))
      .map((entry) => about(entry, `Mark it by hand. ${whyNeedsReview(entry.answer)}`)),
  ];
}
