import { printJsRegex } from '../regex/print-js';
import { childrenOf, type Regex } from '../regex/regex';
import type { Alphabet } from '../symbols/alphabet';
import { sizeOf } from '../symbols/symbol-set';

// What these cost, beside one more character.
const SYMBOL_WEIGHT = 0.5;
const NESTING_WEIGHT = 1.5;
const LARGEST_CLASS_COST = 2;

/** Lower reads better: its printed length, its symbols with every repeat written out, and its nesting. */
export function readingCost(regex: Regex, alphabet: Alphabet): number {
  const symbols = symbolCount(regex);
  // Long symbols are printed in the textbook's notation, which has no classes or counts.
  const length = alphabet.hasLongSymbols ? 2 * symbols : printJsRegex(regex, alphabet).length;
  return length + SYMBOL_WEIGHT * symbols + NESTING_WEIGHT * nesting(regex, 0);
}

/** For each operator, how many repeats it stands in, and one more for a union in brackets. */
function nesting(regex: Regex, depth: number): number {
  const brackets = regex.kind === 'concat' ? regex.items.filter(({ kind }) => kind === 'union').length : 0;
  const inner = regex.kind === 'repeat' ? depth + 1 : depth;
  const own = regex.kind === 'repeat' || regex.kind === 'union' ? depth : brackets;
  return childrenOf(regex).reduce((sum, child) => sum + nesting(child, inner), own);
}

function symbolCount(regex: Regex): number {
  if (regex.kind === 'symbols') return Math.min(LARGEST_CLASS_COST, sizeOf(regex.set));
  const inside = childrenOf(regex).reduce((sum, child) => sum + symbolCount(child), 0);
  if (regex.kind !== 'repeat') return inside;
  return inside * (regex.max === Infinity ? regex.min + 1 : regex.max);
}
