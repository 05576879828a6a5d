// Which symbols a description tells apart.

import { SymbolClasses } from '../symbols/symbol-classes';
import { symbolRange, type SymbolSet } from '../symbols/symbol-set';
import { digitsOf, isDescribed, type DescribedLanguage, type PatternPart } from './description';
import { leavesOf, subterms, termsOf, variablesIn, type Leaf, type Term } from './terms';

/** Comparing one variable's symbols with another's takes a class for every symbol. */
export const MOST_SYMBOLS_COMPARED = 256;

/** Swapping a symbol for another of its class never changes a word's membership. Undefined if there are too many. */
export function classesOf(language: DescribedLanguage): SymbolClasses | undefined {
  const languages = new Set([language]);
  const sets: SymbolSet[] = [];
  for (const inner of languages) {
    for (const operand of inner.operands) {
      if (isDescribed(operand)) languages.add(operand);
      else for (const set of operand.classes.sets) sets.push(set);
    }
    const comparesAll = comparesSymbols(inner);
    if (comparesAll && inner.alphabet.size > MOST_SYMBOLS_COMPARED) return undefined;
    const symbols = new Set(comparesAll ? inner.alphabet.symbols() : symbolsNamedBy(inner));
    sets.push(inner.alphabet.set);
    for (const symbol of symbols) sets.push(symbolRange(symbol));
  }
  return new SymbolClasses(language.alphabet, sets);
}

function symbolsNamedBy({ pattern, condition }: DescribedLanguage): string[] {
  const inPart = (part: PatternPart): readonly string[] => {
    if (part.kind === 'variable') return [];
    return part.kind === 'literal' ? part.word : part.base;
  };
  const inTerm = (term: Term): readonly string[] => {
    if (term.kind === 'value') return digitsOf(term.base);
    return term.kind === 'literal' ? term.word : [];
  };
  return [...pattern.flatMap(inPart), ...subterms(leavesOf(condition).flatMap(termsOf)).flatMap(inTerm)];
}

function comparesSymbols({ pattern, condition }: DescribedLanguage): boolean {
  const words = pattern.flatMap((part) => (part.kind === 'variable' ? [part.name] : []));
  return new Set(words).size < words.length || leavesOf(condition).some(leafComparesSymbols);
}

function leafComparesSymbols(leaf: Leaf): boolean {
  const bothVary = (terms: Term[]): boolean => terms.filter((term) => variablesIn(term).length > 0).length === 2;
  if (leaf.kind === 'quantified') return leaf.part === 'run';
  if (leaf.kind === 'match' || leaf.kind === 'same') return bothVary(termsOf(leaf));
  return subterms(termsOf(leaf)).some((term) => term.kind === 'count' && bothVary([term.word, term.part]));
}
