import { InvalidArgumentError, Option, type Command } from 'commander';
import { formatCount } from '../../core/limits';
import { codePageNamed, EXPECTED_CODE_PAGE } from '../../grading/hand-ins/code-pages';
import { LAYOUT_NAMES } from '../../grading/hand-ins/download-options';
import { ANSWER_BUDGET } from '../../grading/work-limit';
import type { CourseFlags } from '../grade-course';
import { expandWildcards } from '../input';
import { addBudgetOptions, budgetOf, labelsOption, withExamples } from '../options';
import { noteAsRead, refuseIfRead } from '../read-files';

interface GradeOptions extends CourseFlags {
  readonly as?: string;
}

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
    .addOption(
      new Option('--layout <layout>', 'how the submissions are laid out, where their names do not say')
        .choices(LAYOUT_NAMES)
        .conflicts(['as', 'gradescope']),
    )
    .addOption(
      new Option('--code-page <name>', 'of the names in a zip, such as shift_jis')
        .argParser(readCodePage)
        .conflicts('as'),
    )
    .action(grade);
  addBudgetOptions(command).addHelpText(
    'after',
    `\nEach answer may have ${formatCount(ANSWER_BUDGET.maxStates)} states, unless --max-states is given.`,
  );
  withExamples(
    command,
    'grade homework.fsa submissions.zip --csv -o grades.csv',
    'grade homework.fsa submissions.zip -o report.html --feedback feedback/',
    'grade exercise.fsa --as Answer *.jff',
  );
}

function readCodePage(text: string): string {
  const codePage = codePageNamed(text);
  if (codePage === undefined) throw new InvalidArgumentError(`Expected ${EXPECTED_CODE_PAGE}.`);
  return codePage;
}

async function grade(spec: string, paths: string[], flags: GradeOptions, command: Command): Promise<void> {
  // Grading takes a while, so an output that would be refused is refused first.
  noteAsRead(spec);
  refuseIfRead(flags.output);
  const { refuseOutputsOverWork } = await import('../grade-outputs');
  refuseOutputsOverWork([flags.output, flags.feedback], await expandWildcards(paths));
  const hasOwnLimit = command.getOptionValueSource('maxStates') === 'cli';
  const budget = budgetOf(flags);
  const options = { budget, answerBudget: hasOwnLimit ? budget : ANSWER_BUDGET, labels: flags.labels };
  if (flags.as === undefined) return (await import('../grade-course')).gradeHomework(spec, paths, flags, options);
  return (await import('../grade-exercise')).gradeExercise(spec, flags.as.normalize(), paths, flags, options);
}
