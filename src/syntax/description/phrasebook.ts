// The sentences of exercises, as conditions. They are offered as fixes, since prose has no exact meaning.

import { calculate } from '../../core/description/arithmetic';
import { quote } from '../../core/symbols/spelling';
import type { Edit } from '../tree';

const NUMBERS = 'zero one two three four five six seven eight nine ten'.split(' ');
const ORDINALS = 'zeroth first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const BOUNDS: Record<string, string | undefined> = {
  'at least': '>=',
  'at most': '<=',
  exactly: '==',
  'more than': '>',
  'fewer than': '<',
  'less than': '<',
};

const PIECES: Record<string, string> = {
  VARIABLE: String.raw`\b([a-z])\b`,
  HAS: '(?:has|contains)',
  BOUND: `(?:(${Object.keys(BOUNDS).join('|')}) )?`,
  NUMBER: String.raw`(\d+|${NUMBERS.join('|')})\b`,
  WORD: String.raw`("[^"]*"|\d+|[a-e]+\b)`,
  /** `0s`, `a's` or `"01"`. */
  WORDS: String.raw`(?:(?:occurrences|copies) of )?("[^"]*"|\d+|[a-e]+)(?:['’]?s)?(?![\w'’])`,
};

/** Each name in capitals stands for its piece. */
function phrase(source: string): RegExp {
  return new RegExp(
    source.replace(/<([A-Z]+)>/g, (_, name: string) => PIECES[name]),
    'u',
  );
}

const word = (written: string): string => (written.startsWith('"') ? written : quote(written));
const number = (written: string): string => (NUMBERS.includes(written) ? String(NUMBERS.indexOf(written)) : written);
const bounded = (bound: string | undefined, count: string): string => `${BOUNDS[bound ?? 'exactly']} ${number(count)}`;

/** A congruence may name any number of its class, but a remainder is always the least. */
function reduced(rest: string, modulus: string): bigint | string {
  return calculate(BigInt(rest), '%', BigInt(modulus)) ?? rest;
}

/** Each is named by an example. A rewrite takes the pattern's groups. */
const PHRASES: Record<string, [RegExp, (...groups: string[]) => string]> = {
  '“01”': [
    /[“„]([^”“]*)[”“]|‘([^’]*)’|(?<=[\s(])'([^']*)'/u,
    (...groups) => quote(groups.find((text) => text !== undefined)!),
  ],
  "doesn't": [/doesn['’]t/u, () => 'does not'],
  'w has even length': [
    phrase('<VARIABLE> (?:has|is of) (?:an )?(even|odd) length'),
    (w, parity) => `len(${w}) is ${parity}`,
  ],
  'w has length at most 5': [
    phrase('<VARIABLE> has length <BOUND><NUMBER>'),
    (w, bound, count) => `len(${w}) ${bounded(bound, count)}`,
  ],
  'the length of w': [phrase('the length of <VARIABLE>'), (w) => `len(${w})`],
  'w has an even number of 0s': [
    phrase('<VARIABLE> <HAS> an (even|odd) number of <WORDS>'),
    (w, parity, part) => `count(${w}, ${word(part)}) is ${parity}`,
  ],
  'w has at least three 1s': [
    phrase('<VARIABLE> <HAS> <BOUND><NUMBER> <WORDS>'),
    (w, bound, count, part) => `count(${w}, ${word(part)}) ${bounded(bound, count)}`,
  ],
  'w contains "1" exactly twice': [
    phrase('<VARIABLE> contains <WORD> <BOUND>(?:(once|twice)|<NUMBER> times)'),
    (w, part, bound, times, count) =>
      `count(${w}, ${word(part)}) ${bounded(bound, count ?? (times === 'once' ? '1' : '2'))}`,
  ],
  'the number of 0s in w': [phrase('the number of <WORDS> in <VARIABLE>'), (part, w) => `count(${w}, ${word(part)})`],
  'w contains neither 01 nor 10': [
    phrase('<VARIABLE> contains neither <WORD> nor <WORD>'),
    (w, first, second) => `not ${w} contains (${word(first)} | ${word(second)})`,
  ],
  'w starts and ends with the same symbol': [
    phrase('<VARIABLE> (?:starts|begins) and ends with the same (?:symbol|letter)'),
    (w) => `${w}[1] == ${w}[-1]`,
  ],
  'w starts and ends with 1': [
    phrase('<VARIABLE> (?:starts|begins) and ends with <WORD>'),
    (w, part) => `(${w} starts with ${word(part)} and ${w} ends with ${word(part)})`,
  ],
  'the third symbol from the end of w is 0': [
    phrase(`the (${ORDINALS.join('|')}|last) (?:symbol|letter) (from the (?:end|right) )?of <VARIABLE> is <WORD>`),
    (ordinal, fromEnd, w, symbol) => {
      const position = ordinal === 'last' ? -1 : (fromEnd ? -1 : 1) * ORDINALS.indexOf(ordinal);
      return `${w}[${position}] == ${word(symbol)}`;
    },
  ],
  'every 0 in w is followed by 11': [
    phrase('every <WORD> (?:in|of) <VARIABLE> is (?:immediately )?followed by <WORD>'),
    (first, w, second) => {
      const both = quote(word(first).slice(1, -1) + word(second).slice(1, -1));
      return `(every suffix s of ${w} where s starts with ${word(first)}: s starts with ${both})`;
    },
  ],
  '≡ 1 (mod 3)': [
    /(?<=^[^+-]*)≡\s*(\d+)\s*\(?\s*mod\s*(\d+)\s*\)?/u,
    (rest, modulus) => `% ${modulus} == ${reduced(rest, modulus)}`,
  ],
};

/** Longer texts are not searched. */
const LONGEST_TEXT = 500;

/** The edit that rewrites the known phrase around `offset`, where reading stopped. */
export function translationAt(text: string, offset: number): Edit | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  for (const [pattern, rewrite] of Object.values(PHRASES)) {
    for (const match of text.matchAll(new RegExp(pattern, 'gu'))) {
      const end = match.index + match[0].length;
      if (match.index <= offset && offset < end) return { start: match.index, end, text: rewrite(...match.slice(1)) };
    }
  }
  return undefined;
}
