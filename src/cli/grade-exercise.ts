// `fsa grade --as`, in which each file is a student who answers one question.

import type { Task } from '../core/task';
import { FormatError } from '../formats/format';
import { filePrefix } from '../formats/registry';
import { markStudent, type CourseOptions } from '../grading/course';
import type { MarkedAnswer } from '../grading/course-grades';
import { loadExercise } from '../grading/exercise';
import { gradedFileOf, type GradedFile } from '../grading/grade';
import { QuestionNames } from '../grading/hand-ins/question-names';
import type { Homework } from '../grading/homework';
import { obstacleOf } from '../grading/judge';
import { unmarked } from '../grading/marking';
import { gradesAsCsv, gradesAsJson } from '../grading/reports';
import { CommandError } from './command-error';
import type { CourseFlags } from './grade-course';
import { exitStatusOf, withExerciseFile } from './grade-files';
import { gradesAsTable } from './grade-table';
import { withAdvice } from './input';
import { writeJson, writeLines } from './output';
import { findSubmissions, handedInAs } from './single-submissions';
import { painterFor, perform, printWarning, type Paint } from './terminal';

/** `name` is the language in `spec` that each submission replaces. */
export async function gradeExercise(
  spec: string,
  name: string,
  paths: readonly string[],
  flags: CourseFlags,
  options: CourseOptions,
): Promise<void> {
  const homework = await withExerciseFile(spec, (source) =>
    perform(loadExercise(spec, source, name, options.budget), `Checking ${spec}`),
  );
  const grades: GradedFile[] = [];
  for (const file of await findSubmissions(spec, paths, flags.output)) {
    const answer = await markFile(homework, file, options);
    grades.push(gradedFileOf(file, answer, (warning) => withAdvice(warning.message, warning)));
  }
  process.exitCode = exitStatusOf(grades);
  await report(grades, flags);
}

async function markFile(homework: Homework, file: string, options: CourseOptions): Promise<MarkedAnswer> {
  const { questions } = homework;
  const reading = {
    questions,
    names: new QuestionNames([questions[0].name]),
    budget: options.answerBudget,
    labels: options.labels,
    run: <T>(task: Task<T>) => Promise.resolve(perform(task, `Grading ${file}`)),
  };
  try {
    const student = { name: file, isLate: false, files: await handedInAs(file) };
    return (await markStudent(homework, student, reading)).answers[0];
  } catch (error) {
    const fault = error instanceof CommandError ? new FormatError(error.message) : error;
    return unmarked(questions[0], { warnings: [], obstacle: obstacleOf(fault) });
  }
}

function report(grades: readonly GradedFile[], { json, csv, output }: CourseFlags): Promise<void> {
  if (json) return writeJson(gradesAsJson(grades), output);
  if (csv) return writeLines(gradesAsCsv(grades), output, filePrefix('csv'));
  if (/\.(?:csv|json|html?)$/i.test(output ?? '')) {
    printWarning(`${output} gets a plain table. With --as, only --csv or --json chooses another format.`);
  }
  const paint: Paint = output ? (_, text) => text : painterFor(process.stdout);
  return writeLines(gradesAsTable(grades, paint), output);
}
