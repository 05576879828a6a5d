import { Option, type Command } from 'commander';
import { NO, UNANSWERED, YES } from '../failure';
import type { Grade } from '../grading/grader';
import { findFiles } from '../input';
import { addBudgetOptions, labelsOption, withExamples, type SourceOptions } from '../options';
import { writeJson, writeLines } from '../output';
import { painterFor } from '../terminal';

interface GradeOptions extends SourceOptions {
  readonly as: string;
  readonly csv?: boolean;
  readonly json?: boolean;
  readonly output?: string;
}

/** Far above any homework, and low enough that a runaway submission costs a class about a second. */
const STATES_PER_SUBMISSION = 1_000_000;

export function gradeCommand(program: Command): void {
  const command = program.command('grade')
    .description("check each submission against a file's assertions")
    .argument('<spec>', 'a .fsa file with assertions about the language called --as')
    .argument('<submission...>', 'files in any readable format, or folders of .fsa, .jff and .jflap files')
    .requiredOption('--as <name>', 'the language in the spec that each submission replaces')
    .addOption(new Option('--csv', 'print a row per submission, for a spreadsheet').conflicts('json'))
    .option('--json', 'print every verdict as JSON')
    .option('-o, --output <file>', 'write to a file')
    .addOption(labelsOption())
    .action(grade);
  withExamples(addBudgetOptions(command, STATES_PER_SUBMISSION), 'grade exercise.fsa --as Answer submissions/', 'grade exercise.fsa --as Answer *.jff --csv -o grades.csv');
}

async function grade(spec: string, paths: string[], options: GradeOptions): Promise<void> {
  const [{ Grader }, { gradesAsCsv, gradesAsTable }] = await Promise.all([import('../grading/grader'), import('../grading/report')]);
  const grader = await Grader.load(spec, options.as.normalize(), options);
  const grades: Grade[] = [];
  for (const file of findFiles(paths, ['fsa', 'jff', 'jflap'])) if (paths.includes(file) || !grader.isSpec(file)) grades.push(await grader.grade(file));
  const has = (...statuses: Grade['status'][]): boolean => grades.some(({ status }) => statuses.includes(status));
  process.exitCode = has('fail', 'error') ? NO : has('unknown') ? UNANSWERED : YES;
  if (options.json) await writeJson(grades, options.output);
  else if (options.csv) await writeLines(gradesAsCsv(grades), options.output, '\ufeff');
  else await writeLines(gradesAsTable(grades, options.output ? (_, text) => text : painterFor(process.stdout)), options.output);
}
