// What the labels of foma, HFST and OpenFst stand for, in AT&T text and in their pictures.

import { getOrCreate } from '../core/collections';
import { mayMean } from '../core/symbols/notation';
import { listSet } from '../core/symbols/spelling';
import { isEmptySet, NO_SYMBOLS, setOf, subtract, symbolRange, type SymbolSet } from '../core/symbols/symbol-set';
import { ATT_EPSILON, EPSILON_NAMES } from './att-lines';
import { excerpt, FormatError, type ReadOptions, type Warn } from './format';

/** Any symbol that the automaton does not name. */
export const IDENTITY = '@_IDENTITY_SYMBOL_@';
const UNKNOWN = '@_UNKNOWN_SYMBOL_@';
const FLAG_DIACRITIC = /^@[PNRDCUE]\.[^@]+@$/;
/** HFST writes these inside long symbols too. */
const ESCAPE = /@_(SPACE|TAB|COLON)_@/g;
const ESCAPED: Record<string, string> = { SPACE: ' ', TAB: '\t', COLON: ':' };

type SymbolTable = ReadonlyMap<string, number>;

export interface Labels {
  /** For each label. It is undefined for ε, and is empty if no symbol is left for the identity. */
  readonly meanings: readonly (SymbolSet | undefined)[];
  /** Those that a label or the symbol table names. */
  readonly symbols: readonly string[];
}

export function interpretLabels(written: readonly string[], options: ReadOptions): Labels {
  const { warn } = options;
  const table = options.symbols === undefined ? undefined : readSymbolTable(options.symbols);
  const names = table ? namesByTable(written, table, warn) : written;
  for (const name of names) checkName(name, table, warn);
  const isEpsilon = (name: string): boolean =>
    EPSILON_NAMES.has(name) || (table ? table.get(name) === 0 : isUsualEpsilon(name));
  const isSymbol = (name: string): boolean => !isEpsilon(name) && name !== IDENTITY && name !== UNKNOWN;
  const symbols = [...names, ...(table?.keys() ?? [])].filter(isSymbol).map(symbolOf);
  const others = names.includes(IDENTITY) ? otherSymbols(symbols, options) : NO_SYMBOLS;
  const meaningOf = (name: string): SymbolSet => (name === IDENTITY ? others : symbolRange(symbolOf(name)));
  return { meanings: names.map((name) => (isEpsilon(name) ? undefined : meaningOf(name))), symbols };
}

/** Without a symbol table, OpenFst writes each label's id, and the id of ε is 0. */
export function warnOfIds(written: readonly string[], { symbols, warn }: ReadOptions): void {
  if (symbols !== undefined || !written.includes('0') || !written.every((label) => /^\d+$/.test(label))) return;
  warn(
    'Its labels are all numbers, and 0 was read as a symbol. Without a symbol table, OpenFst means ε by 0. ' +
      'If the file is from OpenFst, write it again with --isymbols and --osymbols.',
  );
}

function isUsualEpsilon(name: string): boolean {
  return /^<eps(?:ilon)?>$/.test(name);
}

function symbolOf(name: string): string {
  return name.replace(ESCAPE, (_, word: string) => ESCAPED[word]).normalize();
}

function checkName(name: string, table: SymbolTable | undefined, warn: Warn): void {
  if (name === UNKNOWN) {
    throw new FormatError(`${name} changes a symbol into another, so this is a transducer, and not a plain automaton.`);
  }
  if (FLAG_DIACRITIC.test(name)) {
    throw new FormatError(
      `${excerpt(name)} is a flag diacritic, which is no symbol. In foma, \`eliminate flags\` removes it.`,
    );
  }
  if (table?.get(name) !== 0 && mayMean(name, 'epsilon')) {
    warn(`${excerpt(name)} was read as an ordinary symbol. AT&T text has ${ATT_EPSILON} for ε.`);
  }
  if (!table && isUsualEpsilon(name)) {
    warn(`${name} was read as ε, as is usual with OpenFst. To foma it is a symbol; give a symbol table to say which.`);
  }
}

function otherSymbols(named: readonly string[], { alphabet, warn }: ReadOptions): SymbolSet {
  if (!alphabet) {
    throw new FormatError(
      `${IDENTITY}, or @ in foma's pictures, stands for any other symbol, which has no meaning without an alphabet. ` +
        'On the command line, give one with --over.',
    );
  }
  const others = subtract(alphabet.set, setOf(named));
  // foma's `\a` excludes a, and yet no arc of its file names a.
  if (!isEmptySet(others)) {
    warn(`"Any other symbol" was read as ${listSet(others)}. The file cannot show a symbol that was only excluded.`);
  }
  return others;
}

/** `fstprint` without a table writes ids in place of names. */
function namesByTable(written: readonly string[], table: SymbolTable, warn: Warn): readonly string[] {
  const nameOfId = new Map(Array.from(table, ([name, id]) => [String(id), name]));
  const areNames = written.every((label) => table.has(label) || EPSILON_NAMES.has(label) || label === IDENTITY);
  const fitsIds = written.every((id) => nameOfId.has(id)) && written.some((id) => nameOfId.get(id) !== id);
  if (areNames && fitsIds) {
    warn(
      'Its labels fit both the names and the ids of the symbol table, and were read as names. ' +
        'If they are ids, print it again with fstprint --isymbols and --osymbols.',
    );
  }
  if (areNames) return written;
  return written.map((id) => {
    const name = nameOfId.get(id);
    if (name === undefined) throw new FormatError(`The label ${excerpt(id)} is not in the symbol table.`);
    return name;
  });
}

function readSymbolTable(table: string): SymbolTable {
  const idOf = new Map<string, number>();
  table.split(/\r\n?|\n/).forEach((line, index) => {
    if (line.trim() === '') return;
    // A space before the tab is the symbol itself, and no indentation.
    const entry = line.startsWith(' \t') ? line : line.trimStart();
    const match = /^( |\S.*?)\s+(\d+)\s*$/.exec(entry);
    if (!match) throw new FormatError(`Line ${index + 1} of the symbol table should be a name and a number.`);
    getOrCreate(idOf, match[1], () => Number(match[2]));
  });
  return idOf;
}
