// Reads a word in terms of one variable, such as `"a"^p "b"^p`. A textbook's `aᵖbᵖ` and a plain word will do too.

import { range } from '../core/collections';
import { calculate } from '../core/description/arithmetic';
import { LONGEST_MEMBER, type Family } from '../core/proofs/pumping-game';
import type { Alphabet } from '../core/symbols/alphabet';
import { repeated, type Word } from '../core/symbols/symbol-set';
import { readTypedWord } from '../core/symbols/typed-word';
import { readDescription } from '../syntax/description/read-description';
import { surroundingsIn } from '../syntax/lower-expression';
import { statementParser } from '../syntax/services';
import { applyEdits, textOf } from '../syntax/spans';
import type { DescriptionLiteral, Phrase } from '../syntax/tree';
import { code } from './diagnostic';
import { describeStray } from './symbol-scope';
import { wordOf } from './words';

/** The text is no family of words. The message is for the user. */
export class FamilyError extends Error {}

export interface WrittenFamily {
  readonly family: Family;
  /** Absent for a plain word. */
  readonly variable?: string;
}

const FACTORIAL = /(?<=[\^(+*{]\s*)[a-z]!/;
const LONGEST_TEXT = 2000;
const MOST_CORRECTIONS = 8;

/** Unlike a description's, its exponents may subtract. The family throws `FamilyError` where one has no value. */
export function readFamily(typed: string, alphabet: Alphabet): WrittenFamily {
  if (typed.length > LONGEST_TEXT) throw new FamilyError(`Write the word in at most ${LONGEST_TEXT} characters.`);
  const plain = readTypedWord(typed.trim(), alphabet);
  if (plain.every((symbol) => alphabet.has(symbol))) return { family: () => shortEnough(plain) };
  if (FACTORIAL.test(typed)) return withFactorials(typed, alphabet);
  const { text, node } = readCorrected(`{${typed}}`);
  const { body, variables, slips } = node;
  if (!body || slips.length > 0) throw new FamilyError(slips[0].message);
  const unquoted = variables.find(({ sort }) => sort === 'word');
  if (unquoted) throw new FamilyError(`Put ${code(unquoted.name)} in quotes, as in \`"a"^p "b"^p\`.`);
  if (variables.length > 1 || body.condition || body.restriction) {
    throw new FamilyError('Write the word in terms of one variable, as in `"a"^p "b"^p`.');
  }
  const parts = body.pattern.map((part) => partOf(part, text, alphabet));
  const family: Family = (value) => {
    const counts = parts.map(({ exponent }) => (exponent ? countOf(exponent, BigInt(value), text) : 1n));
    const length = parts.reduce((sum, { base }, index) => sum + counts[index] * BigInt(base.length), 0n);
    if (length > LONGEST_MEMBER) return undefined;
    return parts.flatMap(({ base }, index) => (base.length > 0 ? repeated(base, Number(counts[index])) : []));
  };
  return { family, variable: variables.at(0)?.name };
}

/** For a family of prefixes, where one word would say nothing. */
export function readGrowingFamily(typed: string, alphabet: Alphabet): Family {
  const { family, variable } = readFamily(typed, alphabet);
  if (variable === undefined) throw new FamilyError('A family needs a variable, as in `"a"^n`.');
  return family;
}

/** A pattern has no factorial, so its value is written in for each value of the variable. */
function withFactorials(typed: string, alphabet: Alphabet): WrittenFamily {
  const family: Family = (value) => {
    const factorial = range(value).reduce((product, below) => product * BigInt(below + 1), 1n);
    return readFamily(typed.replace(new RegExp(FACTORIAL, 'g'), String(factorial)), alphabet).family(value);
  };
  return { family, variable: FACTORIAL.exec(typed)![0][0] };
}

function shortEnough(word: Word): Word | undefined {
  return word.length <= LONGEST_MEMBER ? word : undefined;
}

/** Takes the fixes that the editor would offer. */
function readCorrected(text: string, correctionsLeft = MOST_CORRECTIONS): { text: string; node: DescriptionLiteral } {
  const parser = statementParser();
  const extent = { start: 0, end: text.length };
  const tokens = parser.scanPart(text, { start: 1, end: text.length - 1 });
  const node = readDescription(extent, tokens, surroundingsIn(text, parser));
  const slip = node.slips.at(0);
  if (slip?.correction === undefined || slip.start === 0 || correctionsLeft === 0) return { text, node };
  return readCorrected(applyEdits(text, [{ ...slip, text: slip.correction }]), correctionsLeft - 1);
}

function partOf(part: Phrase, text: string, alphabet: Alphabet): { base: Word; exponent?: Phrase } {
  const isPower = part.kind === 'arithmetic' && part.operator === '^';
  let base = isPower ? part.left : part;
  while (base.kind === 'group') base = base.operand;
  if (base.kind !== 'word') throw new FamilyError(`${code(textOf({ text }, base))} is not a word in quotes.`);
  const stray = wordOf(base).find((symbol) => !alphabet.has(symbol));
  if (stray !== undefined) throw new FamilyError(`${describeStray(stray, alphabet)}.`);
  return { base: wordOf(base), exponent: isPower ? part.right : undefined };
}

function countOf(exponent: Phrase, value: bigint, text: string): bigint {
  const count = valueOf(exponent, value);
  if (count !== undefined && count >= 0n) return count;
  throw new FamilyError(`At ${value}, the exponent ${code(textOf({ text }, exponent))} is not a natural number.`);
}

function valueOf(phrase: Phrase, value: bigint): bigint | undefined {
  if (phrase.kind === 'numeral') return BigInt(phrase.digits);
  if (phrase.kind === 'name') return phrase.variable && value;
  if (phrase.kind === 'group') return valueOf(phrase.operand, value);
  if (phrase.kind !== 'arithmetic') return undefined;
  const left = valueOf(phrase.left, value);
  const right = valueOf(phrase.right, value);
  return left === undefined || right === undefined ? undefined : calculate(left, phrase.operator, right);
}
