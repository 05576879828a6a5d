import { symbolRange, type Word } from '../core/symbols/symbol-set';
import type { WordLiteral } from '../syntax/tree';
import type { SymbolScope } from './symbol-scope';

export function wordOf(literal: WordLiteral): Word {
  return literal.symbols.map(({ text }) => text);
}

export function spells({ symbols }: WordLiteral, word: Word): boolean {
  return symbols.length === word.length && symbols.every(({ text }, index) => text === word[index]);
}

export function spellOut(literal: WordLiteral, scope: SymbolScope): void {
  for (const symbol of literal.symbols) {
    scope.spell({
      span: symbol,
      set: symbolRange(symbol.text),
      symbol: symbol.text,
      place: literal.listed ? 'listed-word' : 'word',
    });
  }
}
