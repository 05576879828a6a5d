// Brings a table to the usual shape: the states first, and then only columns of moves.

import { range } from '../../core/collections';
import { excerpt } from '../format';
import { isEmptyCell } from './cells';
import { widest, type Row } from './grids';
import { readMarks } from './marks';
import { doubtOfRole, marksFor, roleColumnsIn } from './role-columns';

const DELTA = String.raw`(?:[δΔ∂d]|\\?delta)\s*\([^,()]*`;
const DELTA_OPENING = new RegExp(`^${DELTA}$`);
const DELTA_HEADING = new RegExp(String.raw`^${DELTA},\s*(.+?)\s*\)$`);
const STATE_HEADING = /^(?:(?:current |present )?states?|q)$/i;
export const REMARKS_HEADING = /^(?:remarks?|comments?|notes?|descriptions?|meanings?|explanations?)$/i;

/** A heading `δ(q,x)` gives `x`, even where the file's separator has cut it in two. */
export function withPlainHeadings({ line, cells }: Row): Row {
  const joined: string[] = [];
  for (const cell of cells) {
    const isSecondHalf = cell.endsWith(')') && DELTA_OPENING.test(joined.at(-1) ?? '');
    joined.push(isSecondHalf ? `${joined.pop()},${cell}` : cell);
  }
  return { line, cells: joined.map((cell) => DELTA_HEADING.exec(cell)?.[1] ?? cell) };
}

export interface Table {
  readonly header: Row;
  readonly body: readonly Row[];
  readonly warnings: readonly string[];
}

/** Rows come without their trailing blanks, so the blank heading of states in the last column is put back. */
function withLastHeading(header: Row, body: readonly Row[]): Row {
  const hasMarkAt = (column: number): boolean => body.some(({ cells }) => readMarks(cells[column] ?? '').start);
  const endsWithStates = !hasMarkAt(0) && hasMarkAt(header.cells.length);
  return endsWithStates ? { ...header, cells: [...header.cells, ''] } : header;
}

export function inUsualShape(header: Row, body: readonly Row[]): Table {
  const marked = withRolesAsMarks(header, body);
  const table = withStatesFirst(marked.header, marked.body);
  return { ...table, warnings: [...marked.warnings, ...table.warnings] };
}

function withRolesAsMarks(header: Row, body: readonly Row[]): Table {
  const headings = header.cells;
  const roles = roleColumnsIn(
    headings,
    body.map(({ cells }) => cells),
  );
  const isRole = new Set(roles);
  const others = range(headings.length).filter((column) => !isRole.has(column));
  const stateColumn = others.find((column) => STATE_HEADING.test(headings[column])) ?? others.at(0);
  const isAligned = widest(body) <= headings.length;
  if (roles.length === 0 || stateColumn === undefined || !isAligned) return { header, body, warnings: [] };
  const cellsOf = (column: number): string[] => body.map(({ cells }) => cells[column] ?? '');
  const reshaped = (row: Row, marks: string): Row => ({
    line: row.line,
    cells: others.map((column) => (column === stateColumn ? marks : '') + (row.cells[column] ?? '')),
  });
  return {
    header: reshaped(header, ''),
    body: body.map((row) => reshaped(row, marksFor(row.cells, headings, roles))),
    warnings: roles.flatMap((column) => doubtOfRole(headings[column], cellsOf(column), cellsOf(stateColumn))),
  };
}

function withStatesFirst(written: Row, body: readonly Row[]): Table {
  const header = withLastHeading(written, body);
  const headings = header.cells;
  const isAligned = body.every(({ cells }) => cells.length <= headings.length);
  if (!isAligned) return { header, body, warnings: [] };
  const cellsOf = (column: number): string[] => body.map(({ cells }) => cells[column] ?? '');
  const holdsStates = (column: number): boolean => {
    const marked = cellsOf(column).map(readMarks);
    const names = new Set(marked.map(({ name }) => name));
    return marked.some(({ start }) => start) && names.size === body.length && !names.has('');
  };
  const hasMarksFirst = cellsOf(0).some((cell) => readMarks(cell).start);
  const candidates = hasMarksFirst ? [] : range(headings.length).filter(holdsStates);
  const stateColumn = candidates.find((column) => STATE_HEADING.test(headings[column])) ?? candidates[0] ?? 0;

  const names = new Set(cellsOf(stateColumn).map((cell) => readMarks(cell).name));
  const mayBeMove = (cell: string): boolean =>
    names.has(cell) || cell.split(/[\s,;{}]+/).every((word) => word === '' || names.has(readMarks(word).name));
  const isPassedOver = (column: number): boolean => {
    const filled = cellsOf(column).filter((cell) => !isEmptyCell(cell));
    if (REMARKS_HEADING.test(headings[column])) return !filled.every(mayBeMove);
    const hasNoMove = filled.length > 0 && !filled.some(mayBeMove);
    const isProse = headings[column].length > 1 && filled.some((cell) => /\p{L}{2} \p{L}/u.test(cell));
    return hasNoMove && (column < stateColumn || isProse);
  };
  const others = range(headings.length).filter((column) => column !== stateColumn);
  const passedOver = others.filter(isPassedOver);
  if (stateColumn === 0 && passedOver.length === 0) return { header, body, warnings: [] };

  const kept = [stateColumn, ...others.filter((column) => !isPassedOver(column))];
  const reshaped = ({ line, cells }: Row): Row => ({ line, cells: kept.map((column) => cells[column] ?? '') });
  const warnings = passedOver.map(
    (column) => `The column ${excerpt(headings[column])} has no moves, so it is passed over.`,
  );
  if (stateColumn > 0) {
    warnings.unshift(`The states are taken from column ${stateColumn + 1}, which has the start mark.`);
  }
  return { header: reshaped(header), body: body.map(reshaped), warnings };
}
