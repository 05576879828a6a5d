import type { Command } from 'commander';
import fs from 'node:fs';
import path from 'node:path';
import { addBudgetOptions, budgetOf, labelsOption, withExamples, type SourceOptions } from '../options';
import { refuseIfRead } from '../read-files';
import { perform, printWarning } from '../terminal';
import { writeWhole } from '../whole-file';

interface AutograderOptions extends SourceOptions {
  readonly output: string;
}

/** The files beside the running command that grading needs. */
const BUNDLE = ['fsa.js', 'command.js', 'graphviz.js', 'THIRD-PARTY-NOTICES.txt'];

export function autograderCommand(program: Command): void {
  const command = program
    .command('autograder')
    .description('write a Gradescope autograder for a homework')
    .argument('<homework>', 'a .fsa file with questions')
    .option('-o, --output <file>', 'the zip to write', 'autograder.zip')
    .addOption(labelsOption())
    .action(writeAutograder);
  withExamples(addBudgetOptions(command), 'autograder homework.fsa -o autograder.zip');
}

async function writeAutograder(file: string, options: AutograderOptions, command: Command): Promise<void> {
  const { withExerciseFile } = await import('../grade-files');
  const { loadHomework } = await import('../../grading/homework');
  const { runScript, SETUP_SCRIPT } = await import('../../grading/output/gradescope');
  const { zipOf } = await import('../../grading/hand-ins/zip');
  const { source, warnings } = await withExerciseFile(file, (parsed) =>
    perform(loadHomework(file, parsed, budgetOf(options)), `Checking ${file}`),
  );
  refuseIfRead(options.output);
  for (const warning of warnings) printWarning(warning);

  const flags = options.labels ? ['--labels', options.labels] : [];
  if (command.getOptionValueSource('maxStates') === 'cli') flags.push('--max-states', String(options.maxStates));
  if (command.getOptionValueSource('maxRegexLength') === 'cli') {
    flags.push('--max-regex-length', String(options.maxRegexLength));
  }
  const zip = await zipOf([
    { name: 'setup.sh', bytes: Buffer.from(SETUP_SCRIPT), isExecutable: true },
    { name: 'run_autograder', bytes: Buffer.from(runScript(flags)), isExecutable: true },
    { name: 'homework.fsa', bytes: Buffer.from(source.text) },
    ...BUNDLE.map((name) => ({ name: `fsa/${name}`, bytes: fs.readFileSync(path.join(__dirname, name)) })),
  ]);
  await writeWhole(options.output, [zip]);
}
