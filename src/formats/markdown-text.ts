/** Text that Markdown shows as it is. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~$#!]/g, '\\$&').replace(/[\r\n]+/g, ' ');
}

/** A code span, whatever backticks the text has. */
export function markdownCode(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return `${fence}${padding}${text.replace(/[\r\n]+/g, ' ')}${padding}${fence}`;
}

/** Columns wider than this are not padded to line up. */
const WIDEST_PADDED = 60;

export function columnWidths(rows: readonly (readonly string[])[]): number[] {
  const widest = (column: number): number => rows.reduce((most, row) => Math.max(most, row[column].length), 1);
  return rows[0].map((_, column) => Math.min(WIDEST_PADDED, widest(column)));
}

/** The first row is the header. Cells are escaped here. */
export function markdownTable(rows: readonly (readonly string[])[]): string[] {
  const escaped = rows.map((row) => row.map((cell) => cell.replace(/[\\`*_[\]<>|&~$]/g, '\\$&')));
  const widths = columnWidths(escaped).map((width) => Math.max(3, width));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [line(escaped[0]), line(widths.map((width) => '-'.repeat(width))), ...escaped.slice(1).map(line)];
}
