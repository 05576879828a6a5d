// The flags that several commands share.

import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_BUDGET, formatCount, MOST_STATES_EVER, type Budget } from '../core/limits';
import type { Alphabet } from '../core/symbols/alphabet';
import { parseAlphabetOption } from '../core/symbols/alphabet-option';
import { LABEL_READINGS, type LabelReading } from '../formats/format';
import { READABLE_FORMATS, type FormatName } from '../formats/names';
import { printWarning } from './terminal';

export type BudgetOptions = Budget;

export interface SourceOptions extends BudgetOptions {
  readonly from?: FormatName;
  readonly over?: Alphabet;
  readonly labels?: LabelReading;
  readonly symbols?: string;
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = Number(text.replace(/(?<=\d)[,_](?=\d{3})/g, ''));
    const isInRange = Number.isInteger(value) && least <= value && value <= most;
    if (text.trim() === '' || !isInRange) {
      throw new InvalidArgumentError(`Expected a whole number from ${least} to ${formatCount(most)}.`);
    }
    return value;
  };
}

export function budgetOf({ maxStates, maxRegexLength }: BudgetOptions): Budget {
  return { maxStates, maxRegexLength };
}

export function addBudgetOptions(command: Command): Command {
  return command
    .option(
      '--max-states <n>',
      'give up past this many states',
      wholeNumber(1, MOST_STATES_EVER),
      DEFAULT_BUDGET.maxStates,
    )
    .option(
      '--max-regex-length <n>',
      'give up on a derived regex past this many symbols',
      wholeNumber(1, 100_000_000),
      DEFAULT_BUDGET.maxRegexLength,
    );
}

export function labelsOption(): Option {
  return new Option('--labels <reading>', 'what a JFLAP label such as 0,1 means').choices(LABEL_READINGS);
}

function readAlphabet(text: string): Alphabet {
  const parsed = parseAlphabetOption(text);
  if (!parsed) throw new InvalidArgumentError('Expected unicode, ascii, or symbols and ranges such as a,b,0..9.');
  if (parsed.size === 1 && parsed.hasLongSymbols && !text.includes('"')) {
    printWarning(`--over ${text} is one symbol. Write unicode, ascii, a list such as 0,1 or a range such as a..z.`);
  }
  return parsed;
}

export function addSourceOptions(command: Command): Command {
  const formats = [...READABLE_FORMATS, 'jflap'];
  command
    .addOption(new Option('--from <format>', 'the input format, where the extension does not say').choices(formats))
    .option('--over <alphabet>', 'the alphabet of a regex literal: unicode, ascii or a,b,c', readAlphabet)
    .addOption(labelsOption())
    .option('--symbols <file>', 'the OpenFst symbol table of AT&T text (default: FILE.syms beside it)');
  return addBudgetOptions(command);
}

export const SOURCE_HELP =
  "a file, FILE#Name, - for standard input, a regex such as '/(a|b)*/', or '{ w | len(w) is odd }'";

export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  fsa ${example}`).join('\n')}`);
}
