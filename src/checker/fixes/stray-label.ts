// Fixes for a label that is outside the alphabet. They go by the other moves of its state.

import type { Alphabet } from '../../core/symbols/alphabet';
import { hasSymbol, sizeOf, subtract, unionOf, type SymbolSet } from '../../core/symbols/symbol-set';
import { removeItems } from '../../edits/lists';
import { removeStatements } from '../../edits/remove';
import type { Label, SourceFile, Transition } from '../../syntax/tree';
import type { Fix } from '../diagnostic';
import { changeToSymbols, respellingsOf } from './respellings';

export interface StrayLabel {
  readonly label: Label;
  readonly line: Transition;
  /** Absent for a range. */
  readonly symbol?: string;
  /** What each of the state's labels reads. */
  readonly taken: readonly SymbolSet[];
  readonly mustBeDeterministic: boolean;
}

/** With more to choose from, a list of them is no help. */
const MOST_SYMBOLS_OFFERED = 4;

/** First what the symbol looks like, and then the symbols that its state still lacks. */
export function relabellings({ label, symbol, taken, mustBeDeterministic }: StrayLabel, alphabet: Alphabet): Fix[] {
  if (symbol === undefined) return [];
  const lacking = subtract(alphabet.set, unionOf(taken));
  const usable = mustBeDeterministic ? lacking : alphabet.set;
  const alike = respellingsOf(symbol, alphabet).filter((symbols) => symbols.every((one) => hasSymbol(usable, one)));
  const offered = sizeOf(lacking) <= MOST_SYMBOLS_OFFERED ? [...alphabet.symbols(lacking)] : [];
  const isAlike = (one: string): boolean => alike.some((symbols) => symbols.length === 1 && symbols[0] === one);
  const others = offered.filter((one) => !isAlike(one)).map((one) => [one]);
  return [...alike, ...others].map((symbols) => changeToSymbols(label, symbols));
}

export function removeMove(source: SourceFile, { label, line }: StrayLabel): Fix {
  const edits =
    line.labels.length === 1
      ? removeStatements(source, [line])
      : removeItems(source, { statement: line, items: line.labels }, (item) => item === label);
  return { title: 'Remove this move', edits };
}
