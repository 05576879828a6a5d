import type { Alphabet } from '../symbols/alphabet';
import { needsEscape } from '../symbols/spelling';
import {
  ALL_CODE_POINTS,
  intersect,
  isSameSet,
  pairsOf,
  sizeOf,
  subtract,
  type SymbolSet,
} from '../symbols/symbol-set';
import type { Regex } from './regex';
import { DIGITS, WHITE_SPACE, WORD_CHARACTERS } from './unicode-sets';

/**
 * The pattern between the slashes. Whatever the alphabet, it means the same to JavaScript under the `su` flags.
 * The regex must have no long symbols, intersection, complement or reversal.
 */
export function printJsRegex(regex: Regex, alphabet: Alphabet): string {
  const print = (node: Regex, context: 'alternative' | 'factor' | 'operand'): string => {
    switch (node.kind) {
      case 'symbols':
        return printSet((node.negated ? subtract : intersect)(alphabet.set, node.set));
      case 'anchor':
        return group(node.edge === 'start' ? '^' : '$', context === 'operand');
      case 'look': {
        const opening = `(?${node.side === 'behind' ? '<' : ''}${node.negated ? '!' : '='}`;
        return group(node.shorthand ?? `${opening}${print(node.item, 'alternative')})`, context === 'operand');
      }
      case 'union': {
        if (node.items.length === 0) return '[]';
        const alternatives = node.items.map((item) => print(item, 'alternative'));
        return group(alternatives.join('|'), context !== 'alternative');
      }
      case 'concat': {
        const factors = node.items.map((item) => print(item, 'factor'));
        return group(factors.join(''), context === 'operand' || factors.length === 0);
      }
      case 'repeat':
        return group(printRepeat(print(node.item, 'operand'), node.min, node.max), context === 'operand');
      case 'intersection':
      case 'complement':
      case 'reverse':
        throw new Error(`JavaScript has no ${node.kind} operator.`);
    }
  };
  return print(regex, 'alternative');
}

function group(text: string, isNeeded: boolean): string {
  return isNeeded ? `(${text})` : text;
}

function printRepeat(item: string, min: number, max: number): string {
  if (max === Infinity && min === 0) return `${item}*`;
  if (max === Infinity) return min === 1 ? `${item}+` : `${item}{${min},}`;
  if (min !== max) return max === 1 ? `${item}?` : `${item}{${min},${max}}`;
  // `aa` and `abab` are plainer than `a{2}` and `(ab){2}`.
  const bare = /^\(\w+\)$/.test(item) ? item.slice(1, -1) : item;
  const isShortWrittenOut = min > 0 && bare.length * min <= item.length + 3;
  return isShortWrittenOut && !bare.startsWith('[') ? bare.repeat(min) : `${item}{${min}}`;
}

const NAMED_SETS: [SymbolSet, string][] = [
  [DIGITS, 'd'],
  [WORD_CHARACTERS, 'w'],
  [WHITE_SPACE, 's'],
];

function printSet(set: SymbolSet): string {
  if (set.long.length > 0) throw new Error('JavaScript has no symbols longer than one code point.');
  if (sizeOf(set) === 1) return printCodePoint(set.bounds[0], /[$()*+./?[\\\]^{|}]/);
  const others = subtract(ALL_CODE_POINTS, set);
  if (others.bounds.length === 0) return '.';
  const negated = others.bounds.length < set.bounds.length;
  const listed = negated ? others : set;
  const letter = NAMED_SETS.find(([named]) => isSameSet(named, listed))?.[1];
  if (letter) return `\\${negated ? letter.toUpperCase() : letter}`;
  const member = (code: number): string => printCodePoint(code, /[-/[\\\]^]/);
  const runs = pairsOf(listed.bounds).map(([from, past]) =>
    past - from > 3
      ? `${member(from)}-${member(past - 1)}`
      : Array.from({ length: past - from }, (_, index) => member(from + index)).join(''),
  );
  return `[${negated ? '^' : ''}${runs.join('')}]`;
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
