import { digitsOf, type WordTerm } from '../../core/description/description';
import type { Alphabet } from '../../core/symbols/alphabet';
import { listSet } from '../../core/symbols/spelling';
import { intersect, isEmptySet, setOf, subtract, type Word } from '../../core/symbols/symbol-set';
import type { Span } from '../../syntax/tree';
import { alphabetName } from '../alphabets';
import { code } from '../diagnostic';
import type { CheckContext } from '../model';

/** A call of `value`. */
export interface WrittenNumeral {
  readonly call: Span;
  readonly word: WordTerm;
  readonly base: number;
}

/** Whoever says with `in` what a variable is, or has separators in the pattern, has thought of those symbols. */
export function checkDigits(
  { reporter }: CheckContext,
  numerals: readonly (WrittenNumeral & { isRestricted: boolean })[],
  separators: Word,
  alphabet: Alphabet,
): void {
  for (const { call, base, isRestricted } of numerals) {
    const digits = setOf(digitsOf(base));
    const others = subtract(subtract(alphabet.set, digits), setOf(separators));
    if (isEmptySet(intersect(alphabet.set, digits))) {
      reporter.report('type-mismatch', call, `No symbol of ${alphabetName(alphabet)} is a digit in base ${base}.`);
    } else if (!isEmptySet(others) && !isRestricted) {
      const message =
        `Base ${base} has no digit ${code(listSet(others))}. ` +
        'A word with one has no value, so any comparison of its value is false.';
      reporter.report('suspicious-symbol', call, message);
    }
  }
}
