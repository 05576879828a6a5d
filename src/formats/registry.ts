import { FormatError, type Machine, type ReadOptions, type WriteOptions } from './format';

// Each format is imported when it is used, so that a command starts without the XML, CSV and layout libraries.

type Reader = (text: string, options: ReadOptions) => Promise<Machine>;
/** Lines without their endings. Refusals and warnings come before the first line. */
type Writer = (machine: Machine, options: WriteOptions) => Promise<Iterable<string>>;

export interface Format {
  readonly title: string;
  /** The first is the one that is written. */
  readonly extensions: readonly string[];
  /** Absent for `fsa` too, which only the checker can read. */
  readonly read?: Reader;
  readonly write: Writer;
}

const readTable = (syntax: 'csv' | 'tsv' | 'md'): Reader => async (text, options) => (await import('./table/read')).readTable(text, syntax, options);

export const FORMATS = {
  fsa: { title: 'FSA', extensions: ['fsa'], write: async (machine) => (await import('./fsa')).writeFsa(machine) },
  json: {
    title: 'JSON', extensions: ['json'],
    read: async (text, options) => (await import('./json')).readJson(text, options),
    write: async (machine) => (await import('./json')).writeJson(machine),
  },
  jff: {
    title: 'JFLAP', extensions: ['jff', 'jflap'],
    read: async (text, options) => (await import('./jflap/read')).readJflap(text, options),
    write: async (machine, options) => (await import('./jflap/write')).writeJflap(machine, options),
  },
  att: {
    title: 'AT&T text, for foma and OpenFst', extensions: ['att'],
    read: async (text, options) => (await import('./att-read')).readAtt(text, options),
    write: async (machine, options) => (await import('./att-write')).writeAtt(machine, options),
  },
  csv: { title: 'CSV table', extensions: ['csv'], read: readTable('csv'), write: async (machine) => (await import('./table/write')).writeDelimited(machine, ',') },
  tsv: { title: 'Tab-separated table', extensions: ['tsv', 'tab'], read: readTable('tsv'), write: async (machine) => (await import('./table/write')).writeDelimited(machine, '\t') },
  md: { title: 'Markdown table', extensions: ['md', 'markdown'], read: readTable('md'), write: async (machine) => (await import('./table/write')).writeMarkdown(machine) },
  dot: { title: 'Graphviz DOT', extensions: ['dot', 'gv'], write: async (machine) => (await import('./dot')).writeDot(machine) },
  mermaid: { title: 'Mermaid', extensions: ['mmd', 'mermaid'], write: async (machine) => (await import('./mermaid')).writeMermaid(machine) },
  tikz: { title: 'LaTeX with TikZ', extensions: ['tex', 'tikz'], write: async (machine, options) => (await import('./tikz')).writeTikz(machine, options) },
  svg: { title: 'SVG picture', extensions: ['svg'], write: async (machine) => (await import('./svg')).writeSvg(machine) },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
export const READABLE_FORMATS = FORMAT_NAMES.filter((name) => name === 'fsa' || 'read' in FORMATS[name]);

export function formatOfFile(fileName: string): FormatName | undefined {
  const extension = /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
  return FORMAT_NAMES.find((name) => FORMATS[name].extensions.includes(extension));
}

/** For text that comes without a file name. Only formats that cannot be mistaken for another are recognized. */
export function sniffFormat(text: string): FormatName {
  const start = text.trimStart()[0];
  return start === '{' ? 'json' : start === '<' ? 'jff' : /^\s*\d+[\t ]+\d+[\t ]+\S/.test(text) ? 'att' : 'fsa';
}

export function readMachine(text: string, format: FormatName, options: ReadOptions): Promise<Machine> {
  const { read, title }: Format = FORMATS[format];
  if (!read) throw new FormatError(`${title} is written but not read. The readable formats are ${READABLE_FORMATS.join(', ')}.`);
  return read(text, options);
}

export async function writeText(machine: Machine, format: FormatName, options: WriteOptions): Promise<string> {
  const { write }: Format = FORMATS[format];
  return Array.from(await write(machine, options), (line) => `${line}\n`).join('');
}

/** Excel reads a table as UTF-8 only if the file starts with a byte-order mark. */
export function filePrefix(format: FormatName): string {
  return format === 'csv' || format === 'tsv' ? '\ufeff' : '';
}
