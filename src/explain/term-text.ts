import type { Term } from '../core/derive/term';
import { termToRegex } from '../core/derive/term-to-regex';
import { DEFAULT_BUDGET, formatCount, LimitError, regexTooLong } from '../core/limits';
import { delimit } from '../core/regex/notation';
import { printJsRegex } from '../core/regex/print-js';
import { printTextbookRegex } from '../core/regex/print-textbook';
import type { Dialect, Regex } from '../core/regex/regex';
import type { Alphabet } from '../core/symbols/alphabet';
import { superscript } from '../core/symbols/compact-word';
import type { SymbolClasses } from '../core/symbols/symbol-classes';

const LONGEST_SHOWN = 300;
const LONGEST_RESULT = 2000;

/** A term, or a note that it is too long. */
export function showTerm(term: Term, classes: SymbolClasses, dialect: Dialect = 'textbook'): string {
  return show(term, () => print(termToRegex(term, classes), classes.alphabet, dialect));
}

/** The same, with the brackets that it needs beside another factor. */
export function showFactor(term: Term, classes: SymbolClasses, dialect: Dialect): string {
  return show(term, () => print({ kind: 'concat', items: [termToRegex(term, classes)] }, classes.alphabet, dialect));
}

/** What a derivation ends with is worth more room than the terms on the way. */
export function showResult(term: Term, classes: SymbolClasses, dialect: Dialect): string {
  return show(term, () => print(termToRegex(term, classes), classes.alphabet, dialect), LONGEST_RESULT);
}

function show(term: Term, write: () => string, longest = LONGEST_SHOWN): string {
  if (term.size > longest) return `[a regex of ${formatCount(BigInt(term.size))} symbols]`;
  return unlessTooLong(write) ?? '[a regex too long to show]';
}

/** A term's size is known beforehand, so one that is too long to read is never printed. */
export function termText(term: Term, classes: SymbolClasses): string | undefined {
  if (term.size > LONGEST_SHOWN) return undefined;
  return unlessTooLong(() => print(termToRegex(term, classes), classes.alphabet));
}

/** Undefined if it is too long to read. */
export function regexText(regex: Regex, alphabet: Alphabet): string | undefined {
  return unlessTooLong(() => print(regex, alphabet));
}

/** The whole term as a `.fsa` file writes it, however long it is to read. */
export function termLiteral(term: Term, classes: SymbolClasses): string {
  if (term.size > DEFAULT_BUDGET.maxRegexLength) throw regexTooLong(DEFAULT_BUDGET);
  return delimit(printTextbookRegex(termToRegex(term, classes), classes.alphabet, DEFAULT_BUDGET), 'textbook');
}

function print(regex: Regex, alphabet: Alphabet, dialect: Dialect = 'textbook'): string {
  // Equations have spaces of their own, among which this symbol would be lost.
  if (dialect === 'js') return printJsRegex(regex, alphabet).replaceAll(' ', '\\x20');
  const budget = { ...DEFAULT_BUDGET, maxRegexLength: 10 * LONGEST_SHOWN };
  return withSuperscripts(printTextbookRegex(regex, alphabet, budget));
}

function unlessTooLong(write: () => string): string | undefined {
  try {
    return write();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** `a⁺` and `a⁴`, as in print. They parse too. */
function withSuperscripts(pattern: string): string {
  return pattern.replace(/"(?:[^"\\]|\\.)*"|\\.|\^(?:\+|\{(\d+)\})/g, (match: string, digits?: string) => {
    if (match === '^+') return '⁺';
    return digits ? superscript(Number(digits)) : match;
  });
}
