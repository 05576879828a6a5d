// Sound files of every format that is read, and random damage that makes them wrong or vast.

import fc from 'fast-check';
import { EXTENSIONS, READABLE_FORMATS } from '../../src/formats/names';
import { write } from './formats';
import { automatonOf } from './product';

const ENDS_IN_01 = 'nfa Q over {0, 1} { start p0; accept p2; p0 -> p0 on 0, 1; p0 -> p1 on 0; p1 -> p2 on 1 }';

const EXPRESSIONS = [
  'let Q over {0, 1} = /[01]*0{1}1/i',
  'let A0 = $(0 + 1)^1$\nlet A1 = A0* . "0"^1\nlet Q = determinize(A1 . "1") & ~"1"',
  'let Q over {0, 1} = { w | w ends with "01" and (len(w) + 1)^2 % 2 < 2 }',
  'gnfa Q over {0, 1} { start p0; accept p1; p0 -> p0 on any; p0 -> p1 on /01/ }',
];

/** Each holds the words that end in 01. */
export const SOUND_FILES = [
  ...(await Promise.all(
    READABLE_FORMATS.map(async (format) => {
      const { text } = await write({ automaton: automatonOf(ENDS_IN_01, 'Q'), name: 'Q' }, format);
      return { format, extension: EXTENSIONS[format][0], text };
    }),
  )),
  ...EXPRESSIONS.map((text) => ({ format: 'fsa' as const, extension: 'fsa', text })),
];

type Damage = (text: string) => string;

const LONGEST_REPETITION = 60_000;
const place = fc.noBias(fc.nat(9999)).map((share) => (length: number) => Math.floor((share * length) / 10_000));

/** Replaces a few neighbouring pieces of the text. */
function atPieces(piece: RegExp, replacement: fc.Arbitrary<Damage>): fc.Arbitrary<Damage> {
  return fc.tuple(place, fc.integer({ min: 1, max: 4 }), replacement).map(([among, count, replace]) => (text) => {
    const pieces = text.match(piece) ?? [];
    const first = among(pieces.length);
    return pieces.toSpliced(first, count, replace(pieces.slice(first, first + count).join(''))).join('');
  });
}

const WORDS = /\w+|[^]/g;
const LINES = /.*\n|.+/g;

/** With a number in each copy, the copies are different states or symbols. */
const repetition = fc
  .tuple(fc.constantFrom(2, 300, 4000), fc.boolean(), fc.constantFrom('', ' ', ', '))
  .map(([copies, isNumbered, separator]): Damage => (part) => {
    const copyOf = (_: unknown, index: number): string => (isNumbered ? part.replace(/\d+/g, `$&${index}`) : part);
    const length = Math.min(copies, Math.ceil(LONGEST_REPETITION / (part.length + 1)));
    return Array.from({ length }, copyOf).join(separator);
  });

const largeNumbers = fc.constantFrom('40', '9999', '4294967296', '9'.repeat(400)).map(
  (number): Damage =>
    (part) =>
      part.replace(/\d+/g, number),
);

const strayText = fc
  .constantFrom('', '{', '}', '(', '"', '\\', '<', '[', ',', '\n', '\0', '\ud800', '__proto__', '-1')
  .map(
    (text): Damage =>
      () =>
        text,
  );

const damage = fc.oneof(
  atPieces(WORDS, repetition),
  atPieces(LINES, repetition),
  atPieces(LINES, largeNumbers),
  atPieces(WORDS, strayText),
);

export function damagedFiles(files = SOUND_FILES) {
  return fc
    .tuple(fc.noBias(fc.constantFrom(...files)), fc.array(damage, { minLength: 1, maxLength: 3 }))
    .map(([file, damages]) => ({ ...file, text: damages.reduce((text, apply) => apply(text), file.text) }));
}
