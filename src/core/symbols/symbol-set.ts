import { lowerBound } from '../collections';

/** A sequence of symbols. A symbol is any non-empty string. */
export type Word = readonly string[];

/** A set of symbols in a canonical form, so that equal sets have equal fields. */
export interface SymbolSet {
  /** Ascending bounds of half-open runs of code points: from, past, from, past, … */
  readonly bounds: readonly number[];
  /** The symbols longer than one code point, sorted. */
  readonly long: readonly string[];
}

export const CODE_POINTS = 0x110000;
export const NO_SYMBOLS: SymbolSet = { bounds: [], long: [] };
export const ALL_CODE_POINTS: SymbolSet = { bounds: [0, CODE_POINTS], long: [] };

export function isCodePoint(symbol: string): boolean {
  return symbol.length === 1 || (symbol.length === 2 && symbol.codePointAt(0)! > 0xffff);
}

export function repeated(word: Word, copies: number): Word {
  return new Array<Word>(copies).fill(word).flat();
}

export function codePointRange(first: number, last: number): SymbolSet {
  return { bounds: [first, last + 1], long: [] };
}

/** The symbols from `from` to `to`; a long symbol stands only for itself. */
export function symbolRange(from: string, to: string = from): SymbolSet {
  return isCodePoint(from) ? codePointRange(from.codePointAt(0)!, to.codePointAt(0)!) : { bounds: [], long: [from] };
}

export function setOf(symbols: Iterable<string>): SymbolSet {
  return unionOf(Array.from(new Set(symbols), (symbol) => symbolRange(symbol)));
}

/** The runs of `bounds` as [from, past] pairs. */
export function pairsOf(bounds: readonly number[]): [number, number][] {
  const pairs: [number, number][] = [];
  for (let index = 0; index < bounds.length; index += 2) pairs.push([bounds[index], bounds[index + 1]]);
  return pairs;
}

export function unionOf(sets: readonly SymbolSet[]): SymbolSet {
  if (sets.length === 1) return sets[0];
  const bounds: number[] = [];
  for (const [from, past] of sets.flatMap((set) => pairsOf(set.bounds)).sort((a, b) => a[0] - b[0])) {
    const last = bounds.length - 1;
    if (last > 0 && from <= bounds[last]) bounds[last] = Math.max(bounds[last], past);
    else bounds.push(from, past);
  }
  return { bounds, long: [...new Set(sets.flatMap((set) => set.long))].sort() };
}

export function intersect(a: SymbolSet, b: SymbolSet): SymbolSet {
  return filterBy(a, b, true);
}

export function subtract(a: SymbolSet, b: SymbolSet): SymbolSet {
  return filterBy(a, b, false);
}

/** The part of `set` inside or outside `other`. Searches `other`, so a small set is cheap against a large one. */
function filterBy(set: SymbolSet, other: SymbolSet, inside: boolean): SymbolSet {
  const bounds: number[] = [];
  for (const [from, past] of pairsOf(set.bounds)) {
    let position = from;
    for (let index = lowerBound(other.bounds, from + 1); position < past; index++) {
      const next = Math.min(past, other.bounds[index] ?? past);
      const isInOther = index % 2 === 1;
      if (isInOther === inside) bounds.push(position, next);
      position = next;
    }
  }
  return { bounds, long: set.long.filter((symbol) => hasSymbol(other, symbol) === inside) };
}

export function indexOfLong({ long }: SymbolSet, symbol: string): number {
  let low = 0;
  let high = long.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (long[middle] < symbol) low = middle + 1;
    else high = middle;
  }
  return long[low] === symbol ? low : -1;
}

export function hasSymbol(set: SymbolSet, symbol: string): boolean {
  return isCodePoint(symbol)
    ? lowerBound(set.bounds, symbol.codePointAt(0)! + 1) % 2 === 1
    : indexOfLong(set, symbol) >= 0;
}

export function isEmptySet(set: SymbolSet): boolean {
  return set.bounds.length === 0 && set.long.length === 0;
}

export function isSubset(a: SymbolSet, b: SymbolSet): boolean {
  return a === b || isEmptySet(subtract(a, b));
}

export function isSameSet(a: SymbolSet, b: SymbolSet): boolean {
  return isSubset(a, b) && isSubset(b, a);
}

export function sizeOf(set: SymbolSet): number {
  return set.bounds.reduce((size, bound, index) => (index % 2 === 1 ? size + bound : size - bound), set.long.length);
}

export function keyOf(set: SymbolSet): string {
  return set.long.length === 0 ? set.bounds.join() : set.bounds.join() + JSON.stringify(set.long);
}
