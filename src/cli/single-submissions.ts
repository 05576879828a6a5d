// Finds the submissions of `fsa grade --as`, which are one file each.

import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '../formats/encoding';
import { FormatError } from '../formats/format';
import { EXTENSIONS, READABLE_FORMATS, sniffFormat, WRITE_UPS } from '../formats/names';
import { isZip, readableFormatOf, type HandedIn } from '../grading/hand-ins/files';
import { withFile } from './command-error';
import { findFiles, readBytes } from './input';
import { symbolTableBeside } from './source';
import { printWarning } from './terminal';

const SUBMISSION_EXTENSIONS = READABLE_FORMATS.filter((format) => !WRITE_UPS.includes(format)).flatMap(
  (format) => EXTENSIONS[format],
);

const NO_FORMAT = 'It is in no format that FSA reads.';

/** The exercise and the report may lie among the submissions, and count only if they are given by name. */
export async function findSubmissions(spec: string, paths: readonly string[], output?: string): Promise<string[]> {
  const ownFiles = [spec, output].filter((file) => file !== undefined).map((file) => path.resolve(file));
  const warnOfSkip = (file: string): void => printWarning(`${file} is not graded, because of its extension.`);
  const found = await findFiles(paths, SUBMISSION_EXTENSIONS, warnOfSkip);
  for (const zip of found.filter(isZip)) {
    printWarning(`With --as, no zip is opened. Unpack ${zip}, and give its folder.`);
  }
  return found.filter((file) => paths.includes(file) || !ownFiles.includes(path.resolve(file)));
}

/** The file, with its symbol table if it has one. */
export async function handedInAs(file: string): Promise<HandedIn[]> {
  if (path.extname(file) === '') return [await namedByContent(file)];
  const format = readableFormatOf(file);
  if (!format) throw new FormatError(NO_FORMAT);
  const table = symbolTableBeside(file);
  return (format === 'att' && fs.existsSync(table) ? [file, table] : [file]).map(onDisk);
}

function onDisk(file: string): HandedIn {
  const { size } = withFile('read', file, () => fs.statSync(file));
  const read = (): Promise<Uint8Array> =>
    readBytes(file).catch(({ message }: Error) => Promise.reject(new FormatError(message)));
  return { label: file, parts: [path.basename(file)], size, read };
}

/** Standard input, or a file with no extension. */
async function namedByContent(file: string): Promise<HandedIn> {
  const bytes = await readBytes(file);
  const format = sniffFormat(decodeText(bytes, () => undefined).text);
  if (!format) throw new FormatError(NO_FORMAT);
  const parts = [`submission.${EXTENSIONS[format][0]}`];
  return { label: file, parts, size: bytes.length, read: () => Promise.resolve(bytes) };
}
