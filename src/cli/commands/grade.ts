import { Option, type Command } from 'commander';
import path from 'node:path';
import { formatCount } from '../../core/limits';
import { EXTENSIONS, READABLE_FORMATS, WRITE_UPS } from '../../formats/names';
import { filePrefix } from '../../formats/registry';
import type { GradedFile } from '../../grading/grade';
import { ANSWER_BUDGET } from '../../grading/work-limit';
import type { CourseFlags } from '../grade-course';
import { gradesAsTable } from '../grade-table';
import { findFiles } from '../input';
import { addBudgetOptions, labelsOption, withExamples } from '../options';
import { writeJson, writeLines } from '../output';
import { painterFor, printWarning, type Paint } from '../terminal';

interface GradeOptions extends CourseFlags {
  readonly as?: string;
}

const SUBMISSION_EXTENSIONS = READABLE_FORMATS.filter((format) => !WRITE_UPS.includes(format)).flatMap(
  (format) => EXTENSIONS[format],
);

export function gradeCommand(program: Command): void {
  const command = program
    .command('grade')
    .description("check each student's answers against a homework's assertions")
    .argument('<spec>', 'a .fsa file with questions, or with assertions about the language called --as')
    .argument('<submission...>', 'folders, zips, or files in any readable format')
    .option('--as <name>', 'the language in the spec that each submission replaces')
    .addOption(new Option('--csv', 'print a row per student, for a spreadsheet').conflicts('json'))
    .option('--json', 'print every verdict as JSON')
    .addOption(new Option('--gradescope', "print one submission's results.json").conflicts(['as', 'csv', 'json']))
    .addOption(new Option('--feedback <folder>', 'also write a page for each student').conflicts('as'))
    .option('-o, --output <file>', 'write to a file; with questions, FILE.html is the report')
    .addOption(labelsOption())
    .action(grade);
  addBudgetOptions(command).addHelpText(
    'after',
    `\nWith questions, each answer may have ${formatCount(ANSWER_BUDGET.maxStates)} states, unless --max-states is given.`,
  );
  withExamples(
    command,
    'grade homework.fsa submissions.zip --csv -o grades.csv',
    'grade homework.fsa submissions.zip -o report.html --feedback feedback/',
    'grade exercise.fsa --as Answer *.jff',
  );
}

async function grade(spec: string, paths: string[], options: GradeOptions, command: Command): Promise<void> {
  if (options.as === undefined) {
    const { gradeHomework } = await import('../grade-course');
    return gradeHomework(spec, paths, options, command.getOptionValueSource('maxStates') === 'cli');
  }
  const { exitStatusOf, gradeFile, loadExercise } = await import('../grade-files');
  const exercise = await loadExercise(spec, options.as.normalize(), options);
  const grades: GradedFile[] = [];
  for (const file of await findSubmissions(spec, paths, options)) grades.push(await gradeFile(exercise, file, options));
  process.exitCode = exitStatusOf(grades);
  await report(grades, options);
}

/** The exercise and the report may lie among the submissions, and count only if they are given by name. */
async function findSubmissions(spec: string, paths: string[], { output }: GradeOptions): Promise<string[]> {
  const ownFiles = [spec, output].filter((file) => file !== undefined).map((file) => path.resolve(file));
  const warnOfSkip = (file: string): void => printWarning(`${file} is not graded, because of its extension.`);
  const found = await findFiles(paths, SUBMISSION_EXTENSIONS, warnOfSkip);
  const zips = found.filter((file) => /\.zip$/i.test(file));
  for (const zip of zips) printWarning(`With --as, no zip is opened. Unpack ${zip}, and give its folder.`);
  return found.filter((file) => paths.includes(file) || !ownFiles.includes(path.resolve(file)));
}

async function report(grades: readonly GradedFile[], { json, csv, output }: GradeOptions): Promise<void> {
  const { gradesAsCsv, gradesAsJson } = await import('../../grading/reports');
  if (json) return writeJson(gradesAsJson(grades), output);
  if (csv) return writeLines(gradesAsCsv(grades), output, filePrefix('csv'));
  if (/\.(?:csv|json|html?)$/i.test(output ?? '')) {
    printWarning(`${output} gets a plain table. With --as, only --csv or --json chooses another format.`);
  }
  const paint: Paint = output ? (_, text) => text : painterFor(process.stdout);
  return writeLines(gradesAsTable(grades, paint), output);
}
