import { checkEntries, type Budget } from '../../core/limits';
import type { Machine } from '../../core/machine';
import { nearestName } from '../../core/nearest-name';
import { Alphabet } from '../../core/symbols/alphabet';
import { intersect, isEmptySet, unionOf, type SymbolSet } from '../../core/symbols/symbol-set';
import { excerpt, FormatError, type ReadOptions } from '../format';
import { NamedBuilder } from '../named-builder';
import { targetsIn, unquote } from './cells';
import { withPlainHeadings, type Table } from './columns';
import { delimitedGrid, markdownGrid, spacedGrid, tabularGrid, widest, type Row } from './grids';
import { firstMarkedRow, isCorner, mayBeCorner, MOST_TITLE_ROWS, tablesIn, withTitleApart, type Grid } from './header';
import { readMarks, type MarkedName } from './marks';
import { NOTHING_ACCEPTS, readMoveList } from './move-list';
import { readSymbols, setOfRuns, warnOfEpsilonSigns } from './symbols';

export type TableSyntax = 'csv' | 'tsv' | 'md' | 'tex' | 'any';

const GRIDS: Record<string, (text: string) => Row[]> = {
  comma: (text) => delimitedGrid(text, ','),
  semicolon: (text) => delimitedGrid(text, ';'),
  tab: (text) => delimitedGrid(text, '\t'),
  markdown: markdownGrid,
  spaces: spacedGrid,
  tabular: tabularGrid,
};

const GRIDS_TO_TRY: Record<TableSyntax, string[]> = {
  csv: ['comma', 'semicolon', 'tab', 'markdown'],
  tsv: ['tab', 'comma', 'semicolon', 'markdown'],
  md: ['markdown'],
  tex: ['tabular'],
  any: ['tab', 'markdown', 'comma', 'semicolon', 'spaces'],
};

/** A cell that a short row leaves out is still looked at several times. */
const ENTRIES_PER_MISSING_CELL = 16;
/** Finding the nearest name is quadratic in its length. */
const LONGEST_NAME_HINTED = 200;

