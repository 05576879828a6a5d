// Turns a command-line argument into a language: a file in any format, `FILE#Name`, standard input, a regex or a
// description.

import fs from 'node:fs';
import path from 'node:path';
import { formOver } from '../core/description/boolean';
import type { LanguageForm } from '../core/description/description';
import { Language } from '../core/language';
import type { Budget } from '../core/limits';
import type { Machine } from '../core/machine';
import { doubtsOver, literalLanguage } from '../core/regex/literal-language';
import { dialectOf, parseLiteral } from '../core/regex/notation';
import type { Alphabet } from '../core/symbols/alphabet';
import { listSet } from '../core/symbols/spelling';
import { isEmptySet, subtract } from '../core/symbols/symbol-set';
import { formatOfFile, READABLE_FORMATS, sniffFormat, type FormatName } from '../formats/names';
import { readMachine } from '../formats/registry';
import { CommandError } from './command-error';
import { aboutFile, displayName, readText, STANDARD_INPUT, warnAbout } from './input';
import { budgetOf, type SourceOptions } from './options';
import type { Source, SourceChoice } from './source-types';
import { perform, printWarning } from './terminal';

export function machineOfSource({ language, title, ...rest }: Source): Machine {
  return { ...rest, automaton: perform(language.automaton(), `Building ${title}`) };
}

/** Its automaton, or its description if it is open. */
export function formOfSource({ language, title }: Source): LanguageForm {
  return perform(language.form(), `Building ${title}`);
}

