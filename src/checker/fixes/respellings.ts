import { foldName, nearestName } from '../../core/nearest-name';
import type { Alphabet } from '../../core/symbols/alphabet';
import { spellSymbol } from '../../core/symbols/spelling';
import { isCodePoint } from '../../core/symbols/symbol-set';
import type { Span } from '../../syntax/tree';
import type { Fix } from '../diagnostic';
import { changeTo } from './nearest';

const MOST_SYMBOLS_SEARCHED = 1000;

/** What a symbol outside the alphabet may have been meant as: a list of its characters, or a symbol like it. */
export function respellingsOf(symbol: string, alphabet: Alphabet): string[][] {
  const parts = Array.from(symbol);
  const isList = parts.length > 1 && parts.every((part) => alphabet.has(part));
  const nearest = nearestSymbol(symbol, alphabet);
  return [...(isList ? [parts] : []), ...(nearest === undefined ? [] : [[nearest]])];
}

function nearestSymbol(symbol: string, alphabet: Alphabet): string | undefined {
  const candidates =
    alphabet.size <= MOST_SYMBOLS_SEARCHED
      ? [...alphabet.symbols()]
      : [...alphabet.set.long, symbol.normalize()].filter((candidate) => alphabet.has(candidate));
  // Any character is one slip from any other, so that says nothing.
  const mayBeMeant = (candidate: string): boolean =>
    !isCodePoint(symbol) || !isCodePoint(candidate) || foldName(candidate) === foldName(symbol);
  return nearestName(symbol, candidates.filter(mayBeMeant));
}

export function changeToSymbols(span: Span, symbols: readonly string[]): Fix {
  return changeTo(span, symbols.map(spellSymbol).join(', '));
}
