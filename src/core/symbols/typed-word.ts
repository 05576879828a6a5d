import { formatCount } from '../limits';
import type { Alphabet } from './alphabet';
import { readPowers } from './powers';
import { quote, spellWord } from './spelling';
import { isCodePoint, type Word } from './symbol-set';
import { POWER_SIGN, WordError } from './word-text';

/** What a few keys may ask for, since each symbol of a run is drawn. */
const LONGEST_WITH_POWERS = 2000;

const HAS_POWER_SIGN = new RegExp(POWER_SIGN, 'u');

/** Like `readTypedWord`, but `a⁵b⁵` and `(ab)^3` are powers. A word of the alphabet stays that word. */
export function readWordWithPowers(text: string, alphabet: Alphabet): Word {
  if (!hasPowers(text, alphabet)) return readTypedWord(text, alphabet);
  const { variables, spell } = readPowers(text, alphabet);
  if (variables.length > 0) {
    throw new WordError(`\`${variables[0]}\` has no value here. Write a number in its place, as in \`a^5\`.`);
  }
  const word = spell(0, LONGEST_WITH_POWERS);
  if (!word) throw new WordError(`Powers may make a word of up to ${formatCount(LONGEST_WITH_POWERS)} symbols.`);
  return word;
}

/** Whether the text has the sign of a power that cannot be a symbol, or a part of one. */
export function hasPowers(text: string, alphabet: Alphabet): boolean {
  return hasStraySign(readTypedWord(text, alphabet), alphabet);
}

function hasStraySign(word: Word, alphabet: Alphabet): boolean {
  return word.some((symbol) => !alphabet.has(symbol) && HAS_POWER_SIGN.test(symbol));
}

/** A word as typed outside a `.fsa` file: a symbol per character, or spaced out where the alphabet has long symbols. */
export function readTypedWord(text: string, alphabet: Alphabet): Word {
  if (/^[ελ]$/.test(text) && !alphabet.has(text)) return [];
  const split = (typed: string): Word => (alphabet.hasLongSymbols ? splitLong(typed, alphabet) : Array.from(typed));
  const exact = split(text);
  // A keyboard may send an accent separately from its letter.
  return exact.every((symbol) => alphabet.has(symbol)) ? exact : split(text.normalize());
}

function splitLong(text: string, alphabet: Alphabet): Word {
  const items = text.match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? [];
  return items
    .map((item) => {
      if (alphabet.has(item)) return item;
      try {
        return item.startsWith('"') ? (JSON.parse(item) as string) : item.replace(/^\[|[,\]]$/g, '');
      } catch {
        return item;
      }
    })
    .filter(Boolean);
}

/** The inverse of `readWordWithPowers`, and for a word of the alphabet also of `readTypedWord`. */
export function typedWord(word: Word, alphabet: Alphabet): string {
  if (hasStraySign(word, alphabet)) return alphabet.hasLongSymbols ? word.map(quote).join(' ') : quote(word.join(''));
  if (!alphabet.hasLongSymbols && word.every(isCodePoint)) return word.join('');
  return word.map((symbol) => (/[\s"]/.test(symbol) ? JSON.stringify(symbol) : symbol)).join(' ');
}

/** One or two symbols, spelled to stand before an exponent in an example. */
export function exampleSymbols(alphabet: Alphabet): string[] {
  const [first = 'a', second] = alphabet.has('a') && alphabet.has('b') ? 'ab' : alphabet.symbols();
  const spell = (symbol: string): string => (/^[a-z\d]+$/i.test(symbol) ? symbol : spellWord([symbol], alphabet));
  return [first, second].filter((symbol) => symbol !== undefined).map(spell);
}
