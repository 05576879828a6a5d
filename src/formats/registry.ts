import type { Machine } from '../core/machine';
import { textsOf } from '../core/remarks';
import { FormatError, type ReadOptions, type WriteOptions } from './format';
import { FORMAT_TITLES, READABLE_FORMATS, type FormatName } from './names';

// Each format is imported when it is used, so that a command starts without the XML, CSV and layout libraries.

type Reader = (text: string, options: ReadOptions) => Promise<Machine>;
type Writer = (machine: Machine, options: WriteOptions) => Promise<Iterable<string>>;

const readTable =
  (syntax: 'csv' | 'tsv' | 'md'): Reader =>
  async (text, options) =>
    (await import('./table/read')).readTable(text, syntax, options);

/** `fsa` is missing because only the checker can read it. */
const READERS: Partial<Record<FormatName, Reader>> = {
  json: async (text, options) => (await import('./json')).readJson(text, options),
  jff: async (text, options) => (await import('./jflap/read')).readJflap(text, options),
  att: async (text, options) => (await import('./att-read')).readAtt(text, options),
  csv: readTable('csv'),
  tsv: readTable('tsv'),
  md: readTable('md'),
  dot: async (text, options) => (await import('./dot-read/read')).readDot(text, options),
  tikz: async (text, options) => (await import('./latex-read')).readLatex(text, options),
};

const WRITERS: Record<FormatName, Writer> = {
  fsa: async (machine) => (await import('./fsa')).writeFsa(machine),
  json: async (machine) => (await import('./json')).writeJson(machine),
  jff: async (machine, options) => (await import('./jflap/write')).writeJflap(machine, options),
  att: async (machine, options) => (await import('./att-write')).writeAtt(machine, options),
  csv: async (machine) => (await import('./table/write')).writeDelimited(machine, ','),
  tsv: async (machine) => (await import('./table/write')).writeDelimited(machine, '\t'),
  md: async (machine) => (await import('./table/write')).writeMarkdown(machine),
  dot: async (machine) => (await import('./dot')).writeDot(machine),
  mermaid: async (machine, options) => (await import('./mermaid')).writeMermaid(machine, options),
  tikz: async (machine, options) => (await import('./tikz')).writeTikz(machine, options),
  svg: async (machine, options) => (await import('./svg')).writeSvg(machine, options),
};

const FORMATS_WITH_REMARKS: readonly FormatName[] = ['fsa', 'jff', 'svg', 'tikz'];

export function readMachine(text: string, format: FormatName, options: ReadOptions): Promise<Machine> {
  const read = READERS[format];
  if (!read) {
    throw new FormatError(
      `${FORMAT_TITLES[format] ?? format} is not a format that is read. Those are ${READABLE_FORMATS.join(', ')}.`,
    );
  }
  return read(text, options);
}

/** Lines without their endings. Refusals and warnings come before the first line. */
export function writeMachine(machine: Machine, format: FormatName, options: WriteOptions): Promise<Iterable<string>> {
  if (!Object.hasOwn(WRITERS, format)) throw new FormatError(`There is no format called ${format}.`);
  if (textsOf(machine.remarks).length > 0 && !FORMATS_WITH_REMARKS.includes(format)) {
    options.warn(`${FORMAT_TITLES[format]} has no place for notes and state captions, so they are left out.`);
  }
  return WRITERS[format](machine, options);
}

export async function writeText(machine: Machine, format: FormatName, options: WriteOptions): Promise<string> {
  return asText(await writeMachine(machine, format, options));
}

export function asText(lines: Iterable<string>): string {
  return Array.from(lines, (line) => `${line}\n`).join('');
}

/** Excel reads a table as UTF-8 only if the file starts with a byte-order mark. */
export function filePrefix(format: FormatName): string {
  return format === 'csv' || format === 'tsv' ? '\ufeff' : '';
}
