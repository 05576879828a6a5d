// The names of files that are not in UTF-8. No two names become one, or two students would.

/** What zips had before UTF-8. `TextDecoder` does not know it. */
export const DOS_LATIN = 'cp437';

const DOS_LATIN_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** Those that the editor offers. */
export const COMMON_CODE_PAGES = [
  { name: 'shift_jis', number: 932, language: 'Japanese' },
  { name: 'gbk', number: 936, language: 'Simplified Chinese' },
  { name: 'big5', number: 950, language: 'Traditional Chinese' },
  { name: 'euc-kr', number: 949, language: 'Korean' },
  { name: 'cp866', number: 866, language: 'Cyrillic' },
  { name: DOS_LATIN, number: 437, language: 'Western European' },
];

export const EXPECTED_CODE_PAGE = 'a code page such as shift_jis, gbk, big5, euc-kr, cp866 or windows-1251';

/** Takes a label of the Encoding Standard, or Windows's number, as in `932` or `cp932`. */
export function codePageNamed(text: string): string | undefined {
  const common = COMMON_CODE_PAGES.find(({ number }) => text.replace(/^cp/i, '') === String(number));
  if (common) return common.name;
  try {
    const { encoding } = new TextDecoder(text);
    return encoding.startsWith('utf-16') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** Undefined if the bytes are no text in that code page. */
export function decodedName(bytes: Uint8Array, codePage: string): string | undefined {
  if (codePage === DOS_LATIN) return inDosLatin(bytes);
  try {
    return new TextDecoder(codePage, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Any bytes are text in it, and different bytes are different text. */
export function inDosLatin(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) =>
    byte < 0x80 ? String.fromCharCode(byte) : DOS_LATIN_UPPER_HALF[byte - 0x80],
  ).join('');
}
