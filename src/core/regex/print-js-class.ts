// Writes a set of code points as briefly as JavaScript allows.

import { minBy } from '../collections';
import { needsEscape } from '../symbols/spelling';
import {
  ALL_CODE_POINTS,
  CODE_POINTS,
  isEmptySet,
  isSubset,
  pairsOf,
  sizeOf,
  subtract,
  type SymbolSet,
} from '../symbols/symbol-set';
import { SURROGATES } from './surrogates';
import { DIGITS, propertySet, WHITE_SPACE, WORD_CHARACTERS } from './unicode-sets';

type Escape = readonly [text: string, set: SymbolSet];

// In both lists, a set comes before those inside it.
const ESCAPES: readonly Escape[] = [
  ['\\w', WORD_CHARACTERS],
  ['\\d', DIGITS],
  ['\\s', WHITE_SPACE],
];
const SCRIPTS = 'Latin Greek Cyrillic Armenian Hebrew Arabic Devanagari Han Hiragana Katakana Hangul'.split(' ');
const PROPERTIES = [
  ...'ID_Continue ID_Start Alphabetic L Lu Ll Lt Lm Lo M Mn Mc N Nd Nl No P Pd Ps Pe S Sm Sc So Z Zs Cf Emoji Extended_Pictographic'.split(
    ' ',
  ),
  ...SCRIPTS.map((script) => `sc=${script}`),
];
/** Finding a property's members takes a pass over all of Unicode, which a short list is not worth. */
const FEWEST_RUNS_FOR_PROPERTY = 6;

export function printJsClass(set: SymbolSet): string {
  if (set.long.length > 0) throw new Error('JavaScript has no symbols longer than one code point.');
  if (sizeOf(set) === 1) return printCodePoint(set.bounds[0], /[$()*+./?[\\\]^{|}]/);
  const others = subtract(ALL_CODE_POINTS, set);
  if (isEmptySet(others)) return '.';
  const isNegated = others.bounds.length < set.bounds.length;
  const { escapes, rest } = withEscapes(isNegated ? others : set);
  if (escapes.length > 1 || !isEmptySet(rest) || escapes.length === 0) {
    return `[${isNegated ? '^' : ''}${escapes.join('')}${printRuns(rest)}]`;
  }
  const [only] = escapes;
  return isNegated ? `\\${only[1].toUpperCase()}${only.slice(2)}` : only;
}

/** Takes out the escape that saves most, for as long as one saves anything. */
function withEscapes(whole: SymbolSet): { escapes: string[]; rest: SymbolSet } {
  const inside = [...ESCAPES, ...likelyProperties(whole)].filter(([, set]) => isSubset(set, whole));
  const escapes: string[] = [];
  let rest = whole;
  for (;;) {
    const lengthWith = ([text, set]: Escape): number => text.length + printRuns(subtract(rest, set)).length;
    const best = minBy(inside, lengthWith);
    if (!best || lengthWith(best) >= printRuns(rest).length) return { escapes, rest };
    escapes.push(best[0]);
    rest = subtract(rest, best[1]);
  }
}

/** Those that have no member at the edge of one of the set's gaps. */
function likelyProperties(set: SymbolSet): Escape[] {
  const runsPastAscii = pairsOf(set.bounds).filter(([, past]) => past > 0x80);
  if (runsPastAscii.length < FEWEST_RUNS_FOR_PROPERTY || 2 * sizeOf(set) > CODE_POINTS) return [];
  const gaps = subtract(subtract(ALL_CODE_POINTS, set), SURROGATES);
  const edges = pairsOf(gaps.bounds)
    .map(([from, past]) => String.fromCodePoint(from, past - 1))
    .join('');
  const likely = PROPERTIES.filter((property) => !new RegExp(`\\p{${property}}`, 'u').test(edges));
  return likely.map((property) => [`\\p{${property}}`, propertySet(property)]);
}

function printRuns({ bounds }: SymbolSet): string {
  const member = (code: number): string => printCodePoint(code, /[-/[\\\]^]/);
  const runs = pairsOf(bounds).map(([from, past]) =>
    past - from > 3
      ? `${member(from)}-${member(past - 1)}`
      : Array.from({ length: past - from }, (_, index) => member(from + index)).join(''),
  );
  return runs.join('');
}

const CONTROL_ESCAPES: Record<string, string | undefined> = {
  '\t': '\\t',
  '\n': '\\n',
  '\v': '\\v',
  '\f': '\\f',
  '\r': '\\r',
};

function printCodePoint(code: number, special: RegExp): string {
  const character = String.fromCodePoint(code);
  if (special.test(character)) return `\\${character}`;
  if (!needsEscape(character)) return character;
  return (
    CONTROL_ESCAPES[character] ??
    (code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`)
  );
}
