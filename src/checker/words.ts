import type { Alphabet } from '../core/symbols/alphabet';
import { spellSymbol } from '../core/symbols/spelling';
import { symbolRange, type Word } from '../core/symbols/symbol-set';
import { textOf } from '../syntax/spans';
import type { WordLiteral } from '../syntax/tree';
import { code } from './diagnostic';
import { changeTo } from './fixes/nearest';
import type { CheckContext } from './model';
import type { SymbolScope } from './symbol-scope';

export function wordOf(literal: WordLiteral): Word {
  return literal.symbols.map(({ text }) => text);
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

/** Reports a quoted word such as `"coin push"` that was meant as a list of long symbols. True if it did. */
export function reportMisquotedWord(
  { reporter, source }: CheckContext,
  literal: WordLiteral,
  alphabet: Alphabet,
): boolean {
  const word = wordOf(literal);
  if (literal.listed || !alphabet.hasLongSymbols || word.every((symbol) => alphabet.has(symbol))) return false;
  const parts = word
    .join('')
    .split(/[\s,]+/)
    .filter(Boolean);
  if (parts.length === 0 || !parts.every((part) => alphabet.has(part))) return false;
  const list = `[${parts.map(spellSymbol).join(', ')}]`;
  const message = `In quotes, each character of ${code(textOf(source, literal))} is a symbol. A word of longer symbols is written ${code(list)}.`;
  reporter.report('unknown-symbol', literal, message, { fixes: () => [changeTo(literal, list)] });
  return true;
}