const DESCRIPTION = /^\s*\{/;
const LITERAL = /^\/.*\/[dgimsuvy]*$|^\$.*\$$/s;

/** To Windows, `/\d+\.\d/` is on the host `d+`, and merely to ask whether it exists goes out to the network. */
function isWindowsNetworkPath(argument: string): boolean {
  return process.platform === 'win32' && /^\/[\\/]/.test(argument);
}

function isExistingFile(argument: string): boolean {
  return fs.existsSync(argument) && !fs.statSync(argument).isDirectory();
}

function splitAtName(argument: string): { file: string; name?: string } {
  const match = /^(.+)#([^#/\\]+)$/.exec(argument);
  return match ? { file: match[1], name: match[2] } : { file: argument };
}

export async function loadSource(argument: string, options: SourceOptions): Promise<Source> {
  const isLiteral = LITERAL.test(argument);
  const isFile = !(isLiteral && isWindowsNetworkPath(argument)) && isExistingFile(argument);
  if (isLiteral && !isFile) return loadLiteral(argument, options);
  if (DESCRIPTION.test(argument) && !isFile) return loadDescription(argument, options);
  const { file, name } = isFile ? { file: argument, name: undefined } : splitAtName(argument);
  if (!isFile && name === undefined && /[|*()]/.test(argument)) {
    throw new CommandError(
      `There is no file ${argument}. A regex goes between slashes, as in '/${argument}/', or between dollar signs.`,
    );
  }
  const source = await loadFile(file, options, {
    name: name?.normalize(),
    alphabet: options.over,
    warn: warnAbout(file),
  });
  return options.over ? widen(source, options.over, budgetOf(options)) : source;
}

async function loadFile(file: string, options: SourceOptions, choice: SourceChoice): Promise<Source> {
  const { warn } = choice;
  const { text } = await readText(file, warn);
  const format = formatOf(file, text, options);
  const budget = budgetOf(options);
  if (format === 'fsa') return (await import('./fsa-source')).selectLanguage(file, text, budget, choice);

  const symbols = format === 'att' ? await symbolTableFor(file, options) : undefined;
  const number = /^\d+$/.test(choice.name ?? '') ? Number(choice.name) : undefined;
  const picture = format === 'tikz' || format === 'dot' || number === 1 ? number : undefined;
  const { automaton, ...machine } = await aboutFile(file, () =>
    readMachine(text, format, { budget, warn, labels: options.labels, symbols, picture, alphabet: options.over }),
  );
  if (automaton.starts.length === 0) {
    throw new CommandError(`${displayName(file)}: no-start: It has no start state.${NO_START_ADVICE[format] ?? ''}`);
  }
  const name = machine.name ?? (file === STANDARD_INPUT ? 'M' : path.parse(file).name);
  if (choice.name !== undefined && picture === undefined && choice.name !== name) {
    throw new CommandError(`${displayName(file)} holds one automaton, so it needs no #${choice.name}.`);
  }
  return {
    ...machine,
    name,
    title: displayName(file),
    language: Language.of(automaton, budget),
    isMachine: !machine.regex,
  };
}

const TABLE_ADVICE = ' Put -> or → in front of its name.';
const NO_START_ADVICE: Partial<Record<FormatName, string>> = {
  jff: ' In JFLAP, mark one as initial.',
  dot: ' Draw an arrow to it from a node with shape=point.',
  tikz: ' Give its node the option initial.',
  csv: TABLE_ADVICE,
  tsv: TABLE_ADVICE,
  md: TABLE_ADVICE,
};

function formatOf(file: string, text: string, { from }: SourceOptions): FormatName {
  const named = (from && formatOfFile(`.${from}`)) ?? formatOfFile(file);
  const lacksExtension = file === STANDARD_INPUT || path.extname(file) === '';
  const format = named ?? (lacksExtension ? sniffFormat(text) : undefined);
  if (!format) {
    throw new CommandError(
      `The extension of ${file} does not say what it holds. Add --from with one of ${READABLE_FORMATS.join(', ')}.`,
    );
  }
  return format;
}

export function symbolTableBeside(file: string): string {
  return path.format({ ...path.parse(file), base: undefined, ext: '.syms' });
}

async function symbolTableFor(file: string, { symbols }: SourceOptions): Promise<string | undefined> {
  if (symbols !== undefined) return (await readText(symbols)).text;
  const beside = symbolTableBeside(file);
  return file !== STANDARD_INPUT && fs.existsSync(beside) ? (await readText(beside)).text : undefined;
}

function loadLiteral(literal: string, options: SourceOptions): Source {
  const parsed = parseLiteral(literal);
  const language = literalLanguage(parsed, options.over, budgetOf(options), literal);
  const title = shortened(literal);
  if (!(language instanceof Language)) {
    const advice = language.code === 'needs-alphabet' ? ' Add --over unicode, --over ascii or --over a,b,c.' : '';
    const pointer = title === literal ? pointAt(literal, language.offset + 1) : '';
    throw new CommandError(`${language.code}: ${language.message}${advice}`, pointer);
  }
  for (const { message } of doubtsOver(parsed, options.over)) printWarning(`${title}: ${message}`);
  return {
    name: 'M',
    title,
    language,
    isMachine: false,
    regex: { value: parsed.regex!, dialect: dialectOf(literal) },
  };
}

async function loadDescription(text: string, options: SourceOptions): Promise<Source> {
  const language = (await import('./description-source')).describedLanguage(text, options);
  return { name: 'M', title: shortened(text), language, isMachine: false };
}

function shortened(text: string): string {
  return text.length > 60 ? `${text.slice(0, 50)}…` : text;
}

function pointAt(text: string, offset: number): string {
  const indent = ' '.repeat(Array.from(text.slice(0, offset)).length);
  return `  ${text}\n  ${indent}^\n`;
}

/** A file has its own alphabet, and `--over` can only add to it. */
function widen(source: Source, alphabet: Alphabet, budget: Budget): Source {
  const outside = subtract(source.language.alphabet.set, alphabet.set);
  if (!isEmptySet(outside)) {
    printWarning(`${source.title} keeps its own alphabet, because --over lacks ${listSet(outside)}.`);
    return source;
  }
  const widened = formOver(formOfSource(source), alphabet);
  return { ...source, regex: undefined, language: Language.of(widened, budget, source.language.written) };
}
