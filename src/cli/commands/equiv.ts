import type { Command } from 'commander';
import { differenceOf } from '../../core/description/decide';
import { spellWord } from '../../core/symbols/spelling';
import { NO, YES } from '../command-error';
import { checkNotBothStandardInput } from '../input';
import { addSourceOptions, budgetOf, SOURCE_HELP, withExamples, type SourceOptions } from '../options';
import { writeLines } from '../output';
import { formOfSource, loadSource } from '../source';
import { painterFor, perform, printable } from '../terminal';

export function equivCommand(program: Command): void {
  const command = program
    .command('equiv')
    .description('say whether two languages are equal, or give a shortest word that is in only one')
    .argument('<a>', SOURCE_HELP)
    .argument('<b>', 'another source')
    .option('--json', 'print the answer as JSON')
    .action(equiv);
  withExamples(
    addSourceOptions(command),
    'equiv answer.jff solution.fsa',
    "equiv '/\\d+(\\.\\d+)?/' '/\\d*\\.?\\d+/'",
    "equiv '/[^a]*/' '/.*/' --over unicode",
  );
}

async function equiv(first: string, second: string, options: SourceOptions & { json?: boolean }): Promise<void> {
  checkNotBothStandardInput(first, second);
  const left = await loadSource(first, options);
  const right = await loadSource(second, options);
  const search = differenceOf(formOfSource(left), formOfSource(right), budgetOf(options));
  const difference = perform(search, 'Comparing');
  process.exitCode = difference ? NO : YES;
  if (options.json) {
    const answer = { equivalent: !difference, witness: difference?.word, acceptedBy: difference?.acceptedBy };
    return writeLines([JSON.stringify(answer)]);
  }
  const paint = painterFor(process.stdout);
  if (!difference) return writeLines([paint('green', 'equivalent')]);
  const isInLeft = difference.acceptedBy === 'left';
  const has = printable(isInLeft ? first : second);
  const lacks = printable(isInLeft ? second : first);
  const word = spellWord(difference.word, (isInLeft ? left : right).language.alphabet);
  await writeLines([`${paint('red', 'not equivalent')}: ${word} is in ${has} but not in ${lacks}`]);
}
