import fs from 'node:fs';
import path from 'node:path';
import { overAlphabet } from '../core/align';
import { Language } from '../core/language';
import type { Machine } from '../core/machine';
import { literalLanguage } from '../core/regex/literal-language';
import { dialectOf, parseLiteral } from '../core/regex/notation';
import type { Alphabet } from '../core/symbols/alphabet';
import { listSet } from '../core/symbols/spelling';
import { isEmptySet, subtract } from '../core/symbols/symbol-set';
import type { Warn } from '../formats/format';
import { formatOfFile, READABLE_FORMATS, sniffFormat, type FormatName } from '../formats/names';
import { readMachine } from '../formats/registry';
import { CommandError } from './command-error';
import { aboutFile, displayName, readText, STANDARD_INPUT, warnAbout } from './input';
import { budgetOf, type SourceOptions } from './options';
import { perform, printWarning } from './terminal';

/** A language named on the command line. */
export interface Source extends Omit<Machine, 'automaton'> {
  readonly name: string;
  /** How messages refer to it. */
  readonly title: string;
  readonly language: Language;
  readonly isMachine: boolean;
}

export function machineOfSource({ language, title, ...rest }: Source): Machine {
  return { ...rest, automaton: perform(language.automaton(), `Building ${title}`) };
}

const LITERAL = /^\/.*\/[dgimsuvy]*$|^\$.*\$$/s;

/** To Windows, `/\d+\.\d/` is on the host `d+`, and merely to ask whether it exists goes out to the network. */
function isWindowsNetworkPath(argument: string): boolean {
  return process.platform === 'win32' && /^\/[\\/]/.test(argument);
}

function isExistingFile(argument: string): boolean {
  return fs.existsSync(argument) && !fs.statSync(argument).isDirectory();
}

export async function loadSource(argument: string, options: SourceOptions): Promise<Source> {
  const isLiteral = LITERAL.test(argument);
  const isFile = !(isLiteral && isWindowsNetworkPath(argument)) && isExistingFile(argument);
  if (isLiteral && !isFile) return loadLiteral(argument, options);
  const [, file = argument, name] = (isFile ? undefined : /^(.+)#([^#/\\]+)$/.exec(argument)) ?? [];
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
  return options.over ? widen(source, options) : source;
}

export interface SourceChoice {
  readonly name?: string;
  /** Whether a file's only language will do when it has another name. */
  readonly orOnly?: boolean;
  /** Whether a `dfa` that breaks the rules of one is refused, even though its language is clear. */
  readonly isStrict?: boolean;
  /** What `.`, `any` and `else` range over where the file does not say. */
  readonly alphabet?: Alphabet;
  readonly warn: Warn;
}

export async function loadFile(file: string, options: SourceOptions, selection: SourceChoice): Promise<Source> {
  const { warn } = selection;
  const { text } = await readText(file, warn);
  const format = formatOf(file, text, options);
  const budget = budgetOf(options);
  if (format === 'fsa') return (await import('./fsa-source')).selectLanguage(file, text, budget, selection);

  const symbols = format === 'att' ? await symbolTableFor(file, options) : undefined;
  const { automaton, ...machine } = await aboutFile(file, () =>
    readMachine(text, format, { budget, warn, labels: options.labels, symbols }),
  );
  if (automaton.starts.length === 0) {
    throw new CommandError(`${displayName(file)}: no-start: It has no start state.${NO_START_ADVICE[format] ?? ''}`);
  }
  const name = machine.name ?? (file === STANDARD_INPUT ? 'M' : path.parse(file).name);
  if (selection.name !== undefined && !selection.orOnly && selection.name !== name) {
    throw new CommandError(`${displayName(file)} holds one automaton, so it needs no #${selection.name}.`);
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
  csv: TABLE_ADVICE,
  tsv: TABLE_ADVICE,
  md: TABLE_ADVICE,
};

function formatOf(file: string, text: string, { from }: SourceOptions): FormatName {
  const format =
    (from && formatOfFile(`.${from}`)) ??
    formatOfFile(file) ??
    (file === STANDARD_INPUT || path.extname(file) === '' ? sniffFormat(text) : undefined);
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
  const table =
    symbols ??
    (file !== STANDARD_INPUT && fs.existsSync(symbolTableBeside(file)) ? symbolTableBeside(file) : undefined);
  return table === undefined ? undefined : (await readText(table)).text;
}

function loadLiteral(literal: string, options: SourceOptions): Source {
  const parsed = parseLiteral(literal);
  const language = literalLanguage(parsed, options.over, budgetOf(options));
  const title = literal.length > 60 ? `${literal.slice(0, 50)}…` : literal;
  if (!(language instanceof Language)) {
    const advice = language.code === 'needs-alphabet' ? ' Add --over unicode, --over ascii or --over a,b,c.' : '';
    const pointer =
      title === literal
        ? `  ${literal}\n  ${' '.repeat(Array.from(literal.slice(0, language.offset + 1)).length)}^\n`
        : '';
    throw new CommandError(`${language.code}: ${language.message}${advice}`, pointer);
  }
  for (const { message } of parsed.doubts) printWarning(`${title}: ${message}`);
  return {
    name: 'M',
    title,
    language,
    isMachine: false,
    regex: { value: parsed.regex!, dialect: dialectOf(literal) },
  };
}

/** A file has its own alphabet, and `--over` can only add to it. */
function widen(source: Source, options: SourceOptions): Source {
  const outside = subtract(source.language.alphabet.set, options.over!.set);
  if (isEmptySet(outside)) {
    return {
      ...source,
      regex: undefined,
      language: Language.of(
        overAlphabet(machineOfSource(source).automaton, options.over!),
        budgetOf(options),
        source.language.written,
      ),
    };
  }
  printWarning(`${source.title} keeps its own alphabet, because --over lacks ${listSet(outside)}.`);
  return source;
}
