// The formats' names, titles and file extensions, without their code.

export const FORMAT_TITLES = {
  fsa: 'FSA',
  json: 'JSON',
  jff: 'JFLAP',
  att: 'AT&T text, for foma and OpenFst',
  csv: 'CSV table',
  tsv: 'Tab-separated table',
  md: 'Markdown table',
  dot: 'Graphviz DOT',
  mermaid: 'Mermaid',
  tikz: 'LaTeX with TikZ',
  svg: 'SVG picture',
};

export type FormatName = keyof typeof FORMAT_TITLES;

export const FORMAT_NAMES = Object.keys(FORMAT_TITLES) as FormatName[];
export const READABLE_FORMATS: readonly FormatName[] = ['fsa', 'json', 'jff', 'att', 'csv', 'tsv', 'md', 'dot', 'tikz'];

/** Among a student's files, these are more often write-ups than answers. */
export const WRITE_UPS: readonly FormatName[] = ['md', 'dot', 'tikz'];

/** The first is the one that is written. */
export const EXTENSIONS: Record<FormatName, readonly string[]> = {
  fsa: ['fsa'],
  json: ['json', 'ao'],
  jff: ['jff', 'jflap'],
  att: ['att'],
  csv: ['csv'],
  tsv: ['tsv', 'tab'],
  md: ['md', 'markdown'],
  dot: ['dot', 'gv'],
  mermaid: ['mmd', 'mermaid'],
  tikz: ['tex', 'tikz'],
  svg: ['svg'],
};

export function formatOfFile(fileName: string): FormatName | undefined {
  const extension = /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
  return FORMAT_NAMES.find((name) => EXTENSIONS[name].includes(extension));
}

/** For text on the clipboard, which may be part of a longer document. */
export function formatOfClipping(text: string): FormatName | 'table' {
  if (/^\s*(?:strict\s+)?digraph\b[^{]{0,200}\{/im.test(text)) return 'dot';
  if (/\\(?:node\s*[[(]|begin\s*\{tikzpicture\})/.test(text)) return 'tikz';
  if (/<structure\b/.test(text)) return 'jff';
  return /^\s*(?:```\w*\s*)?\{\s*"/.test(text) ? 'json' : 'table';
}

const LEADING_COMMENTS = /^(?:\s+|(?:%|\/\/|```).*|\/\*[^]*?\*\/){0,1000}/;

/** For text that comes without a file name. Only formats that cannot be mistaken for another are recognized. */
export function sniffFormat(text: string): FormatName {
  const content = text.replace(LEADING_COMMENTS, '');
  if (content.startsWith('{')) return 'json';
  if (content.startsWith('<')) return 'jff';
  if (/^(?:strict\s+)?digraph\b[^{]*\{/.test(content)) return 'dot';
  if (content.startsWith('\\')) return 'tikz';
  if (/^\|\s*state\b/i.test(content)) return 'md';
  if (/^state[,;\t]/i.test(content)) return 'csv';
  return /^\d+(?:[\t ]+\d+[\t ]+\S|\s*$)/.test(content) ? 'att' : 'fsa';
}
