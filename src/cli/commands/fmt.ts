import type { Command } from 'commander';
import { encodeLike } from '../../formats/encoding';
import { CommandError, NO, UNANSWERED, YES } from '../command-error';
import { displayName, findFiles, readText, STANDARD_INPUT } from '../input';
import { withExamples } from '../options';
import { printable, printError, printWarning } from '../terminal';
import { writeWhole } from '../whole-file';

export function fmtCommand(program: Command): void {
  const command = program
    .command('fmt')
    .description('format .fsa files in place')
    .argument('<path...>', 'files, folders to search, or - to format standard input to standard output')
    .option('--check', 'change nothing, and fail if a file is not formatted')
    .action(fmt);
  withExamples(command, 'fmt homework.fsa', 'fmt . --check');
}

async function fmt(paths: string[], { check }: { check?: boolean }): Promise<void> {
  let status = YES;
  for (const file of await findFiles(paths, ['fsa'])) {
    try {
      const differs = await formatFile(file, check === true);
      if (differs && check) status = Math.max(status, NO);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      printError(error.message);
      status = UNANSWERED;
    }
  }
  process.exitCode = status;
}

/** True if the file was not yet formatted. */
async function formatFile(file: string, checkOnly: boolean): Promise<boolean> {
  const { applyEdits, formatSource, parseSource } = await import('../language-tools');
  const decoded = await readText(file);
  const source = parseSource(decoded.text);
  if (source.problems.length > 0 && source.declarations.length === 0) {
    throw new CommandError(`${displayName(file)} was left alone: ${source.problems[0].message}`);
  }
  if (source.problems.length > 0) {
    printWarning(`${displayName(file)} has syntax errors, and those lines stay as they are. See them with fsa check.`);
  }
  const formatted = applyEdits(decoded.text, formatSource(source));
  const differs = formatted !== decoded.text;
  if (file === STANDARD_INPUT && !checkOnly) process.stdout.write(formatted);
  else if (differs) {
    if (!checkOnly) await writeWhole(file, [encodeLike(decoded, formatted)]);
    process.stdout.write(`${printable(displayName(file))}${checkOnly ? ' is not formatted' : ''}\n`);
  }
  return differs;
}
