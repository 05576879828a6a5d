import type { Command } from 'commander';
import { counted } from '../../core/describe';
import { firstWordsOf } from '../../core/description/search';
import type { Alphabet } from '../../core/symbols/alphabet';
import { needsEscape, quote } from '../../core/symbols/spelling';
import type { Word } from '../../core/symbols/symbol-set';
import { typedWord } from '../../core/symbols/typed-word';
import { CommandError } from '../command-error';
import { addSourceOptions, budgetOf, SOURCE_HELP, wholeNumber, withExamples, type SourceOptions } from '../options';
import { writeLines } from '../output';
import { formOfSource, loadSource } from '../source';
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
  const source = await loadSource(argument, options);
  const search = firstWordsOf(formOfSource(source), options.limit, budgetOf(options));
  const { words: found, gaveUpAfter } = perform(search, 'Listing words');
  await (options.json ? writeLines([JSON.stringify(found)]) : writeWords(found, source.language.alphabet));
  if (gaveUpAfter === undefined) return;
  const known = `there is no other word of up to ${counted(Math.max(0, gaveUpAfter), 'symbol')}`;
  throw new CommandError(`too-large: The search stopped after ${counted(found.length, 'word')}: ${known}.`);
}

async function writeWords(found: readonly Word[], alphabet: Alphabet): Promise<void> {
  const lines = found.map((word) => typedWord(word, alphabet));
  const isUnprintable = (line: string): boolean =>
    Array.from(line).some((character) => /\p{C}/u.test(character) && needsEscape(character));
  if (lines.some(isUnprintable)) {
    printWarning('Words with control characters are shown in quotes, with escapes. Use --json for exact output.');
  }
  await writeLines(lines.map((line) => (isUnprintable(line) ? quote(line) : line)));
}
