import { EPSILON } from '../core/automaton';
import { sortMoves } from '../core/builder';
import { getOrCreate } from '../core/collections';
import { checkStates } from '../core/limits';
import type { Machine } from '../core/machine';
import { Alphabet } from '../core/symbols/alphabet';
import { mayMean } from '../core/symbols/notation';
import { SymbolClasses } from '../core/symbols/symbol-classes';
import { setOf } from '../core/symbols/symbol-set';
import { ATT_EPSILON, AttLines, EPSILON_NAMES } from './att-lines';
import { excerpt, FormatError, type ReadOptions, type Warn } from './format';

/** AT&T text for an acceptor, as foma or OpenFst writes it. */
export function readAtt(text: string, { budget, warn, symbols }: ReadOptions): Machine {
  const lines = new AttLines(text);
  const { firstState, sources, targets, labels, finals, others } = lines;
  if (firstState === undefined) warn('It has no lines, which is how foma writes the empty language.');
  if (firstState) {
    warn(`The start is state ${firstState}, from the first line, as OpenFst reads it. foma would start from state 0.`);
  }
  if (lines.hasEmptyLabels) warn('An arc whose label is empty was read as an ε-move.');
  if (lines.hasLoneSpaces) warn('A space at the end of an arc was read as its symbol, and not as ε.');
  if (lines.hasWeights) warn('Its weights are ignored.');

  const start = Int32Array.of(firstState ?? 0);
  const { size, nameOf } = compactStates([start, sources.view(), targets.view(), finals.view(), others.view()]);
  checkStates(size, budget);
  const { meanings, declared } = interpretLabels(lines.labelNames.keys, symbols, warn);
  const used = meanings.filter((symbol) => symbol !== undefined);
  const classes = SymbolClasses.singletons(Alphabet.inferred(setOf([...declared, ...used])));
  const classOf = Int32Array.from(meanings, (symbol) => (symbol === undefined ? EPSILON : classes.labelOf(symbol)));
  for (let move = 0; move < labels.length; move++) labels.data[move] = classOf[labels.data[move]];
  const accepting = new Uint8Array(size);
  for (let index = 0; index < finals.length; index++) accepting[finals.data[index]] = 1;
  return {
    automaton: {
      classes,
      size,
      starts: [start[0]],
      accepting,
      ...sortMoves(size, sources.view(), labels.view(), targets.view()),
      nameOf,
    },
  };
}

/** Renumbers the lists in place so that no number is skipped. A state's name is its number in the file. */
function compactStates(lists: Int32Array[]): { size: number; nameOf: (state: number) => string } {
  let highest = 0;
  let mentions = 0;
  for (const list of lists) {
    mentions += list.length;
    for (let index = 0; index < list.length; index++) highest = Math.max(highest, list[index]);
  }
  if (highest < mentions) {
    const used = new Uint8Array(highest + 1);
    for (const list of lists) for (let index = 0; index < list.length; index++) used[list[index]] = 1;
    if (!used.includes(0)) return { size: highest + 1, nameOf: String };
  }
  const distinct = new Set<number>();
  for (const list of lists) for (const state of list) distinct.add(state);
  const originals = Int32Array.from(distinct).sort();
  const numberOf = new Map(Array.from(originals, (original, state) => [original, state]));
  for (const list of lists) {
    for (let index = 0; index < list.length; index++) list[index] = numberOf.get(list[index])!;
  }
  return { size: originals.length, nameOf: (state) => String(originals[state]) };
}

/** The symbol that each label stands for, undefined for ε, and the symbols that a table declares. */
function interpretLabels(
  names: readonly string[],
  table: string | undefined,
  warn: Warn,
): { meanings: (string | undefined)[]; declared: string[] } {
  const idOf = table === undefined ? undefined : readSymbolTable(table);
  const nameOfId = new Map(Array.from(idOf ?? [], ([name, id]) => [String(id), name]));
  // `fstprint` without a table writes ids in place of names.
  const usesIds = idOf !== undefined && !names.every((name) => idOf.has(name) || EPSILON_NAMES.has(name));
  const fitsIds = names.every((name) => nameOfId.has(name)) && names.some((name) => nameOfId.get(name) !== name);
  if (fitsIds && !usesIds) {
    warn(
      'Its labels fit both the names and the ids of the symbol table, and were read as names. ' +
        'If they are ids, print it again with fstprint --isymbols and --osymbols.',
    );
  }
  const symbolOf = (name: string): string => (name === '@_SPACE_@' ? ' ' : name.normalize());
  const meanings = names.map((written) => {
    const name = usesIds ? nameOfId.get(written) : written;
    if (name === undefined) throw new FormatError(`The label ${excerpt(written)} is not in the symbol table.`);
    if (/^@_(?:IDENTITY|UNKNOWN)_SYMBOL_@$/.test(name)) {
      throw new FormatError(`${name} stands for any other symbol, which has no meaning without an alphabet.`);
    }
    if (/^@[PNRDCUE]\.[^@]+@$/.test(name)) {
      throw new FormatError(
        `${excerpt(name)} is a flag diacritic, which is no symbol. In foma, \`eliminate flags\` removes it.`,
      );
    }
    if (idOf?.get(name) !== 0 && mayMean(name, 'epsilon')) {
      warn(`${excerpt(name)} was read as an ordinary symbol. AT&T text has ${ATT_EPSILON} for ε.`);
    }
    const isConventionalEpsilon = !idOf && /^<eps(?:ilon)?>$/.test(name);
    if (isConventionalEpsilon) {
      warn(
        `${name} was read as ε, as is usual with OpenFst. To foma it is a symbol; give a symbol table to say which.`,
      );
    }
    const isEpsilon = EPSILON_NAMES.has(name) || idOf?.get(name) === 0 || isConventionalEpsilon;
    return isEpsilon ? undefined : symbolOf(name);
  });
  return {
    meanings,
    declared: Array.from(idOf ?? [])
      .filter(([name, id]) => id !== 0 && !EPSILON_NAMES.has(name))
      .map(([name]) => symbolOf(name)),
  };
}

function readSymbolTable(table: string): Map<string, number> {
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
