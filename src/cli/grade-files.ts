// Reads an exercise and its submissions from files, for `src/grading` to judge.

import { limitMessage } from '../checker/diagnostic';
import { LimitError } from '../core/limits';
import { Exercise, ExerciseError } from '../grading/exercise';
import type { GradedFile } from '../grading/grade';
import { parseSource } from '../syntax/services';
import { CommandError } from './command-error';
import { renderDiagnostics } from './excerpts';
import { FaultySource } from './fsa-source';
import { readText, withAdvice } from './input';
import { budgetOf, type SourceOptions } from './options';
import { loadFile, machineOfSource } from './source';
import { painterFor, perform } from './terminal';

export async function loadExercise(file: string, name: string, options: SourceOptions): Promise<Exercise> {
  const { text } = await readText(file);
  try {
    return new Exercise(file, parseSource(text), name, budgetOf(options));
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
    const status = error instanceof LimitError ? 'unknown' : 'error';
    return { file, warnings, ...exercise.ungraded(status, describeFault(error, file)) };
  }
}

function describeFault(error: unknown, file: string): string {
  if (error instanceof FaultySource) return error.firstMistake;
  if (error instanceof LimitError) return limitMessage('It could not be built', error);
  const { message } = error as Error;
  return message.startsWith(`${file}: `) ? message.slice(file.length + 2) : message;
}
