// What every run of the command shares: its help, and how it ends.

import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { limitMessage } from '../checker/diagnostic';
import { LimitError } from '../core/limits';
import { WordError } from '../core/symbols/word-text';
import { FormatError } from '../formats/format';
import { CommandError, UNANSWERED, YES } from './command-error';
import { SOURCE_HELP, withExamples } from './options';
import { printError } from './terminal';

export function runProgram(commands: readonly ((program: Command) => void)[]): void {
  // A reader such as `head` may close a pipe once it has enough. The command still owes its files and its status.
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    report(new CommandError(`Cannot write the output: ${error.message}.`));
    process.exit();
  });
  createProgram(commands).parseAsync().catch(report);
}

function createProgram(commands: readonly ((program: Command) => void)[]): Command {
  const program = new Command('fsa')
    .description('Check, convert and compare finite automata and regular expressions.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see what this command takes.');
  for (const addTo of commands) addTo(program);
  program.addHelpText(
    'after',
    `\nA source is ${SOURCE_HELP}.\nExit status: 0 for yes, 1 for no, 2 if there is no answer.`,
  );
  return withExamples(
    program,
    'check homework/',
    'minimize machine.jff --to tikz',
    "equiv '/(a|b)*abb/' answer.fsa#Mine",
  );
}

function report(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? YES : UNANSWERED;
    return;
  }
  process.exitCode = UNANSWERED;
  if (error instanceof CommandError) process.stderr.write(error.details);
  printError(messageOf(error));
}

function messageOf(error: unknown): string {
  if (error instanceof CommandError || error instanceof FormatError || error instanceof WordError) return error.message;
  if (error instanceof LimitError) return `${error.code}: ${limitMessage('There is no answer', error)}`;
  if (error instanceof RangeError && /alloc|length/i.test(error.message)) {
    return 'too-large: There is no answer: it needs more memory than this machine has.';
  }
  return `FSA failed unexpectedly, which is a bug in it: ${error instanceof Error ? error.message : String(error)}`;
}
