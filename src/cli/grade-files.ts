// What the commands that take a homework or an exercise share.

import type { GradeStatus } from '../grading/grade-json';
import { ExerciseError } from '../grading/judge';
import { parseSource } from '../syntax/services';
import type { SourceFile } from '../syntax/tree';
import { CommandError, NO, UNANSWERED, YES } from './command-error';
import { renderDiagnostics } from './excerpts';
import { readText } from './input';
import { painterFor } from './terminal';

/** Shows the mistakes for which the file is refused. */
export async function withExerciseFile<T>(file: string, use: (source: SourceFile) => T | Promise<T>): Promise<T> {
  const { text } = await readText(file);
  try {
    return await use(parseSource(text));
  } catch (error) {
    if (!(error instanceof ExerciseError)) throw error;
    throw new CommandError(error.message, renderDiagnostics(file, text, error.mistakes, painterFor(process.stderr)));
  }
}

export function exitStatusOf(grades: readonly { readonly status: GradeStatus }[]): number {
  const statuses = new Set(grades.map(({ status }) => status));
  if (statuses.has('fail') || statuses.has('error') || statuses.has('missing')) return NO;
  return statuses.has('unknown') ? UNANSWERED : YES;
}
