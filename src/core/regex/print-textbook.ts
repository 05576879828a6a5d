import { regexTooLong, type Budget } from '../limits';
import type { Alphabet } from '../symbols/alphabet';
import { signResembledBy, TEXTBOOK_OPERATORS } from '../symbols/notation';
import { quote } from '../symbols/spelling';
import { intersect, isCodePoint, sizeOf, subtract, type SymbolSet } from '../symbols/symbol-set';
import type { Regex } from './regex';

/** How tightly a piece of text holds together. It needs brackets wherever something tighter is wanted. */
const UNION = 0;
const INTERSECTION = 1;
const CONCAT = 2;
const POSTFIX = 3;
const ATOM = 4;
type Printed = [text: string, tightness: number];

/** Up to this many symbols are always written out, so that the pattern needs no alphabet to be read. */
const MOST_SYMBOLS_WITHOUT_SIGMA = 12;
const SHORTEST_POWER = 4;

/** The pattern between the dollar signs. The regex must have no anchors. */
export function printTextbookRegex(regex: Regex, alphabet: Alphabet, budget: Budget): string {
  let written = 0;
  const at = (tightness: number, node: Regex): string => bracket(print(node), tightness);

  function listSymbols(set: SymbolSet): Printed {
    written += sizeOf(set);
    if (written > budget.maxRegexLength) throw regexTooLong(budget);
    const atoms = Array.from(alphabet.symbols(set), printSymbol);
    return atoms.length > 1 ? [atoms.join(' + '), UNION] : [atoms[0] ?? '∅', ATOM];
  }

  function printSet(set: SymbolSet): Printed {
    const others = subtract(alphabet.set, set);
    if (sizeOf(set) <= Math.max(MOST_SYMBOLS_WITHOUT_SIGMA, 4 * sizeOf(others))) return listSymbols(set);
    return sizeOf(others) === 0 ? ['Σ', ATOM] : [`Σ ∩ ${bracket(listSymbols(others), ATOM)}^c`, INTERSECTION];
  }

  function printRepeat(item: Regex, min: number, max: number): Printed {
    if (max === Infinity && min <= 1) return [`${at(ATOM, item)}${min === 0 ? '*' : '^+'}`, POSTFIX];
    if (min === 0 && max === 1) return [`ε + ${at(UNION, item)}`, UNION];
    const times = (node: Regex, count: number): string[] =>
      count >= SHORTEST_POWER
        ? [`${at(ATOM, node)}^{${count}}`]
        : Array.from({ length: count }, () => at(CONCAT, node));
    const rest = max === Infinity ? [`${at(ATOM, item)}*`] : times({ kind: 'repeat', item, min: 0, max: 1 }, max - min);
    return [[...times(item, min), ...rest].join('') || 'ε', CONCAT];
  }

  function print(node: Regex): Printed {
    switch (node.kind) {
      case 'symbols':
        return printSet((node.negated ? subtract : intersect)(alphabet.set, node.set));
      case 'union':
        return node.items.length === 0 ? ['∅', ATOM] : [node.items.map((item) => at(UNION, item)).join(' + '), UNION];
      case 'intersection':
        return [node.items.map((item) => at(CONCAT, item)).join(' ∩ '), INTERSECTION];
      case 'concat':
        return node.items.length === 0
          ? ['ε', ATOM]
          : [node.items.map((item) => at(CONCAT, item)).join(alphabet.hasLongSymbols ? ' ' : ''), CONCAT];
      case 'repeat':
        return printRepeat(node.item, node.min, node.max);
      case 'anchor':
      case 'look':
        throw new Error('The textbook notation has no anchors or lookaround.');
      case 'reverse':
        return [`${at(ATOM, node.item)}^R`, POSTFIX];
      case 'complement':
        return [`${at(ATOM, node.item)}^c`, POSTFIX];
    }
  }

  return at(UNION, regex);
}

function bracket([text, tightness]: Printed, wanted: number): string {
  return tightness < wanted ? `(${text})` : text;
}

function printSymbol(symbol: string): string {
  const quoted = quote(symbol);
  const isInvisible = symbol === ' ' || (quoted !== `"${symbol}"` && !/["\\]/.test(symbol));
  const looksLikeSet = /[{,]/.test(symbol.normalize('NFKC'));
  if (!isCodePoint(symbol) || isInvisible || looksLikeSet || signResembledBy(symbol)) return quoted;
  const isSpecial = TEXTBOOK_OPERATORS.has(symbol) || /[*∗⁺^"\\$?.[⁰¹²³⁴-⁹]/.test(symbol);
  return isSpecial ? `\\${symbol}` : symbol;
}
