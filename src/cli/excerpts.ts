// Diagnostics for the terminal, each with the lines that it is about.

import type { Diagnostic, Severity } from '../checker/diagnostic';
import { locateAll } from '../checker/locate';
import { Lines } from '../syntax/lines';
import { lineEnd, lineStart } from '../syntax/spans';
import type { Span } from '../syntax/tree';
import { printable, type Paint, type Style } from './terminal';

const STYLES: Record<Severity, Style> = { error: 'red', warning: 'yellow', information: 'blue', hint: 'cyan' };
/** Of a longer line, only this much is shown on each side of the culprit's start. */
const CONTEXT = 80;

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;

/** Terminal cells, near enough: marks take none, and East Asian characters and emoji two. */
function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!/\p{M}/u.test(character)) width += WIDE.test(character) ? 2 : 1;
  }
  return width;
}

/** Each diagnostic as `file:line:column`, its message, and its line with the culprit underlined. */
export function renderDiagnostics(
  file: string,
  text: string,
  diagnostics: readonly Diagnostic[],
  paint: Paint,
): string {
  const lines = new Lines(text);
  const located = locateAll(text, diagnostics);

  function excerpt({ start, end }: Span, gutter: number, mark: string, style: Style, note = ''): string {
    const from = Math.max(lineStart(text, start), start - CONTEXT);
    const to = Math.min(lineEnd(text, start), start + CONTEXT);
    const show = (first: number, past: number): string => printable(text.slice(first, past)).replaceAll('\t', '  ');
    const underline = mark.repeat(Math.max(1, widthOf(show(start, Math.min(end, to)))));
    const margin = (label: string): string => paint('dim', `${label.padStart(gutter)} |`);
    const indent = ' '.repeat(widthOf(show(from, start)));
    const pointer = paint(style, `${underline} ${printable(note)}`.trimEnd());
    return `${margin(String(lines.lineNumber(start)))} ${show(from, to)}\n${margin('')} ${indent}${pointer}\n`;
  }

  function render({ severity, code, message, span, related = [] }: Diagnostic, index: number): string {
    const { line, column } = located[index];
    const lastLine = Math.max(line, ...related.map((other) => lines.lineNumber(other.span.start)));
    const gutter = 2 + String(lastLine).length;
    const place = paint('bold', `${printable(file)}:${line}:${column}`);
    const kind = paint(STYLES[severity], `${severity}[${code}]`);
    const culprit = excerpt(span, gutter, '^', STYLES[severity]);
    const notes = related.map((other) => excerpt(other.span, gutter, '-', 'dim', other.message));
    return `${place}: ${kind}: ${printable(message)}\n${culprit}${notes.join('')}\n`;
  }

  return diagnostics.map(render).join('');
}
