import { getOrCreate } from '../collections';
import type { Alphabet } from '../symbols/alphabet';
import { intersect, subtract, type SymbolSet } from '../symbols/symbol-set';
import { printJsClass } from './print-js-class';
import type { Regex, SymbolsRegex } from './regex';

/**
 * The pattern between the slashes. Whatever the alphabet, it means the same to JavaScript under the `su` flags.
 * The regex must have no long symbols, intersection, complement or reversal.
 */
export function printJsRegex(regex: Regex, alphabet: Alphabet): string {
  const print = (node: Regex, context: 'alternative' | 'factor' | 'operand'): string => {
    switch (node.kind) {
      case 'symbols':
        return printSymbols(node, alphabet);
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

/** The search for a short regex prints the same classes many times. */
const printedClasses = new WeakMap<Alphabet, WeakMap<SymbolSet, string>>();

function printSymbols({ set, negated }: SymbolsRegex, alphabet: Alphabet): string {
  if (negated) return printJsClass(subtract(alphabet.set, set));
  const known = getOrCreate(printedClasses, alphabet, () => new WeakMap<SymbolSet, string>());
  return getOrCreate(known, set, () => printJsClass(intersect(alphabet.set, set)));
}

function group(text: string, isNeeded: boolean): string {
  return isNeeded ? `(${text})` : text;
}

function printRepeat(item: string, min: number, max: number): string {
  if (max === Infinity && min === 0) return `${item}*`;
  if (max === Infinity && min === 1) return `${item}+`;
  if (min === 0 && max === 1) return `${item}?`;
  if (min !== max) {
    // `aa+`, `a?a?` and `\d\d?` are shorter than with a count.
    const withCount = `${item}{${min},${max === Infinity ? '' : max}}`;
    if (min > 3 || (max > 3 && max < Infinity)) return withCount;
    const writtenOut = max === Infinity ? `${item.repeat(min)}+` : item.repeat(min) + `${item}?`.repeat(max - min);
    return writtenOut.length < withCount.length && !item.startsWith('[') ? writtenOut : withCount;
  }
  // `aa` and `abab` are plainer than `a{2}` and `(ab){2}`.
  const bare = /^\(\w+\)$/.test(item) ? item.slice(1, -1) : item;
  const isShortWrittenOut = min > 0 && bare.length * min <= item.length + 3;
  return isShortWrittenOut && !bare.startsWith('[') ? bare.repeat(min) : `${item}{${min}}`;
}
