import Papa from 'papaparse';
import { braceDepth } from './cells';

export interface Row {
  /** One-based, for messages. */
  readonly line: number;
  /** Trimmed and in NFC, with blank cells at the end dropped. */
  readonly cells: readonly string[];
}

function tidy(rows: readonly (readonly string[])[]): Row[] {
  const cleaned = rows
    .map((cells, index) => ({
      line: index + 1,
      cells: cells.map((cell) =>
        cell
          .replace(/[\u00a0\u202f]/g, ' ')
          .replace(/\u200b/g, '')
          .trim()
          .normalize(),
      ),
    }))
    .map(({ line, cells }) => ({ line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) }))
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
  return tidy(
    Papa.parse<string[]>(plain, { delimiter, newline: '\n' }).data.map((cells) => rejoinSets(cells, delimiter)),
  );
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

/** Columns set apart by spaces, as in a table copied from a PDF or a terminal. */
export function spacedGrid(text: string): Row[] {
  return tidy(text.split(/\r\n?|\n/).map((line) => line.match(/(?:(?:-+>|[→*>])\s*)*(?:\{[^{}]*\}|\S+)/g) ?? []));
}

/** The first table in the text. */
export function markdownGrid(text: string): Row[] {
  const lines = text.split(/\r\n?|\n/);
  const isRule = (line: string): boolean => /^[\s|:-]+$/.test(line) && line.includes('|') && line.includes('-');
  const rule = lines.findIndex(isRule);
  const after = lines.findIndex(
    (line, index) => index > rule && rule >= 0 && line.trim() !== '' && !line.includes('|'),
  );
  return tidy(
    lines.map((line, index) => {
      if (!line.includes('|') || index === rule || index < rule - 1 || (after >= 0 && index >= after)) return [];
      const cells =
        line
          .trim()
          .replace(/^\|/, '')
          .match(/(?:\\.|[^|\\])*(?:\||\\?$)/g) ?? [];
      return cells.map((cell) => plainText(cell.replace(/(?<!\\)((?:\\\\)*)\|$/, '$1').trim()));
    }),
  );
}

function plainText(cell: string): string {
  const unwrapped = cell.replace(
    /\\.|`([^`]+)`|\*\*([^*\\]+)\*\*|\$([^$]+)\$/g,
    (match: string, code?: string, bold?: string, math?: string) =>
      code?.replaceAll('\\', '\\\\') ?? bold ?? (math === undefined ? match : fromTex(math)),
  );
  return unwrapped.replace(/\\([!-/:-@[-`{-~])/g, '$1');
}

function fromTex(math: string): string {
  return math
    .replace(/\\(?:to|rightarrow)\b\s*/g, '→')
    .replace(/\\(?:var)?epsilon\b|\\lambda\b/g, 'ε')
    .replace(/\\(?:emptyset|varnothing)\b/g, '∅')
    .replace(/_\{(\w+)\}|_(\w)/g, '$1$2')
    .replace(/\^?\\ast\b|\^\*/g, '*');
}
