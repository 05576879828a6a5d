import type { Alphabet } from './alphabet';
import { isCodePoint, type Word } from './symbol-set';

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

/** The inverse of `readTypedWord`. */
export function typedWord(word: Word, alphabet: Alphabet): string {
  if (!alphabet.hasLongSymbols && word.every(isCodePoint)) return word.join('');
  return word.map((symbol) => (/[\s"]/.test(symbol) ? JSON.stringify(symbol) : symbol)).join(' ');
}
