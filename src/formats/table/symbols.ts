// The cells of a table that name symbols.

import type { SymbolRun } from '../../core/symbols/alphabet';
import { LABEL_WORDS } from '../../core/symbols/spelling';
import { symbolRange, unionOf, type SymbolSet } from '../../core/symbols/symbol-set';
import { excerpt, FormatError, isRange, type Warn } from '../format';
import { isQuoted, mayHeadEpsilon, splitItems, unquote } from './cells';

const RANGE = /^("(?:[^"\\]|\\.)*"|.)\.\.("(?:[^"\\]|\\.)*"|.)$/u;

function isEpsilonWord(cell: string): boolean {
  return LABEL_WORDS.get(cell.replace(/^\\(?:var)?/, '')) === 'epsilon';
}

/** Undefined for ε. `place` begins a refusal. */
export function readSymbols(cell: string, place: string): SymbolRun[] | undefined {
  if (isEpsilonWord(cell) || mayHeadEpsilon(cell)) return undefined;
  return (cell === ',' ? [cell] : splitItems(cell, /,/)).map((item) => {
    const ends = isQuoted(item) ? undefined : RANGE.exec(item);
    const from = unquote(ends?.[1] ?? item);
    const to = unquote(ends?.[2] ?? item);
    if (from === '' || (ends && !isRange(from, to))) {
      throw new FormatError(`${place}, ${excerpt(item)} is neither a symbol nor a range.`);
    }
    return { from, to };
  });
}

export function setOfRuns(runs: readonly SymbolRun[]): SymbolSet {
  return unionOf(runs.map(({ from, to }) => symbolRange(from, to)));
}

/** For the cells that only look like ε. */
export function warnOfEpsilonSigns(cells: readonly string[], subject: string, warn: Warn): void {
  for (const cell of cells.filter((text) => mayHeadEpsilon(text) && !isEpsilonWord(text))) {
    warn(`${subject} ${excerpt(cell)} is read as ε. For a symbol, put quotes around it inside its cell.`);
  }
}
