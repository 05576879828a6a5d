// Reads an exercise and its submissions from files, for `src/grading` to judge.

import { limitMessage } from '../checker/diagnostic';
import { LimitError } from '../core/limits';
import { Exercise } from '../grading/exercise';
import type { GradedFile } from '../grading/grade';
import type { GradeStatus } from '../grading/grade-json';
import { ExerciseError, obstacleOf, type Obstacle } from '../grading/judge';
import { parseSource } from '../syntax/services';
import type { SourceFile } from '../syntax/tree';
import { CommandError, NO, UNANSWERED, YES } from './command-error';
import { renderDiagnostics } from './excerpts';
import { FaultySource } from './fsa-source';
import { readText, withAdvice } from './input';
import { budgetOf, type SourceOptions } from './options';
import { loadFile, machineOfSource } from './source';
import { painterFor, perform } from './terminal';

export async function loadExercise(file: string, name: string, options: SourceOptions): Promise<Exercise> {
  return withExerciseFile(file, (source) => new Exercise(file, source, name, budgetOf(options)));
}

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

/** Whatever goes wrong with one file becomes its grade, so that the rest of the class is still graded. */
export async function gradeFile(exercise: Exercise, file: string, options: SourceOptions): Promise<GradedFile> {
  const warnings: string[] = [];
  try {
    const source = await loadFile(file, options, {
      name: exercise.name,
      orOnly: true,
      isStrict: true,
      alphabet: exercise.alphabet,
      warn: (message, details) => warnings.push(withAdvice(message, details)),
    });
    const { automaton } = machineOfSource(source);
    const submission = { automaton, written: source.language.written, isMachine: source.isMachine };
    return { file, warnings, ...perform(exercise.grade(submission), `Grading ${file}`) };
  } catch (error) {
    return { file, warnings, ...exercise.ungraded(obstacleIn(file, error)) };
  }
}

export function exitStatusOf(grades: readonly { readonly status: GradeStatus }[]): number {
  const statuses = new Set(grades.map(({ status }) => status));
  if (statuses.has('fail') || statuses.has('error') || statuses.has('missing')) return NO;
  return statuses.has('unknown') ? UNANSWERED : YES;
}

function obstacleIn(file: string, error: unknown): Obstacle {
  if (error instanceof FaultySource) return { status: 'error', message: error.firstMistake };
  if (error instanceof LimitError) return { status: 'unknown', message: limitMessage('It could not be built', error) };
  if (!(error instanceof CommandError)) return obstacleOf(error);
  const { message } = error;
  return { status: 'error', message: message.startsWith(`${file}: `) ? message.slice(file.length + 2) : message };
}
