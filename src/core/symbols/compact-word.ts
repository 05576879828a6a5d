// Words as a textbook prints them.

import type { Alphabet } from './alphabet';
import { showSymbol } from './spelling';
import type { Word } from './symbol-set';

/** What goes between the symbols of a word. */
export function separatorOf(alphabet: Alphabet): string {
  return alphabet.hasLongSymbols ? ' ' : '';
}

export function printedWord(word: Word, separator: string): string {
  return word.length === 0 ? 'ε' : word.map(showInWord).join(separator);
}

function showInWord(symbol: string): string {
  if (symbol === ' ') return '␣';
  return symbol === ',' ? symbol : showSymbol(symbol);
}

export function superscript(number: number): string {
  return Array.from(String(number), (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');
}

const LONGEST_UNIT = 3;
/** `abab` reads no worse than `(ab)²`. */
const FEWEST_COPIES_BRACKETED = 3;

/** With exponents for what repeats: `a³b³`, `(ab)⁵`. */
export function compactWord(word: Word, separator: string): string {
  const pieces: string[] = [];
  for (let start = 0; start < word.length;) {
    const { length, copies } = repetitionAt(word, start);
    const unit = printedWord(word.slice(start, start + length), separator);
    const base = length > 1 ? `(${unit})` : unit;
    pieces.push(copies > 1 ? base + superscript(copies) : unit);
    start += length * copies;
  }
  return pieces.join(separator) || 'ε';
}

function repetitionAt(word: Word, start: number): { length: number; copies: number } {
  let best = { length: 1, copies: 1 };
  for (let length = 1; length <= LONGEST_UNIT; length++) {
    let past = start + length;
    while (past < word.length && word[past] === word[past - length]) past++;
    const copies = Math.floor((past - start) / length);
    const isWorthIt = length === 1 || copies >= FEWEST_COPIES_BRACKETED;
    if (isWorthIt && length * copies > best.length * best.copies) best = { length, copies };
  }
  return best;
}
