// The triangular table of pairs: every state but the first down the side, and every state but the last along the foot.

import type { Table } from '../diagram/transition-table';
import { pairKey, type Pair } from './pair-marks';
import type { Sentence } from './sentence';

export interface WrittenMark {
  readonly pair: Pair;
  readonly text: string;
  readonly reason: Sentence;
}

/** The cells above the diagonal are there and empty, so that it also reads as a plain table. */
export interface Triangle extends Table {
  readonly shape: 'triangle';
  /** In the order in which they are made. */
  readonly marks: readonly WrittenMark[];
}

export function triangleTable(names: readonly string[], marks: readonly WrittenMark[]): Triangle {
  const texts = new Map(marks.map(({ pair, text }) => [pairKey(pair), text]));
  const columns = names.slice(0, -1);
  const cell = (p: number, q: number): string => (p < q ? (texts.get(pairKey([p, q])) ?? '') : '');
  const rows = names.map((name, q) => [name, ...columns.map((_, p) => cell(p, q))]);
  return { shape: 'triangle', header: ['', ...columns], rows: rows.slice(1), marks };
}

/** The rows without what lies above the diagonal. */
export function stairsOf({ rows }: Triangle): { heading: string; cells: string[] }[] {
  return rows.map(([heading, ...cells], row) => ({ heading, cells: cells.slice(0, row + 1) }));
}
