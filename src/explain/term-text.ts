import type { Term } from '../core/derive/term';
import { termToRegex } from '../core/derive/term-to-regex';
import { DEFAULT_BUDGET, formatCount, LimitError } from '../core/limits';
import { printTextbookRegex } from '../core/regex/print-textbook';
import { SUPERSCRIPT_DIGITS } from '../core/regex/textbook-tokens';
import type { SymbolClasses } from '../core/symbols/symbol-classes';

const LONGEST_SHOWN = 300;

/** A term in the textbook notation. Its size is known beforehand, so one that is too long to read is never printed. */
export function showTerm(term: Term, classes: SymbolClasses): string {
  try {
    if (term.size <= LONGEST_SHOWN)
      return withSuperscripts(
        printTextbookRegex(termToRegex(term, classes), classes.alphabet, {
          ...DEFAULT_BUDGET,
          maxRegexLength: 10 * LONGEST_SHOWN,
        }),
      );
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return term.size > LONGEST_SHOWN
    ? `[a regex of ${formatCount(BigInt(term.size))} symbols]`
    : '[a regex too long to show]';
}

/** `a⁺` and `a⁴`, as in print. They parse too. */
function withSuperscripts(pattern: string): string {
  return pattern.replace(/"(?:[^"\\]|\\.)*"|\\.|\^(?:\+|\{(\d+)\})/g, (match: string, digits?: string) =>
    match === '^+' ? '⁺' : digits ? Array.from(digits, (digit) => SUPERSCRIPT_DIGITS[Number(digit)]).join('') : match,
  );
}
