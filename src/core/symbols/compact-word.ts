// Words as a textbook prints them.

import type { Alphabet } from './alphabet';
import { quote, showSymbol } from './spelling';
import type { Word } from './symbol-set';
import { POWER_SIGN } from './word-text';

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

/** Symbols that would be read as the notation of powers. */
const NOTATION = new RegExp(`^(?:"|${POWER_SIGN})$`, 'u');
/** After this, a `)` with an exponent would close a group. */
const OPEN_GROUP = new RegExp(`\\((?:(?!${POWER_SIGN})[^()])+$`, 'u');

/** With exponents for what repeats: `a³b³`, `(ab)⁵`. `readPowers` reads it back. */
export function compactWord(word: Word, separator: string): string {
  let text = '';
  let hasPowers = false;
  for (let start = 0; start < word.length;) {
    const { length, copies } = repetitionAt(word, start);
    const unit = word.slice(start, start + length);
    if (start > 0) text += separator;
    text += length > 1 ? `(${printedWord(unit, separator)})` : showBase(unit[0], copies, text);
    if (copies > 1) text += superscript(copies);
    hasPowers ||= copies > 1;
    start += length * copies;
  }
  return hasPowers ? text : printedWord(word, separator);
}

function showBase(symbol: string, copies: number, before: string): string {
  const closesGroup = symbol === ')' && copies > 1 && OPEN_GROUP.test(before);
  return closesGroup || NOTATION.test(symbol) ? quote(symbol) : showInWord(symbol);
}

function canBeBracketed(unit: Word): boolean {
  return unit.every((symbol) => symbol !== '(' && symbol !== ')' && !NOTATION.test(symbol));
}

function repetitionAt(word: Word, start: number): { length: number; copies: number } {
  let best = { length: 1, copies: 1 };
  for (let length = 1; length <= LONGEST_UNIT; length++) {
    let past = start + length;
    while (past < word.length && word[past] === word[past - length]) past++;
    const copies = Math.floor((past - start) / length);
    const isWorthIt =
      length === 1 || (copies >= FEWEST_COPIES_BRACKETED && canBeBracketed(word.slice(start, start + length)));
    if (isWorthIt && length * copies > best.length * best.copies) best = { length, copies };
  }
  return best;
}
