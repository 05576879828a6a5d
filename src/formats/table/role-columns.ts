// Columns that say yes or no to whether each state accepts, or is a start.

import { range } from '../../core/collections';
import { excerpt } from '../format';
import { readMarks } from './marks';

const ROLE_HEADING = /^(?:is[ _]?)?(?:(start(?:ing)?|initial)|accept(?:ing|s|ed)?|final)(?:[ _]state)?\??$/i;
const YES = /^(?:yes|y|true|t|1|x|[*✓✔])$/i;
const NO = /^(?:no|n|false|f|0|[-–—✗✘]|)$/i;

export function isRoleHeading(heading: string): boolean {
  return ROLE_HEADING.test(heading);
}

/** Those whose heading names a role, and whose every cell is a yes or a no. */
export function roleColumnsIn(headings: readonly string[], body: readonly (readonly string[])[]): number[] {
  const isAnswer = (cell = ''): boolean => YES.test(cell) || NO.test(cell);
  const candidates = range(headings.length).filter((column) => isRoleHeading(headings[column]));
  return candidates.filter((column) => body.every((cells) => isAnswer(cells[column])));
}

/** The marks that a row's answers stand for, to go in front of its state's name. */
export function marksFor(cells: readonly string[], headings: readonly string[], columns: readonly number[]): string {
  const markOf = (column: number): string => (ROLE_HEADING.exec(headings[column])?.[1] ? '→' : '*');
  return columns
    .filter((column) => YES.test(cells[column] ?? ''))
    .map(markOf)
    .join('');
}

/** Where the answers are also the names of states, as 0 and 1 may be, the column could hold moves. */
export function doubtOfRole(heading: string, answers: readonly string[], states: readonly string[]): string[] {
  const names = new Set(states.map((cell) => readMarks(cell).name));
  const filled = answers.filter(Boolean);
  if (filled.length === 0 || !filled.every((cell) => names.has(cell))) return [];
  return [`The column ${excerpt(heading)} is read as yes or no. For a symbol, put quotes around it inside its cell.`];
}
