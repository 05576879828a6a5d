// LaTeX's tables, cut into rows of cells.

import { plainText } from '../sketch/latex-text';
import { closingOffset, withoutComments } from '../tikz-read/tokens';
import { mayBeStartRow } from './marks';

const ENVIRONMENT = /\\begin\s*\{(tabular[*x]?|array|longtable)\}([^]*?)(?:\\end\s*\{\1\}|$)/g;
/** With the space that may follow it, as in `\\[2pt]`. */
const ROW_END = /(?:\\\\\*?|\\tabularnewline\b)(?:\s*\[[^[\]]*\])?/;
const RULE =
  /\\(?:hline|(?:top|mid|bottom)rule|end(?:first)?head)\b|\\(?:cline|cmidrule(?:\(\w*\))?|hhline|(?:row|cell)color(?:\[\w*\])?)\{[^{}]*\}/g;
const SPAN = /^\s*\\multi(column|row)\s*\{(-?\d{1,2})\}\s*(?=\{)/;

/** The tables of a document that mark a start state, or else its first. Each keeps its line numbers. */
export function tabularsIn(latex: string): (() => string)[] {
  const document = withoutComments(latex);
  const all = Array.from(document.matchAll(ENVIRONMENT));
  const marked = all.filter(([table]) => tabularCells(table).some(([first = '']) => mayBeStartRow(first)));
  const withLines = (table: RegExpExecArray) => (): string =>
    document.slice(0, table.index).replace(/.+/g, '') + table[0];
  return (marked.length > 0 ? marked : all.slice(0, 1)).map(withLines);
}

/** Of the first table in the text. Blank rows keep each row at the index of its line. */
export function tabularCells(latex: string): string[][] {
  const document = withoutComments(latex).replace(/\r\n?/g, '\n');
  const [table] = document.matchAll(ENVIRONMENT);
  if (!table) return [];
  const [, name, content] = table;
  const argumentCount = /[*x]$/.test(name) ? 2 : 1;
  const start = afterArguments(content, argumentCount);
  const rows: string[][] = [];
  let line = lineBreaksIn(document.slice(0, table.index) + content.slice(0, start));
  for (const written of content.slice(start).split(ROW_END)) {
    const row = written.replace(RULE, '');
    const firstLine = line + lineBreaksIn(row.slice(0, row.search(/\S|$/)));
    while (rows.length < firstLine) rows.push([]);
    rows.push(row.split(/(?<!\\)&/).flatMap(cellsOf));
    line += lineBreaksIn(written);
  }
  return rows;
}

function lineBreaksIn(text: string): number {
  return text.split('\n').length - 1;
}

/** The offset after so many groups in braces, and anything before them. */
function afterArguments(text: string, count: number): number {
  let offset = 0;
  for (let left = count; left > 0 && text.includes('{', offset); left--) {
    offset = closingOffset(text, text.indexOf('{', offset)) + 1;
  }
  return offset;
}

/** A cell that spans columns is followed by blank ones. */
function cellsOf(cell: string): string[] {
  const span = SPAN.exec(cell);
  if (!span) return [plainText(cell).replace(/^-{2,3}$/, '–')];
  const [head, direction, count] = span;
  const rest = cell.slice(head.length);
  const blanks = direction === 'column' ? Math.max(0, Number(count) - 1) : 0;
  return [plainText(rest.slice(afterArguments(rest, 1))), ...new Array<string>(blanks).fill('')];
}
