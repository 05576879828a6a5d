import { FormatError, type Warn } from './format';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasMark: boolean;
}

/** Bytes 0x80 to 0x9f. Some releases of Node decode these as Latin-1, so `TextDecoder` is not trusted with them. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SNIFFED_BYTES = 4096;

export const MAX_FILE_BYTES = 256 * 2 ** 20;

/** The one place where a file's bytes become text. */
export function decodeText(bytes: Uint8Array, warn: Warn): DecodedText {
  const marked = markedEncoding(bytes);
  const declared = /^<\?xml[^>]*encoding=["'](iso-8859-1|latin1|windows-1252|cp1252)["']/i.test(
    decodeWindows1252(bytes.subarray(0, 100)),
  );
  let encoding = marked ?? unmarkedUtf16(bytes) ?? 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (marked) throw new FormatError(`It is marked as ${encoding.toUpperCase()}, but is not valid in that encoding.`);
    encoding = 'windows-1252';
    text = decodeWindows1252(bytes);
  }
  // eslint-disable-next-line no-control-regex -- control characters are what tells binary data from text
  if (text.includes('\0') || /[\x01-\x08\x0e-\x19]/.test(text.slice(0, SNIFFED_BYTES))) {
    throw new FormatError('It is a binary file, not text.');
  }
  if (encoding === 'windows-1252' && !declared) {
    warn('It is not UTF-8, so it was read as Windows-1252. If accented letters look wrong, save it as UTF-8.');
  }
  // Old DOS tools end a file with Ctrl+Z.
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, encoding, hasMark: marked !== undefined };
}

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new FormatError('It is in UTF-32, which is not read. Save it as UTF-8.');
  }
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(0xff, 0xfe)) return 'utf-16le';
  return startsWith(0xfe, 0xff) ? 'utf-16be' : undefined;
}

/** Mostly-ASCII text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  for (let index = 0; index < sample.length; index++) if (sample[index] === 0) zeros[index % 2]++;
  const oneSideHasMany = Math.max(...zeros) * 4 > sample.length;
  const otherSideHasFew = Math.min(...zeros) * 20 <= sample.length;
  if (!oneSideHasMany || !otherSideHasFew) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_HIGH[character.charCodeAt(0) - 0x80]);
}

/** New text for a file, in the encoding that it had. It must use no character that the old text lacked, ASCII aside. */
export function encodeLike({ encoding, hasMark }: DecodedText, newText: string): Uint8Array {
  const text = (hasMark ? '\ufeff' : '') + newText;
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'windows-1252') {
    return Uint8Array.from(text, (character) =>
      character > '\xff' ? 0x80 + WINDOWS_1252_HIGH.indexOf(character) : character.charCodeAt(0),
    );
  }
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(2 * index, text.charCodeAt(index), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}
