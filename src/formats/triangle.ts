// The triangular table of pairs as a staircase of boxes, with the columns named along its foot.

import { stairsOf, type Triangle } from '../explain/triangle';
import { markdownTable } from './markdown-text';

export function textTriangle(triangle: Triangle): string[] {
  const stairs = stairsOf(triangle);
  const foot = triangle.header.slice(1);
  const margin = Math.max(...stairs.map(({ heading }) => heading.length));
  const markWidth = Math.max(2, ...triangle.marks.map(({ text }) => text.length));
  const widths = foot.map((name) => Math.max(markWidth, name.length));
  const padded = (cells: readonly string[]): string[] =>
    cells.map((cell, column) => ` ${cell.padEnd(widths[column])} `);
  const line = (heading: string, rest: string): string => `${heading.padStart(margin)} ${rest}`.trimEnd();
  const rule = (count: number, left: string, joint: string, right: string): string => {
    const dashes = widths.slice(0, count).map((width) => '─'.repeat(width + 2));
    return line('', left + dashes.join(joint) + right);
  };
  return [
    ...stairs.flatMap(({ heading, cells }, row) => [
      rule(cells.length, row === 0 ? '┌' : '├', '┼', '┐'),
      line(heading, `│${padded(cells).join('│')}│`),
    ]),
    rule(foot.length, '└', '┴', '┘'),
    line('', ` ${padded(foot).join(' ')}`),
  ];
}

/** A Markdown table is a rectangle with its header on top, so an unmarked pair has a dot to tell it from no pair. */
export function markdownTriangle(triangle: Triangle): string[] {
  const { header } = triangle;
  const rows = stairsOf(triangle).map(({ heading, cells }) => {
    const shown = [heading, ...cells.map((cell) => cell || '·')];
    return header.map((_, column) => shown[column] ?? '');
  });
  return markdownTable([header, ...rows]);
}

export function latexTriangle(triangle: Triangle, escape: (text: string) => string): string[] {
  const foot = triangle.header.slice(1);
  const box = (cell: string): string => `\\makebox[1.5em]{${escape(cell)}}`;
  const rows = stairsOf(triangle).map(({ heading, cells }) => {
    // The rule under a row is also the top of the next, which is one cell longer.
    const lastRuled = Math.min(cells.length + 1, foot.length) + 1;
    return `${[escape(heading), ...cells.map(box)].join(' & ')} \\\\ \\cline{2-${lastRuled}}`;
  });
  const footCells = ['', ...foot].map((name) => `\\multicolumn{1}{c}{${escape(name)}}`);
  return [
    '\\begin{center}\\setlength{\\extrarowheight}{4pt}',
    `\\sbox0{\\begin{tabular}{r|*{${foot.length}}{c|}} \\cline{2-2}`,
    ...rows,
    footCells.join(' & '),
    '\\end{tabular}}',
    '\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi',
    '\\end{center}',
  ];
}
