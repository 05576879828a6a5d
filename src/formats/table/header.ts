// Tells a table's header from the title above it and the states below it.

import { excerpt } from '../format';
import { mayHeadEpsilon, targetsIn } from './cells';
import { inUsualShape, type Table } from './columns';
import { widest, type Row } from './grids';
import { HAS_SPELLED_MARK, readMarks, START_MARKS } from './marks';

export const MOST_TITLE_ROWS = 8;

export interface Grid {
  /** The rows at the top whose words are known to be no columns. */
  readonly title: readonly Row[];
  readonly rows: readonly Row[];
}

/** Whether a cell is a usual heading for the column of states. A small `q` is as often a state. */
export function isCorner(cell: string): boolean {
  return cell === 'Q' || /^(?:states?|δ|delta)$/i.test(cell);
}

export function mayBeCorner(cell: string): boolean {
  return cell === 'q' || isCorner(cell);
}

/** Where spaces set the columns apart, a title has as many cells as words, and may be wider than its table. */
export function withTitleApart(rows: readonly Row[]): Grid {
  const hasCorner = ({ cells }: Row): boolean => cells.length > 1 && mayBeCorner(cells[0]) && !isTarget(cells[0], rows);
  const withCorner = rows.slice(0, MOST_TITLE_ROWS).findIndex(hasCorner);
  const header = withCorner >= 0 ? withCorner : (headerUnderWideTitle(rows) ?? 0);
  return { title: rows.slice(0, header), rows: rows.slice(header) };
}

/** Only a header with a blank corner counts, since a full one could be a state's row with a mistake in it. */
function headerUnderWideTitle(rows: readonly Row[]): number | undefined {
  const firstMarked = firstMarkedRow(rows);
  if (firstMarked < 2 || firstMarked > MOST_TITLE_ROWS) return undefined;
  const header = aboveStates(rows, firstMarked - 1);
  const width = widest(rows.slice(header + 1));
  const hasBlankCorner = rows[header].cells.length === width - 1;
  const isTitleWider = widest(rows.slice(0, header)) > width;
  return hasBlankCorner && isTitleWider ? header : undefined;
}

/** The states are usually the first column, and now and then the last. */
export function firstMarkedRow(rows: readonly Row[]): number {
  const isMarked = (cell: string): boolean =>
    START_MARKS.test(cell) || cell.startsWith('*') || HAS_SPELLED_MARK.test(cell);
  const inFirstColumn = rows.findIndex(({ cells }) => isMarked(cells[0]));
  if (inFirstColumn >= 0) return inFirstColumn;
  return rows.findIndex(({ cells }, index) => index > 0 && isMarked(cells.at(-1)!));
}

/** The ways to cut a grid into a header and its states, likeliest first. */
export function* tablesIn({ title, rows }: Grid): Generator<Table> {
  const all = [...title, ...rows];
  for (const candidate of headerCandidates(rows)) {
    const { header, doubt } = settleHeader(all, title.length + candidate);
    const table = inUsualShape(all[header], all.slice(header + 1));
    const warning = doubt ?? doubtOfFirstState(table);
    yield warning ? { ...table, warnings: [warning, ...table.warnings] } : table;
  }
}

/** Likeliest first. A title is narrower than the table, and the header comes before any marked state. */
function headerCandidates(rows: readonly Row[]): number[] {
  const width = widest(rows);
  const firstMarked = firstMarkedRow(rows);
  const candidates = rows
    .slice(0, Math.min(MOST_TITLE_ROWS, rows.length - 1, firstMarked > 0 ? firstMarked : Infinity))
    .map((_, index) => index);
  const fitting = candidates.filter((index) => rows[index].cells.length === width);
  // A later row may be the header only if those above it could not be states.
  // Otherwise a mistake in the real header would lose a state silently.
  const isTitle = (index: number): boolean =>
    rows[index].cells.length < width || rows[index].cells.some((cell) => /\p{L} \p{L}|:/u.test(cell));
  const plausible = fitting.filter((index) => candidates.slice(0, index).every(isTitle));
  const isOneCellShort = width > 1 && rows[0].cells.length === width - 1;
  const hasBlankCorner = isOneCellShort && plausible[0] !== 0 && firstMarked === 1;
  if (hasBlankCorner) return [0];
  return plausible.length > 0 ? plausible : candidates.slice(-1);
}

/** A header whose symbols all name states may be a state's row itself, with the real header above it. */
function settleHeader(rows: readonly Row[], candidate: number): { header: number; doubt?: string } {
  const rival = aboveStates(rows, candidate);
  const missingCells = widest(rows.slice(candidate)) - rows[rival].cells.length;
  const isRivalFitting = rival < candidate && (missingCells === 0 || missingCells === 1);
  if (!isRivalFitting) return { header: candidate };

  const { line, cells } = rows[candidate];
  if (isTarget(cells[0], rows.slice(candidate + 1))) return { header: rival };
  const rivalSymbols = rows[rival].cells.slice(1 - missingCells);
  const hasShortSymbols = rivalSymbols.every((cell) => [...cell].length === 1 || mayHeadEpsilon(cell));
  if (hasShortSymbols) return { header: rival, doubt: readAsState(rows[candidate]) };
  return { header: candidate, doubt: `Line ${line} is read as the header, though its symbols all name states.` };
}

/** A first state that nothing marks or reaches may be the real header, under a title that looks like one. */
function doubtOfFirstState({ header, body }: Table): string | undefined {
  const [first] = body;
  const [corner] = header.cells;
  const [name] = first.cells;
  const hasUsualCorner = corner === '' || mayBeCorner(corner);
  const isShort = first.cells.length < header.cells.length;
  const isUnmarked = name !== '' && firstMarkedRow(body) > 0;
  const isDoubtful = (!hasUsualCorner || isShort) && isUnmarked && !isTarget(name, body.slice(1));
  return isDoubtful ? readAsState(first) : undefined;
}

function readAsState({ line, cells }: Row): string {
  return `Line ${line} is read as the state ${excerpt(cells[0])}, not as the header.`;
}

function isTarget(name: string, rows: readonly Row[]): boolean {
  const names = new Set([name]);
  const leadsThere = (cell: string): boolean => cell.includes(name) && targetsIn(cell, names).includes(name);
  return rows.some(({ cells }) => cells.includes(name, 1) || cells.slice(1).some(leadsThere));
}

/** The nearest row, from this one up, that cannot be a state's. The top row never is. */
function aboveStates(rows: readonly Row[], from: number): number {
  if (from === 0) return 0;
  const names = rows.map(({ cells }) => readMarks(cells[0]).name);
  const known = new Set(names.slice(1));
  const isMove = (cell: string): boolean =>
    known.has(cell) || targetsIn(cell, known).every((target) => known.has(target));
  const mayBeState = (index: number): boolean => {
    const [heading, ...moves] = rows[index].cells;
    const hasOwnName = heading !== '' && !names.includes(names[index], index + 1);
    return hasOwnName && moves.length > 0 && moves.every(isMove);
  };
  let index = from;
  while (index > 0 && mayBeState(index)) index--;
  return index;
}
