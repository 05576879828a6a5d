// Reads a word in terms of one variable, such as `a^p b^p`. A textbook's `aᵖbᵖ` and a plain word will do too.

import { listed } from '../core/describe';
import { LONGEST_MEMBER, type Family } from '../core/proofs/pumping-game';
import type { Alphabet } from '../core/symbols/alphabet';
import { readPowers } from '../core/symbols/powers';
import { exampleSymbols, readTypedWord } from '../core/symbols/typed-word';
import { WordError } from '../core/symbols/word-text';
import { code } from './diagnostic';
import { describeStray } from './symbol-scope';

export interface WrittenFamily {
  /** Throws `WordError` where an exponent has no value. */
  readonly family: Family;
  /** Absent for a single word. */
  readonly variable?: string;
}

/** Where `^` and `p` are symbols, as in `ascii`, this is a power all the same. */
const POWER_OF_P = /\^\s*[({]?[\d\s*+]*p(?![a-z]{2})|ᵖ/;

/** A word in terms of p. Unlike a description's, its exponents may subtract. */
export function readFamily(typed: string, alphabet: Alphabet, longest: number = LONGEST_MEMBER): WrittenFamily {
  const plain = readTypedWord(typed, alphabet);
  const isPlain = plain.every((symbol) => alphabet.has(symbol)) && !POWER_OF_P.test(typed);
  if (isPlain) return { family: () => (plain.length <= longest ? plain : undefined) };
  return readInTermsOf('p', typed, alphabet, longest);
}

/** For a family of prefixes, where one word would say nothing. */
export function readGrowingFamily(typed: string, alphabet: Alphabet): Family {
  const { family, variable } = readInTermsOf('n', typed, alphabet, LONGEST_MEMBER);
  if (variable === undefined) throw new WordError(`A family needs a variable, as in ${examplePower(alphabet, 'n')}.`);
  return family;
}

/** Any letter will do. The messages use the one that was asked for. */
function readInTermsOf(asked: string, typed: string, alphabet: Alphabet, longest: number): WrittenFamily {
  const { symbols, variables, spell } = readPowers(typed, alphabet, asked);
  const example = examplePower(alphabet, asked);
  const strays = symbols.filter((symbol) => !alphabet.has(symbol));
  if (strays.length > 0) {
    throw new WordError(misunderstanding(typed, strays, example) ?? `${describeStray(strays[0], alphabet)}.`);
  }
  if (variables.includes('R')) throw new WordError('`^R` is not read here. Write the reversed word out.');
  if (variables.length > 1) {
    throw new WordError(`Use one variable, as in ${example}. This has ${listed(variables.map(code))}.`);
  }
  return { family: (value) => spell(value, longest), variable: variables.at(0) };
}

function examplePower(alphabet: Alphabet, variable: string): string {
  return code(`${exampleSymbols(alphabet)[0]}^${variable}`);
}

/** What to say where the signs outside the alphabet show that something other than a word was written. */
function misunderstanding(typed: string, strays: readonly string[], example: string): string | undefined {
  const strayAmong = (signs: string): string | undefined => strays.find((stray) => [...signs].includes(stray));
  const naming = /^\s*\p{L}[\p{L}\d_']*\s*:?=/u.exec(typed)?.[0].trim();
  if (naming && strayAmong('=')) return `Leave out ${code(naming)}, and write only the word.`;
  if (strayAmong('=<>≤≥≠∈')) return `Leave out the condition, and write only the word, as in ${example}.`;
  const operator = strayAmong('*+?|∪');
  if (operator) {
    return `${code(operator)} makes a regex, which stands for many words. Write one word, and count its copies with a power, as in ${example}.`;
  }
  if (strayAmong(',;…')) return `Write one word and not a list. A power makes the word grow, as in ${example}.`;
  if (strayAmong('{}')) return `Leave out the braces, and write only the word, as in ${example}.`;
  if (strayAmong(')')) return 'A `)` lacks its opening `(`.';
  if (strayAmong('"')) return 'A `"` lacks its closing `"`.';
  return undefined;
}
