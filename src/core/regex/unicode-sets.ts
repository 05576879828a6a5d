import { getOrCreate } from '../collections';
import {
  CODE_POINTS,
  codePointRange,
  pairsOf,
  setOf,
  subtract,
  symbolRange,
  unionOf,
  type SymbolSet,
} from '../symbols/symbol-set';
import { ASTRAL, SURROGATES } from './surrogates';

// Unicode data comes from the host's RegExp, so a pattern means what it means there, and no table is shipped.

export const DIGITS = symbolRange('0', '9');
export const WORD_CHARACTERS = unionOf([DIGITS, symbolRange('A', 'Z'), symbolRange('_'), symbolRange('a', 'z')]);
export const WHITE_SPACE = unionOf([
  symbolRange('\t', '\r'),
  symbolRange('\u2000', '\u200a'),
  setOf(' \u00a0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff'),
]);

export const LINE_BREAKS = setOf('\n\r\u2028\u2029');

const properties = new Map<string, SymbolSet>();
/** The size of each half of the surrogates, so no block holds a pair that would read as one code point. */
const BLOCK = 0x400;

/** The members of `\p{…}`. Throws a SyntaxError if the host does not know the property. */
export function propertySet(property: string): SymbolSet {
  return getOrCreate(properties, property, () => {
    const pattern = new RegExp(`\\p{${property}}+`, 'gu');
    const runs: SymbolSet[] = [];
    const codes = new Array<number>(BLOCK);
    for (let base = 0; base < CODE_POINTS; base += BLOCK) {
      const width = base > 0xffff ? 2 : 1;
      for (let index = 0; index < BLOCK; index++) codes[index] = base + index;
      for (const match of String.fromCodePoint(...codes).matchAll(pattern)) {
        runs.push(codePointRange(base + match.index / width, base + (match.index + match[0].length) / width - 1));
      }
    }
    return unionOf(runs);
  });
}

let casedText: string | undefined;
// A property is always the same set, and takes milliseconds to fold.
const foldedWithU = new WeakMap<SymbolSet, SymbolSet>();
const foldedWithoutU = new WeakMap<SymbolSet, SymbolSet>();

/** Adds every code point that the `i` flag, with `u` or without it, treats as equal to a member. */
export function withOtherCases(set: SymbolSet, isUnicode: boolean): SymbolSet {
  return getOrCreate(isUnicode ? foldedWithU : foldedWithoutU, set, () => fold(set, isUnicode));
}

function fold(set: SymbolSet, isUnicode: boolean): SymbolSet {
  casedText ??= pairsOf(unionOf([propertySet('Cased'), propertySet('Changes_When_Casefolded')]).bounds)
    .flatMap(([from, past]) => Array.from({ length: past - from }, (_, index) => String.fromCodePoint(from + index)))
    .join('');
  const escape = (code: number): string =>
    isUnicode ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, '0')}`;
  // Without `u`, halves of code points would match, and have no other case.
  const cased = isUnicode ? set : subtract(set, unionOf([SURROGATES, ASTRAL]));
  const members = pairsOf(cased.bounds).map(([from, past]) => `${escape(from)}-${escape(past - 1)}`);
  const pattern = new RegExp(`[${members.join('')}]`, isUnicode ? 'giu' : 'gi');
  return unionOf([set, setOf(casedText.match(pattern) ?? [])]);
}
