import type { Command } from 'commander';
import { firstWords } from '../../core/decide/words';
import { needsEscape, quote } from '../../core/symbols/spelling';
import { typedWord } from '../../core/symbols/typed-word';
import { addSourceOptions, budgetOf, SOURCE_HELP, wholeNumber, withExamples, type SourceOptions } from '../options';
import { writeLines } from '../output';
import { loadSource, machineOfSource } from '../source';
import { perform, printWarning } from '../terminal';

interface WordsOptions extends SourceOptions {
  readonly limit: number;
  readonly json?: boolean;
}

export function wordsCommand(program: Command): void {
  const command = program
    .command('words')
    .description('list accepted words, shortest first; a blank line is the empty word')
    .argument('<source>', SOURCE_HELP)
    .option('--limit <n>', 'how many at most', wholeNumber(0, 1_000_000), 20)
    .option('--json', 'print one array of words, each an array of symbols')
    .action(words);
  withExamples(addSourceOptions(command), "words '/(ab)*c?/' --limit 5", 'words a.fsa | fsa run b.fsa --words -');
}

async function words(argument: string, options: WordsOptions): Promise<void> {
  const { automaton } = machineOfSource(await loadSource(argument, options));
  const found = perform(firstWords(automaton, options.limit, budgetOf(options)), 'Listing words');
  if (options.json) return writeLines([JSON.stringify(found)]);
  const lines = found.map((word) => typedWord(word, automaton.classes.alphabet));
  const isUnprintable = (line: string): boolean =>
    Array.from(line).some((character) => /\p{C}/u.test(character) && needsEscape(character));
  if (lines.some(isUnprintable)) {
    printWarning('Words with control characters are shown in quotes, with escapes. Use --json for exact output.');
  }
  await writeLines(lines.map((line) => (isUnprintable(line) ? quote(line) : line)));
}
