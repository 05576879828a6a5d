// A regex without the `u` flag spells a code point past U+FFFF as two halves.

import { codePointRange, intersect, pairsOf, unionOf, type SymbolSet } from '../symbols/symbol-set';

const FIRST_HIGH = 0xd800;
const FIRST_LOW = 0xdc00;
const HALVES = 0x400;

export const SURROGATES = codePointRange(FIRST_HIGH, FIRST_LOW + HALVES - 1);
export const ASTRAL = codePointRange(0x10000, 0x10ffff);

/** The code points whose first half is in one set and whose second is in the other. */
export function symbolsOfPairs(first: SymbolSet, second: SymbolSet): SymbolSet {
  const highs = pairsOf(intersect(first, codePointRange(FIRST_HIGH, FIRST_LOW - 1)).bounds);
  const lows = pairsOf(intersect(second, codePointRange(FIRST_LOW, FIRST_LOW + HALVES - 1)).bounds);
  const runs: SymbolSet[] = [];
  for (const [from, past] of highs) {
    for (let high = from; high < past; high++) {
      const base = 0x10000 + (high - FIRST_HIGH) * HALVES - FIRST_LOW;
      for (const [low, pastLow] of lows) runs.push(codePointRange(base + low, base + pastLow - 1));
    }
  }
  return unionOf(runs);
}
