import type { Diagnostic, Severity } from '../checker/diagnostic';
import { locateAll } from '../checker/locate';
import { Lines } from '../syntax/lines';
import { lineEnd, lineStart } from '../syntax/spans';
import type { Span } from '../syntax/tree';
import { printable, type Paint, type Style } from './terminal';

const STYLES: Record<Severity, Style> = { error: 'red', warning: 'yellow', information: 'blue', hint: 'cyan' };
/** Of a longer line, only this much is shown on each side of the culprit's start. */
const CONTEXT = 80;

/** Terminal cells, near enough: marks take none, and East Asian characters and emoji two. */
function widthOf(text: string): number {
  return Array.from(text).reduce(
    (width, character) =>
      width +
      (/\p{M}/u.test(character)
        ? 0
        : /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u.test(
              character,
            )
          ? 2
          : 1),
    0,
  );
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
    const [from, to] = [
      Math.max(lineStart(text, start), start - CONTEXT),
      Math.min(lineEnd(text, start), start + CONTEXT),
    ];
    const show = (first: number, past: number): string => printable(text.slice(first, past)).replaceAll('\t', '  ');
    const underline = mark.repeat(Math.max(1, widthOf(show(start, Math.min(end, to)))));
    const margin = (label: string): string => paint('dim', `${label.padStart(gutter)} |`);
    return `${margin(String(lines.lineNumber(start)))} ${show(from, to)}\n${margin('')} ${' '.repeat(widthOf(show(from, start)))}${paint(style, `${underline} ${printable(note)}`.trimEnd())}\n`;
  }

  return diagnostics
    .map(({ severity, code, message, span, related = [] }, index) => {
      const { line, column } = located[index];
      const gutter = 2 + String(Math.max(line, ...related.map((other) => lines.lineNumber(other.span.start)))).length;
      const heading = `${paint('bold', `${printable(file)}:${line}:${column}`)}: ${paint(STYLES[severity], `${severity}[${code}]`)}: ${printable(message)}\n`;
      return `${heading}${excerpt(span, gutter, '^', STYLES[severity])}${related.map((other) => excerpt(other.span, gutter, '-', 'dim', other.message)).join('')}\n`;
    })
    .join('');
}