const DOUBTFUL_HEADING = /^(?!")(?:[^,]*\p{L} \S.*|.*closure.*|(?:final|accept(?:ing)?|start|initial|output)\??)$/iu;

/** A textbook transition table. The separator and the header row are those under which every cell makes sense. */
export function readTable(text: string, syntax: TableSyntax, options: ReadOptions): Machine {
  const unfenced = text.replace(/^(?:```|~~~)\w*[ \t]*$/gm, '');
  const gridOf = (name: string): Grid => {
    const rows = GRIDS[name](unfenced).map((row, index) => (index < MOST_TITLE_ROWS ? withPlainHeadings(row) : row));
    return name === 'spaces' ? withTitleApart(rows) : { title: [], rows };
  };
  const isLatex = syntax === 'tex' || (syntax === 'any' && /\\begin\s*\{/.test(text));
  const grids = GRIDS_TO_TRY[isLatex ? 'tex' : syntax].map(gridOf).filter(({ rows }) => rows.length > 0);
  // Columns that are lined up with spaces would otherwise pass for one column of long names.
  if (syntax !== 'md' && !isLatex && grids.length > 0 && grids.every(hasLostItsColumns)) grids.push(gridOf('spaces'));
  // A separator that is not the file's gives one column, so only a wide reading has an error that is worth showing.
  const wideGrids = grids.filter((grid) => grids.every((other) => 2 * cutRows(grid.rows) >= cutRows(other.rows)));
  let failure: FormatError | undefined;
  for (const grid of wideGrids) {
    const fewestMissing = grid.rows.length * widest(grid.rows) - text.length;
    checkEntries(fewestMissing * ENTRIES_PER_MISSING_CELL, options.budget);
    const listed = readMoveList(grid.rows, options);
    if (listed) return listed;
    for (const table of tablesIn(grid)) {
      try {
        return machineOfTable(table, options);
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        failure ??= error;
      }
    }
  }
  throw (
    failure ?? new FormatError('It has no transition table: a header row of symbols, and then a row for each state.')
  );
}

/** How many rows the separator has cut into cells. */
function cutRows(rows: readonly Row[]): number {
  return rows.filter(({ cells }) => cells.length > 1).length;
}

/** One column below the header, and not because the alphabet is empty. */
function hasLostItsColumns({ rows }: Grid): boolean {
  const stateRows = rows.slice(Math.max(0, firstMarkedRow(rows)));
  const isCornerAlone = isCorner(rows[0].cells[0]) && rows[0].cells.length === 1;
  return cutRows(stateRows) === 0 && !isCornerAlone;
}

type StateRow = Row & MarkedName;

function machineOfTable({ header, body, warnings }: Table, { budget, warn }: ReadOptions): Machine {
  const hasMarkColumn =
    body.some(({ cells }) => cells[0] !== '') &&
    body.every(({ cells }) => cells.length > 1 && readMarks(`${cells[0]}x`).name === 'x');
  const rows = body.map(({ line, cells }): StateRow => {
    const [heading, ...rest] = hasMarkColumn ? [cells[0] + cells[1], ...cells.slice(2)] : cells;
    return { line, cells: rest, ...readMarks(heading) };
  });
  const width = widest(rows);
  const [corner] = header.cells;
  const lacksCorner = header.cells.length === width && corner !== '' && !mayBeCorner(corner);
  const cornerCells = hasMarkColumn ? 2 : 1;
  const headings = header.cells.slice(lacksCorner ? 0 : cornerCells);
  if (headings.length === 0 && !isCorner(corner)) {
    throw new FormatError(`The header on line ${header.line} has no symbols.`);
  }
  if (headings.includes('')) throw new FormatError(`The header on line ${header.line} has a column with no symbol.`);
  const columns = headings.map((heading) => readSymbols(heading, `In the header on line ${header.line}`));
  const sets = columns.map((runs) => runs && setOfRuns(runs));
  checkColumnsDiffer(
    sets.filter((set) => set !== undefined),
    header.line,
  );

  const builder = builderWithStates(rows, budget);
  const labels = sets.map((set) => builder.labelFor(set));
  const rowNames = new Set(rows.map(({ name }) => name));
  rows.forEach(({ line, cells }, state) => {
    if (cells.length > columns.length) {
      throw new FormatError(`Line ${line} has more cells than the header on line ${header.line} has symbols.`);
    }
    cells.forEach((cell, column) => {
      for (const target of rowNames.has(cell) ? [cell] : targetsIn(cell, rowNames)) {
        const to = builder.states.find(unquote(target)) ?? builder.states.find(readMarks(target).name);
        if (to === undefined) {
          const nearest = target.length > LONGEST_NAME_HINTED ? undefined : nearestName(target, rowNames);
          const hint = nearest === undefined ? '' : ` The nearest row is ${excerpt(nearest)}.`;
          throw new FormatError(`Line ${line} leads to ${excerpt(target)}, which has no row of its own.${hint}`);
        }
        builder.addMove(state, labels[column], to);
      }
    });
  });
  for (const message of warnings) warn(message);
  warnOfEpsilonSigns(headings, 'The column', warn);
  for (const heading of headings.filter((text) => DOUBTFUL_HEADING.test(text))) {
    warn(`The column ${excerpt(heading)} is read as one input symbol.`);
  }
  if (headings.length === 0) warn('The table has one column, so its alphabet is empty.');
  if (builder.accepting.size === 0) warn(NOTHING_ACCEPTS);
  const isSetLike = (cell: string): boolean => cell.startsWith('{') && !rowNames.has(cell);
  const automaton = builder.build(new Alphabet(columns.flatMap((runs) => runs ?? [])));
  return { automaton, kind: rows.some(({ cells }) => cells.some(isSetLike)) ? 'nfa' : undefined };
}

function builderWithStates(rows: readonly StateRow[], budget: Budget): NamedBuilder {
  const builder = new NamedBuilder(budget);
  rows.forEach(({ name, line, start, accepting }, state) => {
    if (name === '') throw new FormatError(`Line ${line} has no state in its first cell.`);
    const isRepeated = builder.states.add(unquote(name)) !== state;
    if (isRepeated) {
      const hint = 'For one move to a row, head the columns from, symbol and to.';
      throw new FormatError(`Line ${line} is a second row for the state ${excerpt(unquote(name))}. ${hint}`);
    }
    if (start) builder.starts.add(state);
    if (accepting) builder.accepting.add(state);
  });
  return builder;
}

/** Gives their union. Halving keeps this O(n log² n). */
function checkColumnsDiffer(sets: readonly SymbolSet[], line: number): SymbolSet {
  if (sets.length <= 1) return unionOf(sets);
  const left = checkColumnsDiffer(sets.slice(0, sets.length >> 1), line);
  const right = checkColumnsDiffer(sets.slice(sets.length >> 1), line);
  const repeated = intersect(left, right);
  if (isEmptySet(repeated)) return unionOf([left, right]);
  const [{ from }] = Alphabet.inferred(repeated).runs();
  throw new FormatError(`The header on line ${line} has the symbol ${excerpt(from)} twice.`);
}
