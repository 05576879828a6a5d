import { Option, type Command } from 'commander';
import path from 'node:path';
import { EXTENSIONS, READABLE_FORMATS } from '../../formats/names';
import { NO, UNANSWERED, YES } from '../command-error';
import type { Grade } from '../grading/grader';
import { findFiles } from '../input';
import { addBudgetOptions, labelsOption, withExamples, type SourceOptions } from '../options';
import { writeJson, writeLines } from '../output';
import { painterFor, printWarning } from '../terminal';

interface GradeOptions extends SourceOptions {
  readonly as: string;
  readonly csv?: boolean;
  readonly json?: boolean;
  readonly output?: string;
}

/** A Markdown file in a folder is more often notes than a table. */
const SUBMISSION_EXTENSIONS = READABLE_FORMATS.filter((format) => format !== 'md').flatMap(
  (format) => EXTENSIONS[format],
);

export function gradeCommand(program: Command): void {
  const command = program
    .command('grade')
    .description("check each submission against a file's assertions")
    .argument('<spec>', 'a .fsa file with assertions about the language called --as')
    .argument('<submission...>', 'files in any readable format, or folders of them')
    .requiredOption('--as <name>', 'the language in the spec that each submission replaces')
    .addOption(new Option('--csv', 'print a row per submission, for a spreadsheet').conflicts('json'))
    .option('--json', 'print every verdict as JSON')
    .option('-o, --output <file>', 'write to a file')
    .addOption(labelsOption())
    .action(grade);
  withExamples(
    addBudgetOptions(command),
    'grade exercise.fsa --as Answer submissions/',
    'grade exercise.fsa --as Answer *.jff --csv -o grades.csv',
  );
}

async function grade(spec: string, paths: string[], options: GradeOptions): Promise<void> {
  const [{ Grader }, { gradesAsCsv, gradesAsTable }] = await Promise.all([
    import('../grading/grader'),
    import('../grading/report'),
  ]);
  const grader = await Grader.load(spec, options.as.normalize(), options);
  const grades: Grade[] = [];
  const isOwnFile = (file: string): boolean =>
    [spec, options.output].some((own) => own !== undefined && path.resolve(own) === path.resolve(file));
  const files = findFiles(paths, SUBMISSION_EXTENSIONS, (file) =>
    printWarning(`${file} is not graded, because of its extension.`),
  );
  for (const file of files) if (paths.includes(file) || !isOwnFile(file)) grades.push(await grader.grade(file));
  const has = (...statuses: Grade['status'][]): boolean => grades.some(({ status }) => statuses.includes(status));
  process.exitCode = has('fail', 'error') ? NO : has('unknown') ? UNANSWERED : YES;
  if (options.json) await writeJson(grades, options.output);
  else if (options.csv) await writeLines(gradesAsCsv(grades), options.output, '\ufeff');
  else {
    await writeLines(
      gradesAsTable(grades, options.output ? (_, text) => text : painterFor(process.stdout)),
      options.output,
    );
  }
}
