import type { Command } from 'commander';
import type { Automaton } from '../../core/automaton';
import { automatonIn } from '../../core/description/description';
import { isMember } from '../../core/description/evaluator';
import { trace } from '../../core/run';
import { quote, showSymbol, spellWord } from '../../core/symbols/spelling';
import type { Word } from '../../core/symbols/symbol-set';
import { hasPowers, readTypedWord, readWordWithPowers } from '../../core/symbols/typed-word';
import { runToEnd } from '../../core/task';
import { showStates } from '../../diagram/transition-table';
import { CommandError, NO } from '../command-error';
import { readsStandardInput, readText, STANDARD_INPUT } from '../input';
import { addSourceOptions, SOURCE_HELP, withExamples, type SourceOptions } from '../options';
import { writeLines } from '../output';
import { formOfSource, loadSource } from '../source';
import { painterFor, printWarning } from '../terminal';

interface RunOptions extends SourceOptions {
  readonly trace?: boolean;
  readonly powers?: boolean;
  readonly words?: string;
}

export function runCommand(program: Command): void {
  const command = program
    .command('run')
    .description('say whether each word is accepted')
    .argument('<source>', SOURCE_HELP)
    .argument('[word...]', "'' is the empty word; where symbols are long, spaces separate them")
    .option('--trace', 'show the states after each symbol')
    .option('--words <file>', 'read words from a file, one a line')
    .option('--powers', 'read a^5 and a⁵ as aaaaa')
    .action(run);
  withExamples(addSourceOptions(command), "run third.fsa#Third 100 011 ''", "run turnstile.fsa 'coin push' --trace");
}

async function run(argument: string, given: string[], options: RunOptions): Promise<void> {
  if (given.length === 0 && options.words === undefined) {
    throw new CommandError("Give at least one word, or --words FILE. The empty word is ''.");
  }
  if (readsStandardInput(argument) && options.words === STANDARD_INPUT) {
    throw new CommandError('Standard input can hold the automaton or the words, but not both.');
  }
  const source = await loadSource(argument, options);
  const { alphabet, budget } = source.language;
  const form = formOfSource(source);
  const traced = options.trace ? automatonIn(form) : undefined;
  const listed = options.words === undefined ? [] : await readLines(options.words);
  const paint = painterFor(process.stdout);
  // A script may count on `a^2` being rejected, so powers have to be asked for.
  const read = options.powers ? readWordWithPowers : readTypedWord;
  const unread = options.powers ? undefined : given.find((text) => hasPowers(text, alphabet));
  if (unread) printWarning(`${quote(unread)} is read symbol by symbol. Add --powers to read its exponents.`);
  const lines = [...given, ...listed].flatMap((text) => {
    const word = read(text, alphabet);
    const accepted = runToEnd(isMember(form, word, budget));
    const stray = word.find((symbol) => !alphabet.has(symbol));
    if (!accepted) process.exitCode = NO;
    const outcome = accepted ? paint('green', 'accept') : paint('red', 'reject');
    const reason = stray === undefined ? '' : `: ${quote(stray)} is not in the alphabet`;
    const verdict = `${outcome} ${spellWord(word, alphabet)}${reason}`;
    return traced ? [verdict, ...traceLines(traced, word)] : [verdict];
  });
  await writeLines(lines);
}

async function readLines(file: string): Promise<string[]> {
  const lines = (await readText(file)).text.split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

function traceLines(automaton: Automaton, word: Word): string[] {
  const symbols = ['start', ...word.map(showSymbol)];
  const width = symbols.reduce((widest, symbol) => Math.max(widest, symbol.length), 0);
  return trace(automaton, word).map(
    (states, position) => `  ${symbols[position].padStart(width)}  ${showStates(automaton, states)}`,
  );
}
