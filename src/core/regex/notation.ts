import type { Budget } from '../limits';
import type { Alphabet } from '../symbols/alphabet';
import { parseJsRegex } from './parse-js';
import { parseTextbookRegex } from './parse-textbook';
import type { ParsedRegex } from './parsed-regex';
import { printJsRegex } from './print-js';
import { printTextbookRegex } from './print-textbook';
import type { Dialect, Regex } from './regex';
import { textbookHabitsIn } from './textbook-habits';

/** JavaScript cannot write a symbol that is longer than one code point. */
export function defaultDialect(alphabet: Alphabet): Dialect {
  return alphabet.hasLongSymbols ? 'textbook' : 'js';
}

export function printPattern(regex: Regex, dialect: Dialect, alphabet: Alphabet, budget: Budget): string {
  return dialect === 'js' ? printJsRegex(regex, alphabet) : printTextbookRegex(regex, alphabet, budget);
}

export function delimit(pattern: string, dialect: Dialect): string {
  return dialect === 'js' ? `/${pattern}/` : `$${pattern}$`;
}

/** Of a literal with its delimiters, or of the start of one. */
export function dialectOf(literal: string): Dialect {
  return literal.startsWith('$') ? 'textbook' : 'js';
}

export function splitJsLiteral(literal: string): [pattern: string, flags: string] {
  const close = literal.lastIndexOf('/');
  return [literal.slice(1, close), literal.slice(close + 1)];
}

/** Reads `/…/flags` or `$…$`. Offsets in the result count from after the opening delimiter. */
export function parseLiteral(literal: string): ParsedRegex {
  if (dialectOf(literal) === 'textbook') return parseTextbookRegex(literal.slice(1, -1));
  const [pattern, flags] = splitJsLiteral(literal);
  const parsed = parseJsRegex(pattern, flags);
  return { ...parsed, doubts: [...parsed.doubts, ...textbookHabitsIn(pattern)] };
}
