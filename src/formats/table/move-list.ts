// A table with one move to a row, under headings such as `from, symbol, to`.

import { getOrCreate } from '../../core/collections';
import type { Machine } from '../../core/machine';
import { Alphabet, type SymbolRun } from '../../core/symbols/alphabet';
import { checkLabels } from '../cost';
import { excerpt, FormatError, type ReadOptions } from '../format';
import { NamedBuilder } from '../named-builder';
import { isEmptyCell, isTargetHeading, targetsIn, unquote } from './cells';
import { REMARKS_HEADING } from './columns';
import type { Row } from './grids';
import { MOST_TITLE_ROWS } from './header';
import { readMarks } from './marks';
import { readSymbols, setOfRuns, warnOfEpsilonSigns } from './symbols';

const SOURCE_HEADING = /^(?:(?:(?:current|present|from|source)[ _]?)?state|current|from|source)$/i;
const SYMBOL_HEADING = /^(?:(?:input[ _]?)?symbol|input|read|on|label)$/i;

export const NOTHING_ACCEPTS = 'No state is accepting. A * in front of its name marks one.';

/** Undefined unless the headings say that it is such a table. An accepting state may be marked wherever it is named. */
export function readMoveList(rows: readonly Row[], { budget, warn }: ReadOptions): Machine | undefined {
  const headerIndex = rows.slice(0, MOST_TITLE_ROWS).findIndex((row) => !columnsIn(row).includes(-1));
  if (headerIndex < 0) return undefined;
  const columns = columnsIn(rows[headerIndex]);
  const moves = rows.slice(headerIndex + 1).map((row) => moveIn(row, columns, rows[headerIndex]));
  const written = new Set(moves.map(({ symbols }) => symbols));
  checkLabels(written, budget);

  const builder = new NamedBuilder(budget);
  const stateOf = (cell: string): number => {
    const { name, start, accepting } = readMarks(cell);
    const state = builder.states.add(unquote(name));
    if (start) builder.starts.add(state);
    if (accepting) builder.accepting.add(state);
    return state;
  };
  const sources = moves.map(({ source }) => stateOf(source));
  const startCount = builder.starts.size;
  const rowNames = new Set(moves.map(({ source }) => readMarks(source).name));
  const runs: SymbolRun[][] = [];
  const labels = new Map<string, number>();
  const labelFor = (symbols: string, line: number): number => {
    const read = readSymbols(symbols, `On line ${line}`);
    if (read) runs.push(read);
    return builder.labelFor(read && setOfRuns(read));
  };
  moves.forEach(({ line, symbols, target }, index) => {
    if (symbols === '') return;
    const label = getOrCreate(labels, symbols, () => labelFor(symbols, line));
    for (const to of targetsOf(target, rowNames)) builder.addMove(sources[index], label, stateOf(to));
    // In front of a target, an arrow may be only a sign for the move.
    if (builder.starts.size > startCount) {
      throw new FormatError(`Line ${line} has a start mark on a target. Mark the start where a move leaves it.`);
    }
  });
  warnOfEpsilonSigns([...written], 'The symbol', warn);
  if (builder.accepting.size === 0) warn(NOTHING_ACCEPTS);
  return { automaton: builder.build(new Alphabet(runs.flat())) };
}

/** Of the source, the symbol and the target. */
function columnsIn({ cells }: Row): number[] {
  return [
    cells.findIndex((cell) => SOURCE_HEADING.test(cell)),
    cells.findIndex((cell) => SYMBOL_HEADING.test(cell)),
    cells.findIndex(isTargetHeading),
  ];
}

interface Move {
  readonly line: number;
  readonly source: string;
  /** Empty in a row that only names a state. */
  readonly symbols: string;
  readonly target: string;
}

function moveIn({ line, cells }: Row, columns: readonly number[], header: Row): Move {
  const [source, symbols, target] = columns.map((column) => cells[column] ?? '');
  const isKnown = (column: number): boolean =>
    columns.includes(column) || REMARKS_HEADING.test(header.cells[column] ?? '');
  const extra = cells.findIndex((cell, column) => cell !== '' && !isKnown(column));
  if (extra >= 0) {
    throw new FormatError(
      `Line ${line} has ${excerpt(cells[extra])} under ${excerpt(header.cells[extra] ?? '')}. With one move to a row, ` +
        'a table has only three columns. Mark a state with -> or * in front of its name.',
    );
  }
  if (readMarks(source).name === '') throw new FormatError(`Line ${line} has no state for its move to leave.`);
  if (symbols === '' && !isEmptyCell(target)) {
    throw new FormatError(`Line ${line} has no symbol. For the empty word, write ε.`);
  }
  return { line, source, symbols, target };
}

/** Each with its marks. A state that no move leaves has no row, so spaces cut a cell only into known names. */
function targetsOf(cell: string, rowNames: ReadonlySet<string>): string[] {
  const isList = /^\{|[,;]/.test(cell) || cell.split(/\s+/).every((word) => rowNames.has(word));
  if (isList && !rowNames.has(readMarks(cell).name)) return targetsIn(cell, rowNames);
  return isEmptyCell(cell) && !rowNames.has(cell) ? [] : [cell];
}
