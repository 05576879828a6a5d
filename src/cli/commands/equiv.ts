import type { Command } from 'commander';
import { findDifference } from '../../core/decide/compare';
import { spellWord } from '../../core/symbols/spelling';
import { CommandError, NO, YES } from '../command-error';
import { STANDARD_INPUT } from '../input';
import { addSourceOptions, budgetOf, SOURCE_HELP, withExamples, type SourceOptions } from '../options';
import { writeLines } from '../output';
import { loadSource, machineOfSource } from '../source';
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
  if ([first, second].every((argument) => argument.split('#')[0] === STANDARD_INPUT)) {
    throw new CommandError('Only one of the two can come from standard input.');
  }
  const [left, right] = [await loadSource(first, options), await loadSource(second, options)];
  const difference = perform(
    findDifference(machineOfSource(left).automaton, machineOfSource(right).automaton, budgetOf(options)),
    'Comparing',
  );
  process.exitCode = difference ? NO : YES;
  if (options.json) {
    return writeLines([
      JSON.stringify({ equivalent: !difference, witness: difference?.word, acceptedBy: difference?.acceptedBy }),
    ]);
  }
  const paint = painterFor(process.stdout);
  if (!difference) return writeLines([paint('green', 'equivalent')]);
  const [has, lacks] = difference.acceptedBy === 'left' ? [first, second] : [second, first];
  const { alphabet } = (difference.acceptedBy === 'left' ? left : right).language;
  await writeLines([
    `${paint('red', 'not equivalent')}: ${spellWord(difference.word, alphabet)} is in ${printable(has)} but not in ${printable(lacks)}`,
  ]);
}
