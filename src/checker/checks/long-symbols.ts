// Symbols of several characters, written where each character counts as a symbol.

import { dialectOf } from '../../core/regex/notation';
import type { Alphabet } from '../../core/symbols/alphabet';
import { spellSymbol } from '../../core/symbols/spelling';
import { textOf } from '../../syntax/spans';
import type { RegexLiteral, WordLiteral } from '../../syntax/tree';
import { code } from '../diagnostic';
import { changeTo } from '../fixes/nearest';
import type { CheckContext } from '../model';
import type { SymbolScope } from '../symbol-scope';
import { wordOf } from '../words';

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
  const message =
    `In quotes, each character of ${code(textOf(source, literal))} is a symbol. ` +
    `A word of longer symbols is written ${code(list)}.`;
  reporter.report('unknown-symbol', literal, message, { fixes: () => [changeTo(literal, list)] });
  return true;
}

/** `$coin push$` is eight symbols. If the alphabet has the words and lacks their letters, that is one mistake. */
export function reportUnquotedSymbols({ reporter }: CheckContext, literal: RegexLiteral, scope: SymbolScope): boolean {
  const alphabet = scope.hasOver && dialectOf(literal.text) === 'textbook' ? scope.given() : undefined;
  if (!alphabet?.hasLongSymbols) return false;
  const isMeant = (word: string): boolean => {
    const isBare = !/^["\\]/.test(word);
    return isBare && alphabet.has(word) && Array.from(word).some((letter) => !alphabet.has(letter));
  };
  const quoted = literal.text.replace(/"(?:\\.|[^"\\])*"|\\[a-zA-Z]+|[\p{L}\p{N}_]+/gu, (word) =>
    isMeant(word) ? `"${word}"` : word,
  );
  if (quoted === literal.text) return false;
  reporter.report('unknown-symbol', literal, 'In a regex, each character is a symbol. A longer symbol needs quotes.', {
    fixes: () => [changeTo(literal, quoted)],
  });
  return true;
}
