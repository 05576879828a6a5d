// A product as an upright grid: one factor's states are the columns, and the other's the rows.

import { Numbering } from '../../core/collections';
import { boxOf, type Point } from '../geometry';
import { labelsOf, type Candidate, type Graph, type Places } from './graph';

const MOST_LABELS_TRIED = 4;
/** In units. Arcs run between the rows and the columns. */
const PITCH = 1.25;
const PAIR = /^\((.+), ?([^,]+)\)$/;

export function grids(graph: Graph, names: readonly string[]): Candidate[] {
  const counted = labelsOf(graph, MOST_LABELS_TRIED).map((label) => countedCells(graph, label));
  const named = namedCells(graph, names);
  const turned = named?.map((cell) => cell && { x: cell.y, y: cell.x });
  return [...counted, named, turned].flatMap((cells) => gridOf(graph, cells)).slice(0, 1);
}

/** For two counters: moves on `label` keep to their row, and all others to their column. */
function countedCells({ size, order, movesFrom }: Graph, label: string): Places | undefined {
  const cells = new Array<Point | undefined>(size).fill(undefined);
  cells[order[0]] = { x: 0, y: 0 };
  for (const state of order) {
    const cell = cells[state];
    if (!cell) return undefined;
    for (const move of movesFrom[state]) {
      const isAcross = move.label === label;
      const target = cells[move.to] ?? (isAcross ? { x: cell.x + 1, y: cell.y } : { x: cell.x, y: cell.y + 1 });
      if (isAcross ? target.y !== cell.y : target.x !== cell.x) return undefined;
      cells[move.to] = target;
    }
  }
  return cells;
}

/** For states named as pairs, as the product construction names them. */
function namedCells({ size, order }: Graph, names: readonly string[]): Places | undefined {
  const cells = new Array<Point | undefined>(size).fill(undefined);
  const rows = new Numbering<string>();
  const columns = new Numbering<string>();
  for (const state of order) {
    const pair = PAIR.exec(names[state]);
    if (!pair) return undefined;
    cells[state] = { x: columns.add(pair[2]), y: rows.add(pair[1]) };
  }
  return cells;
}

/** Nothing, unless each state has a cell of its own in a grid that is mostly full, and no taller than wide. */
function gridOf({ order }: Graph, cells: Places | undefined): Candidate[] {
  if (!cells) return [];
  const taken = cells.filter((cell) => cell !== undefined);
  const { right, bottom } = boxOf(taken);
  const isShared = new Set(taken.map(({ x, y }) => `${x} ${y}`)).size < order.length;
  const fullness = order.length / ((right + 1) * (bottom + 1));
  const isWide = 0 < bottom && bottom <= right;
  if (isShared || !isWide || fullness <= 0.5) return [];
  const places = cells.map((cell) => cell && { x: PITCH * cell.x, y: PITCH * cell.y });
  return [{ places, standing: fullness > 0.75 ? 'customary' : 'plain' }];
}
