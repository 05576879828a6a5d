// Finds files, and reads them or standard input as text.

import fs from 'node:fs';
import path from 'node:path';
import { compareNaturally } from '../core/names';
import { decodeText, MAX_FILE_BYTES, type DecodedText } from '../formats/encoding';
import { FormatError, type Warn } from '../formats/format';
import { CommandError, withFile } from './command-error';
import { noteAsRead } from './read-files';
import { printWarning } from './terminal';

export const STANDARD_INPUT = '-';

/** Whether a source is `-` or `-#Name`. */
export function readsStandardInput(argument: string): boolean {
  return argument.split('#')[0] === STANDARD_INPUT;
}

export function checkNotBothStandardInput(first: string, second: string): void {
  if (readsStandardInput(first) && readsStandardInput(second)) {
    throw new CommandError('Only one of the two can come from standard input.');
  }
}

export function displayName(file: string): string {
  return file === STANDARD_INPUT ? '<stdin>' : file;
}

export function withAdvice(...[message, details]: Parameters<Warn>): string {
  return details?.aboutLabels ? `${message} For another reading, use --labels list, symbol or regex.` : message;
}

export function warnAbout(file: string): Warn {
  return (message, details) => printWarning(`${displayName(file)}: ${withAdvice(message, details)}`);
}

export async function readText(file: string, warn: Warn = warnAbout(file)): Promise<DecodedText> {
  const bytes = await readBytes(file);
  return aboutFile(file, () => decodeText(bytes, warn));
}

export async function readBytes(file: string): Promise<Buffer> {
  noteAsRead(file);
  const stats = file === STANDARD_INPUT ? undefined : withFile('read', file, () => fs.statSync(file));
  const tooLarge = new CommandError(
    `${displayName(file)} is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, which is the limit.`,
  );
  if (stats && stats.size > MAX_FILE_BYTES) throw tooLarge;
  // A pipe or a device does not know its size, so it is measured as it is read.
  const isStream = !stats?.isFile() && !stats?.isDirectory();
  const openStream = (): AsyncIterable<Buffer> => (stats ? fs.createReadStream(file) : process.stdin);
  return isStream ? readStream(openStream(), tooLarge) : withFile('read', file, () => fs.readFileSync(file));
}

async function readStream(stream: AsyncIterable<Buffer>, tooLarge: CommandError): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Puts the file's name on a format's complaint. */
export async function aboutFile<T>(file: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof FormatError ? new CommandError(`${displayName(file)}: ${error.message}`) : error;
  }
}

/** Files as they are given, and for each folder the files in it with one of these extensions, in natural order. */
export async function findFiles(
  given: readonly string[],
  extensions: readonly string[],
  onSkip?: (file: string) => void,
): Promise<string[]> {
  const paths = await expandWildcards(given);
  const search = (folder: string): string[] =>
    withFile('read', folder, () => fs.readdirSync(folder, { withFileTypes: true }))
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules' && name !== '__MACOSX')
      .sort((a, b) => compareNaturally(a.name, b.name))
      .flatMap((entry) => {
        const child = path.join(folder, entry.name);
        if (entry.isDirectory()) return search(child);
        if (extensions.includes(path.extname(entry.name).slice(1).toLowerCase())) return [child];
        onSkip?.(child);
        return [];
      });
  const files = [...new Set(paths.flatMap((file) => (isFolder(file) ? search(file) : [file])))];
  if (files.length === 0) {
    const wanted = extensions.map((extension) => `.${extension}`).join(' or ');
    throw new CommandError(`There is no ${wanted} file in ${paths.join(', ')}.`);
  }
  return files;
}

/** Windows' shells leave wildcards to the program. */
export async function expandWildcards(paths: readonly string[]): Promise<string[]> {
  const expand = async (given: string): Promise<string[]> => {
    if (!/[*?]/.test(given) || fs.existsSync(given)) return [given];
    const { escapePath, glob } = await import('tinyglobby');
    // Only these two are wildcards, since folders' names have brackets.
    const pattern = given.replaceAll(path.sep, '/').replace(/[^*?]+/g, escapePath);
    const found = await glob(pattern, { onlyFiles: false, expandDirectories: false, absolute: path.isAbsolute(given) });
    if (found.length === 0) throw new CommandError(`No file matches ${given}.`);
    return found.map((file) => path.normalize(file)).sort(compareNaturally);
  };
  return (await Promise.all(paths.map(expand))).flat();
}

export function isFolder(given: string): boolean {
  return fs.existsSync(given) && fs.statSync(given).isDirectory();
}
