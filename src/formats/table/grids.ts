// Cuts text into rows of cells, in each of the ways that a table may be written.

import Papa from 'papaparse';
import { plainText } from '../sketch/latex-text';
import { braceDepth } from './cells';
import { LEADING_MARK, SPELLED_MARK } from './marks';
import { tabularCells } from './tabular';

export interface Row {
  /** One-based, for messages. */
  readonly line: number;
  /** Trimmed and in NFC, with blank cells at the end dropped. */
  readonly cells: readonly string[];
}

export function widest(rows: readonly Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

function tidyCells(cells: readonly string[]): string[] {
  const tidied = cells.map((cell) =>
    cell
      .replace(/[\u00a0\u202f]/g, ' ')
      .replace(/\u200b/g, '')
      .trim()
      .normalize(),
  );
  return tidied.slice(0, tidied.findLastIndex(Boolean) + 1);
}

/** Drops blank rows, and the blank columns on the left. */
function tidy(rows: readonly (readonly string[])[]): Row[] {
  const cleaned = rows
    .map((cells, index) => ({ line: index + 1, cells: tidyCells(cells) }))
    .filter(({ cells }) => cells.length > 0);
  const margin = cleaned.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return margin > 0 ? cleaned.map(({ line, cells }) => ({ line, cells: cells.slice(margin) })) : cleaned;
}

export function delimitedGrid(text: string, delimiter: string): Row[] {
  // Typed files put a space after the delimiter, which would turn a quoted cell into plain text.
  const padding = new RegExp(`"(?:[^"]|"")*"|(?<=^|\\${delimiter === '\t' ? 't' : delimiter})[ \u00a0]+(?=")`, 'gm');
  const plain = text
    .replace(/\r\n?/g, '\n')
    .replace(/^sep=.$/m, '')
    .replace(padding, (match) => (match.startsWith('"') ? match : ''));
  const { data } = Papa.parse<string[]>(plain, { delimiter, newline: '\n' });
  return tidy(data.map((cells) => rejoinSets(cells, delimiter)));
}

/** People type `{p, q}` without quotes around it. */
function rejoinSets(cells: readonly string[], delimiter: string): string[] {
  const joined: string[] = [];
  let depth = 0;
  for (const cell of cells) {
    if (depth > 0) joined[joined.length - 1] += delimiter + cell;
    else joined.push(cell);
    depth = Math.max(0, depth + (/[{}]/.test(cell) ? braceDepth(cell) : 0));
  }
  return depth > 0 ? [...cells] : joined;
}

const SPACED_CELL = new RegExp(String.raw`(?:${LEADING_MARK}\s*)*(?:\{[^{}]*\}|\S+)(?:\s*${SPELLED_MARK})*`, 'gi');

/** Columns set apart by spaces, as in a table copied from a PDF or a terminal. */
export function spacedGrid(text: string): Row[] {
  return tidy(text.split(/\r\n?|\n/).map((line) => line.match(SPACED_CELL) ?? []));
}

export function tabularGrid(text: string): Row[] {
  return tidy(tabularCells(text));
}

/** The first table in the text. */
export function markdownGrid(text: string): Row[] {
  const lines = text.split(/\r\n?|\n/);
  const isRule = (line: string): boolean => /^[\s|:-]+$/.test(line) && line.includes('|') && line.includes('-');
  const rule = lines.findIndex(isRule);
  const isProse = (line: string): boolean => line.trim() !== '' && !line.includes('|');
  const after = rule < 0 ? -1 : lines.findIndex((line, index) => index > rule && isProse(line));
  const past = after < 0 ? lines.length : after;
  const isRow = (line: string, index: number): boolean => {
    const isInTable = index >= rule - 1 && index < past;
    return isInTable && index !== rule && line.includes('|');
  };
  return tidy(lines.map((line, index) => (isRow(line, index) ? markdownCells(line) : [])));
}

function markdownCells(line: string): string[] {
  const inner = line.trim().replace(/^\|/, '');
  const cells = inner.match(/(?:\\.|[^|\\])*(?:\||\\?$)/g) ?? [];
  return cells.map((cell) => withoutMarkdown(cell.replace(/(?<!\\)((?:\\\\)*)\|$/, '$1').trim()));
}

function withoutMarkdown(cell: string): string {
  const unwrapped = cell.replace(
    /\\.|`([^`]+)`|\*\*([^*\\]+)\*\*|\$([^$]+)\$/g,
    (match: string, code?: string, bold?: string, math?: string) =>
      code?.replaceAll('\\', '\\\\') ?? bold ?? (math === undefined ? match : plainText(math)),
  );
  return unwrapped.replace(/\\([!-/:-@[-`{-~])/g, '$1');
}
