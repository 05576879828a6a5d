// Zips, read and written in memory.

import {
  configure,
  ERR_ENCRYPTED,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter,
  type Entry,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { formatCount, LimitError } from '../../core/limits';
import { FormatError } from '../../formats/format';
import { decodedName, inDosLatin } from './code-pages';
import { partsOf, withoutPassedOver, type HandedIn } from './files';

configure({ useWebWorkers: false });

export interface ZipLimits {
  readonly entries: number;
  readonly packedMegabytes: number;
  readonly unpackedMegabytes: number;
}

export const CLASS_ZIP: ZipLimits = { entries: 50_000, packedMegabytes: 256, unpackedMegabytes: 4096 };
export const STUDENT_ZIP: ZipLimits = { entries: 2_000, packedMegabytes: 32, unpackedMegabytes: 256 };

/** An entry is unpacked only when it is read, and never past the size that it declares. */
export async function filesInZip(zip: HandedIn, limits: ZipLimits, codePage?: string): Promise<HandedIn[]> {
  checkSize(zip.size, limits.packedMegabytes, 'the zip is');
  const entries = await listEntries(await zip.read(), limits.entries);
  const unpackedSize = entries.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
  checkSize(unpackedSize, limits.unpackedMegabytes, "the zip's contents are");
  // A Mac writes UTF-8 and does not say so.
  const isUtf8 = entries.every(({ rawFilename }) => decodedName(rawFilename, 'utf-8') !== undefined);
  return withoutPassedOver(entries.map((entry) => fileOf(entry, zip, isUtf8 ? undefined : codePage)));
}

function checkSize(bytes: number, megabytes: number, subject: string): void {
  if (bytes > megabytes * 2 ** 20) throw new LimitError('fixed', `${subject} larger than ${formatCount(megabytes)} MB`);
}

async function listEntries(bytes: Uint8Array, most: number): Promise<Entry[]> {
  // No name is ever used as a path, so one such as `../a` does no harm.
  const reader = new ZipReader(new Uint8ArrayReader(bytes), { filenameValidation: 'tolerant', checkCrc32: true });
  const entries: Entry[] = [];
  try {
    for await (const entry of reader.getEntriesGenerator()) {
      entries.push(entry);
      if (entries.length > most) break;
    }
  } catch (error) {
    throw new FormatError(`It is not a zip that can be read: ${(error as Error).message}.`);
  }
  if (entries.length > most) throw new LimitError('fixed', `the zip has more than ${formatCount(most)} entries`);
  return entries;
}

function fileOf(entry: Entry, zip: HandedIn, codePage: string | undefined): HandedIn {
  const { parts, mayBeGarbled } = pathOf(entry, codePage);
  return {
    label: [zip.label, ...parts.filter(Boolean)].join('/'),
    parts,
    size: entry.uncompressedSize,
    attempt: zip.attempt,
    mayBeGarbled,
    read: () => unpack(entry as FileEntry),
  };
}

const SLASH = 0x2f;
const BACKSLASH = /\\/;
/** In Shift-JIS, Big5 and GBK, the second byte of a letter can be that of a backslash. */
const SURE_BACKSLASH = /(?<![^ -~])\\/;

/** Each folder's name is decoded by itself, so that it is the same whatever the names below it are. */
function pathOf(entry: Entry, codePage: string | undefined): Pick<HandedIn, 'parts' | 'mayBeGarbled'> {
  const hasUnicodeField = entry.extraFieldUnicodePath?.valid === true;
  const bytes = hasUnicodeField ? new TextEncoder().encode(entry.filename) : entry.rawFilename;
  const isMarkedUtf8 = hasUnicodeField || entry.bitFlag?.languageEncodingFlag === true;
  const knownEncoding = isMarkedUtf8 ? 'utf-8' : codePage;
  const pieces = splitAt(bytes, SLASH).map((piece) => {
    const text = decodedName(piece, knownEncoding ?? 'utf-8');
    const isSure = text !== undefined && knownEncoding !== undefined;
    return {
      text: text ?? inDosLatin(piece),
      separator: isSure ? BACKSLASH : SURE_BACKSLASH,
      isGuess: text === undefined,
    };
  });
  const names = pieces.flatMap(({ text, separator }) => partsOf(text, separator));
  const last = pieces.at(-1)!;
  const isFolder = entry.directory || last.text.split(last.separator).at(-1) === '';
  return {
    parts: isFolder || names.length === 0 ? [...names, ''] : names,
    mayBeGarbled: pieces.some(({ isGuess }) => isGuess),
  };
}

function splitAt(bytes: Uint8Array, separator: number): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  let start = 0;
  for (let end = bytes.indexOf(separator); end >= 0; end = bytes.indexOf(separator, start)) {
    pieces.push(bytes.subarray(start, end));
    start = end + 1;
  }
  return [...pieces, bytes.subarray(start)];
}

async function unpack(entry: FileEntry): Promise<Uint8Array> {
  try {
    return await entry.getData(new Uint8ArrayWriter());
  } catch (error) {
    const { message } = error as Error;
    throw new FormatError(message === ERR_ENCRYPTED ? 'It needs a password.' : `It cannot be unpacked: ${message}.`);
  }
}

export interface PackedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly isExecutable?: boolean;
}

export async function zipOf(files: readonly PackedFile[]): Promise<Uint8Array> {
  const writer = new ZipWriter(new Uint8ArrayWriter());
  for (const { name, bytes, isExecutable } of files) {
    await writer.add(name, new Uint8ArrayReader(bytes), { executable: isExecutable });
  }
  return writer.close();
}
