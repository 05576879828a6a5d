/** Text that Markdown shows as it is. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~$#!]/g, '\\$&').replace(/[\r\n]+/g, ' ');
}

/** A code span, whatever backticks the text has. */
export function markdownCode(text: string): string {
  const fence = '`'.repeat(1 + (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0));
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return `${fence}${padding}${text.replace(/[\r\n]+/g, ' ')}${padding}${fence}`;
}

/** Columns wider than this are not padded to line up. */
const WIDEST_PADDED = 60;

export function columnWidths(rows: readonly (readonly string[])[]): number[] {
  return rows[0].map((_, column) =>
    Math.min(
      WIDEST_PADDED,
      rows.reduce((widest, row) => Math.max(widest, row[column].length), 1),
    ),
  );
}

/** The first row is the header. Cells are escaped here. */
export function markdownTable(rows: readonly (readonly string[])[]): string[] {
  const escaped = rows.map((row) => row.map((cell) => cell.replace(/[\\`*_[\]<>|&~$]/g, '\\$&')));
  const widths = columnWidths(escaped).map((width) => Math.max(3, width));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [line(escaped[0]), line(widths.map((width) => '-'.repeat(width))), ...escaped.slice(1).map(line)];
}
