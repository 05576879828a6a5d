// Finds where the exponent after a `^` ends, which takes care where it has no brackets and symbols follow it.

import type { Alphabet } from './alphabet';
import { combined, factorialOf, type Count, type ExponentReader } from './exponents';
import { here, LETTER, POWER_SIGN, WordError, type WordText } from './word-text';

export interface AfterCaret {
  readonly text: WordText;
  readonly exponents: ExponentReader;
  readonly alphabet: Alphabet;
  /** Whoever quotes symbols runs none into an exponent, so `"a"^len+1` is all one power. */
  readonly isAfterQuotes: boolean;
  /** Whether a character that could go on with the exponent is the next symbol instead. */
  readonly isSymbol: (character: string) => boolean;
}

const SPACES = here(String.raw`\s*`);
const ONE_LETTER = here(LETTER);
const DIGITS = here(String.raw`\d+`);
/** The letters that textbooks keep for numbers: in `a^2n` the letter is a factor, and in `a^2b` it is a symbol. */
const FACTOR = here('[i-r]');
const NEXT_BASE = here(String.raw`.\s*${POWER_SIGN}`);
const BANG = here('!');
const OPERAND = String.raw`(?=\s*(?:${LETTER}|[\d({]))`;
const PLUS = here(String.raw`\s*\+${OPERAND}`);
const TIMES = here(String.raw`\s*\*${OPERAND}`);
const CARET = here(String.raw`\s*\^`);
const LOOSE_SUMMAND = here(String.raw`\s*[-−+]\s*\d+`);

export function readBareExponent(after: AfterCaret): Count {
  const { text, alphabet, isAfterQuotes } = after;
  const start = text.position;
  let count = product(after);
  while (isAfterQuotes && takeOperator(after, PLUS)) count = combined(count, '+', product(after));
  if (!alphabet.has('/')) after.exponents.refuseDivision();
  const summand = text.peek(LOOSE_SUMMAND);
  if (summand && !alphabet.has(summand.trim()[0])) {
    const whole = text.text.slice(start, text.position).trim() + summand;
    throw new WordError(`An exponent that adds or subtracts needs brackets: \`^(${whole})\`.`);
  }
  return count;
}

function product(after: AfterCaret): Count {
  let count = power(after);
  while (takeOperator(after, TIMES)) count = combined(count, '*', power(after));
  return count;
}

function takeOperator({ text, isSymbol }: AfterCaret, pattern: RegExp): boolean {
  const operator = text.peek(pattern)?.trim();
  return operator !== undefined && !isSymbol(operator) && text.take(pattern) !== undefined;
}

function power(after: AfterCaret): Count {
  const { text, exponents, alphabet, isAfterQuotes } = after;
  text.take(SPACES);
  const digits = takeNumeral(after);
  if (digits) {
    const numeral: Count = () => BigInt(digits);
    return hasFactor(after) ? combined(numeral, '*', power(after)) : raised(after, numeral, !alphabet.has('!'));
  }
  const isVariable = text.peek(ONE_LETTER) !== undefined;
  const base = isVariable && !isAfterQuotes ? exponents.variable(text.take(ONE_LETTER)!) : exponents.primary();
  return raised(after, base, isVariable || !alphabet.has('!'));
}

/** With the factorial or the further power that follows it. */
function raised(after: AfterCaret, base: Count, mayHaveFactorial: boolean): Count {
  const { text, exponents } = after;
  const count = mayHaveFactorial && text.take(BANG) ? factorialOf(base) : base;
  const exponent = text.take(CARET) ? text.nested(() => power(after)) : exponents.superscripts();
  return exponent ? combined(count, '^', exponent) : count;
}

/** In `0^51^5`, the 1 is the next base. */
function takeNumeral({ text, alphabet, isAfterQuotes }: AfterCaret): string | undefined {
  const digits = text.take(DIGITS);
  if (!digits || digits.length === 1 || isAfterQuotes) return digits;
  text.position--;
  if (text.peek(NEXT_BASE) && alphabet.has(digits.at(-1)!)) return digits.slice(0, -1);
  text.position++;
  return digits;
}

function hasFactor({ text, alphabet, isAfterQuotes, isSymbol }: AfterCaret): boolean {
  const letter = text.peek(isAfterQuotes ? ONE_LETTER : FACTOR);
  if (letter === undefined || isSymbol(letter)) return false;
  const isNextBase = alphabet.has(letter) && text.peek(NEXT_BASE) !== undefined;
  return isAfterQuotes || !isNextBase;
}
