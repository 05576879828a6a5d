// Sizes are estimated, not measured, so that a layout is the same in the editor, on the command line and in any font.

export const STATE_FONT_SIZE = 14;
export const LABEL_FONT_SIZE = 13;
export const CAPTION_FONT_SIZE = 10;
export const REMARK_FONT_SIZE = 11;
export const LINE_HEIGHT = 16;
export const REMARK_LINE_HEIGHT = 14;
/** The East Asian scripts and the emoji come after it. */
const FIRST_WIDE_CHARACTER = '\u2e80';

export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * fontSize;
}

function emsOf(character: string): number {
  if (/\p{M}/u.test(character)) return 0;
  if (/[ilj.,:;'|!() ]/.test(character)) return 0.36;
  if (/[mwMW@%∅+]/.test(character)) return 0.9;
  if (character >= FIRST_WIDE_CHARACTER) return 1.1;
  return /[A-Z]/.test(character) ? 0.72 : 0.64;
}

/** Breaks after commas and spaces where it can, and ends in `…` if the lines run out. */
export function wrap(text: string, columns: number, mostLines: number): string[] {
  const lines = [''];
  for (const [piece] of text.matchAll(new RegExp(`[^, ]{1,${Math.max(16, 2 * columns)}}[, ]*|[, ]+`, 'gu'))) {
    const last = lines[lines.length - 1];
    if (last === '' || last.length + piece.trimEnd().length <= columns) lines[lines.length - 1] += piece;
    else if (lines.length < mostLines) lines.push(piece);
    else return [...lines.slice(0, -1), `${last.trimEnd()}…`];
  }
  return lines;
}
