import type { Command } from 'commander';
import { counted } from '../../core/describe';
import { formatOfFile } from '../../formats/names';
import { CommandError, NO, UNANSWERED, YES } from '../command-error';
import { displayName, findFiles, readText } from '../input';
import { addBudgetOptions, budgetOf, withExamples, type BudgetOptions } from '../options';
import { writeJson } from '../output';
import { painterFor, perform, printError } from '../terminal';

interface CheckOptions extends BudgetOptions {
  readonly json?: boolean;
  readonly strict?: boolean;
}

export function checkCommand(program: Command): void {
  const command = program
    .command('check')
    .description('report mistakes and check the assertions in .fsa files')
    .argument('<path...>', 'files, folders to search, or - for standard input')
    .option('--json', 'print one array of diagnostics')
    .option('--strict', 'fail on warnings too')
    .action(check);
  withExamples(addBudgetOptions(command), 'check homework.fsa', 'check . --strict');
}

async function check(paths: string[], options: CheckOptions): Promise<void> {
  const { allDiagnostics, checkSource, locateAll, parseSource, renderDiagnostics } = await import('../language-tools');
  const paint = painterFor(process.stdout);
  const files = findFiles(paths, ['fsa']);
  const found: (ReturnType<typeof locateAll>[number] & { file: string })[] = [];
  let [unreadable, held] = [0, 0];
  for (const file of files) {
    try {
      if ((formatOfFile(file) ?? 'fsa') !== 'fsa') {
        throw new CommandError(
          `${file} is not .fsa text. Use fsa info to read it, or fsa convert to turn it into .fsa.`,
        );
      }
      const { text } = await readText(file);
      const model = checkSource(parseSource(text), { budget: budgetOf(options) });
      const diagnostics = perform(allDiagnostics(model), `Checking ${displayName(file)}`);
      for (const located of locateAll(text, diagnostics)) found.push({ file: displayName(file), ...located });
      const failed = diagnostics.filter(({ severity }) => severity === 'error');
      held += model.assertions.filter(
        ({ node, failures }) =>
          failures && !failed.some(({ span }) => node.start <= span.start && span.start < node.end),
      ).length;
      if (!options.json) process.stdout.write(renderDiagnostics(displayName(file), text, diagnostics, paint));
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      printError(error.message);
      unreadable++;
    }
  }

  const count = (severity: string): number => found.filter((item) => item.severity === severity).length;
  const isFault = found.some(
    ({ severity, code }) =>
      code !== 'too-large' && (severity === 'error' || (options.strict && severity === 'warning')),
  );
  process.exitCode = isFault ? NO : unreadable > 0 || found.some(({ code }) => code === 'too-large') ? UNANSWERED : YES;
  if (options.json) return writeJson(found);
  if (unreadable === files.length) return;
  const summary = `${counted(files.length - unreadable, 'file')} checked: ${counted(count('error'), 'error')}, ${counted(count('warning'), 'warning')}, ${counted(held, 'assertion holds', 'assertions hold')}.`;
  process.stdout.write(`${paint(process.exitCode === YES ? 'green' : 'red', summary)}\n`);
}
