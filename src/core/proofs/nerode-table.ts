// Finds prefixes that suffixes tell apart. No two of them can lead a DFA to the same state.

import { isDescribed } from '../description/description';
import { repeated, type Word } from '../symbols/symbol-set';
import type { Task } from '../task';
import type { Futures } from './futures';

/** Any two rows differ in some column. */
export interface NerodeTable {
  readonly prefixes: readonly Word[];
  readonly suffixes: readonly Word[];
  /** By prefix and then suffix, whether the two together are in the language. */
  readonly isIn: readonly (readonly boolean[])[];
}

/** A word that is not known to differ from an earlier row. */
export interface Twin {
  readonly word: Word;
  readonly row: number;
  /** No suffix of up to this many symbols tells them apart. With `Infinity`, none at all does. */
  readonly checkedUpTo: number;
}

export const ROWS_SOUGHT = 20;
/** Families are tried on the first few symbols. */
const MOST_SYMBOLS_TRIED = 4;
const MOST_WORDS_TRIED = 200;

class GrowingTable implements NerodeTable {
  readonly prefixes: Word[] = [];
  readonly suffixes: Word[] = [];
  readonly isIn: boolean[][] = [];

  constructor(private readonly futures: Futures) {}

  /** Adds the word as a row, with a new column if it takes one. Otherwise says which row it is like. */
  *add(word: Word): Task<Twin | undefined> {
    const { futures, prefixes, suffixes, isIn } = this;
    const cells: boolean[] = [];
    for (const suffix of suffixes) cells.push(yield* futures.has([...word, ...suffix]));
    const row = isIn.findIndex((other) => other.every((cell, column) => cell === cells[column]));
    const separation = row < 0 ? undefined : yield* futures.separate(word, prefixes[row]);
    if (separation && !separation.suffix) return { word, row, checkedUpTo: separation.checkedUpTo };
    prefixes.push(word);
    isIn.push(cells);
    if (separation) yield* this.addColumn(separation.suffix);
    return undefined;
  }

  private *addColumn(suffix: Word): Task<void> {
    this.suffixes.push(suffix);
    for (const [row, prefix] of this.prefixes.entries()) {
      this.isIn[row].push(yield* this.futures.has([...prefix, ...suffix]));
    }
  }
}

/** The words as rows, up to the first that is like an earlier one. */
export function* tableOfFamily(futures: Futures, words: Iterable<Word>): Task<{ table: NerodeTable; twin?: Twin }> {
  const table = new GrowingTable(futures);
  for (const word of words) {
    const twin = yield* table.add(word);
    if (twin) return { table, twin };
  }
  return { table };
}

/** Up to `ROWS_SOUGHT` rows. If a language with an automaton gets fewer, they are all its classes. */
export function* findNerodeTable(futures: Futures): Task<NerodeTable> {
  // A family with a rule is what a proof by hand would use.
  for (const family of isDescribed(futures.form) ? simpleFamilies(futures.symbols.slice(0, MOST_SYMBOLS_TRIED)) : []) {
    const words = Array.from({ length: ROWS_SOUGHT }, (_, count) => family(count));
    const { table, twin } = yield* tableOfFamily(futures, words);
    if (!twin) return table;
  }
  return yield* tableOfShortestWords(futures);
}

function simpleFamilies(symbols: readonly string[]): ((count: number) => Word)[] {
  const pairs = symbols.flatMap((a) => symbols.filter((b) => b !== a).map((b) => [a, b]));
  return [
    ...symbols.map((a) => (count: number) => repeated([a], count)),
    ...pairs.map(([a, b]) => (count: number) => [...repeated([a], count), b]),
    ...pairs.map(([a, b]) => (count: number) => [a, ...repeated([b], count)]),
    ...pairs.map((pair) => (count: number) => repeated(pair, count)),
  ];
}

/** A class that has no row yet is one symbol away from one that has. */
function* tableOfShortestWords(futures: Futures): Task<NerodeTable> {
  const table = new GrowingTable(futures);
  let triesLeft = isDescribed(futures.form) ? MOST_WORDS_TRIED : Infinity;
  yield* table.add([]);
  for (const prefix of table.prefixes) {
    for (const symbol of futures.symbols) {
      if (table.prefixes.length === ROWS_SOUGHT || triesLeft-- === 0) return table;
      yield* table.add([...prefix, symbol]);
    }
  }
  return table;
}
