// Lists the submissions on disk. A file is read only when it is graded.

import fs from 'node:fs';
import path from 'node:path';
import { compareNaturally } from '../core/names';
import { FormatError } from '../formats/format';
import { decodedName, DOS_LATIN, inDosLatin } from '../grading/hand-ins/code-pages';
import { isPassedOver, type Download, type HandedIn } from '../grading/hand-ins/files';
import { withFile } from './command-error';

/** A file or a folder. Its name on disk need not be text, if it came out of an old zip. */
interface Place {
  readonly onDisk: Buffer;
  readonly label: string;
  readonly parts: readonly string[];
}

/** `ownFiles` are the homework and its outputs, which may lie among the submissions. */
export function downloadsAt(paths: readonly string[], ownFiles: readonly string[], codePage?: string): Download[] {
  const skipped = new Set(ownFiles.map((file) => path.resolve(file)));
  const distinct = new Map(paths.map((given) => [path.resolve(given), given]));
  const others = [...distinct.values()].filter((given) => !skipped.has(path.resolve(given)));
  return others.map((given) => {
    const name = path.basename(path.resolve(given)).normalize();
    const place = { onDisk: Buffer.from(given), label: path.normalize(given), parts: [] };
    const isFolder = withFile('read', given, () => fs.statSync(given)).isDirectory();
    return isFolder
      ? { name, files: filesIn(place, skipped, codePage) }
      : { files: [fileAt({ ...place, parts: [name] })] };
  });
}

function filesIn(folder: Place, skipped: ReadonlySet<string>, codePage: string | undefined): HandedIn[] {
  const { onDisk, label, parts } = folder;
  const files = withFile('read', label, () => fs.readdirSync(onDisk, { withFileTypes: true, encoding: 'buffer' }))
    .map((entry) => ({ entry, name: nameAsText(entry.name, codePage) }))
    .filter(({ name }) => !isPassedOver(name) && !skipped.has(path.resolve(label, name)))
    .sort((a, b) => compareNaturally(a.name, b.name))
    .flatMap(({ entry, name }) => {
      const child = {
        onDisk: Buffer.concat([onDisk, Buffer.from(path.sep), entry.name]),
        label: path.join(label, name),
        parts: [...parts, name.normalize()],
      };
      if (entry.isDirectory()) return filesIn(child, skipped, codePage);
      // A link could lead to another student's answer, or to the homework.
      return entry.isFile()
        ? fileAt(child)
        : unreadable(child.label, child.parts, 'It is a link or a device, and not a file.');
    });
  return files.length === 0 && parts.length > 0 ? [unreadable(label, [...parts, ''], 'It is a folder.')] : files;
}

function nameAsText(bytes: Uint8Array, codePage = DOS_LATIN): string {
  return decodedName(bytes, 'utf-8') ?? decodedName(bytes, codePage) ?? inDosLatin(bytes);
}

function fileAt({ onDisk, label, parts }: Place): HandedIn {
  const { size } = withFile('read', label, () => fs.statSync(onDisk));
  const refuse = ({ code }: NodeJS.ErrnoException): never => {
    throw new FormatError(`It cannot be read: ${code}.`);
  };
  return { label, parts, size, read: () => fs.promises.readFile(onDisk).catch(refuse) };
}

function unreadable(label: string, parts: readonly string[], reason: string): HandedIn {
  return { label, parts, size: 0, read: () => Promise.reject(new FormatError(reason)) };
}
