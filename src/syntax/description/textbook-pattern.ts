// Rewrites a pattern as a textbook prints it, such as `aⁿbⁿ`, `0^n 1^{2n}` or `wcw^R`, with quotes and brackets.

import { quote } from '../../core/symbols/spelling';
import { SUPERSCRIPT } from '../../core/symbols/word-text';

const SUPERSCRIPTS = new RegExp(`${SUPERSCRIPT}+`, 'gu');
const BASE = String.raw`\([^()]+\)|[^\s^(){}]`;
/** In `a^2n` the letter is a factor, and in `a^2b` or `a^2n^3` it is the next base. */
const EXPONENT = String.raw`\{[^{}]+\}|\((?:[^()]|\([^()]*\))+\)|\d+[i-r]?(?!\s*\^)|[\p{L}\d]`;
const PART = new RegExp(String.raw`\s*(${BASE})(?:\s*\^\s*(${EXPONENT}))?\s*`, 'guy');
/** The letters that textbooks keep for words. */
const WORD_VARIABLE = /^[u-z]$/;
const LONGEST_PATTERN = 200;

/** Undefined if it has quotes already, could be just variables, or is not understood. */
export function quotedPattern(written: string): string | undefined {
  if (written.length > LONGEST_PATTERN || /["[*,]|reverse/.test(written.replace(/\([^()]*\)|\{[^{}]*\}/g, ''))) {
    return undefined;
  }
  const text = written.replace(SUPERSCRIPTS, (run) => `^{${run.normalize('NFKC')}}`);
  if (/"/.test(text) || !/[\^#]|(?:^|\s)\d|\d[u-z]/.test(text)) return undefined;
  const parts = [...text.matchAll(PART)];
  if (parts.map(([whole]) => whole).join('') !== text) return undefined;
  const spelled = parts.map(([, base, exponent]) => spellPart(base, exponent));
  // Neighbouring symbols make one word, unless the second has an exponent of its own.
  return spelled.join(' ').replace(/" "(?=[^"]*"(?!\^))/g, '');
}

function spellPart(base: string, exponent: string | undefined): string {
  const inner = exponent?.replace(/^\{(.*)\}$|^\((.*)\)$/, '$1$2');
  const isVariable = WORD_VARIABLE.test(base);
  if (isVariable && inner === undefined) return base;
  if (isVariable && inner === 'R') return `reverse(${base})`;
  const word = quote(base.replace(/^\(|\)$|\s/g, ''));
  if (inner === undefined) return word;
  const tidy = inner.replace(/(?<=\d)(?=\p{L})/gu, '*').replace(/\s*\+\s*/g, ' + ');
  return /^\w+$/.test(tidy) ? `${word}^${tidy}` : `${word}^(${tidy})`;
}
