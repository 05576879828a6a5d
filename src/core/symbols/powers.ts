// Reads a word with powers, as a textbook prints it or a keyboard allows: `a⁵b⁵`, `(ab)^3`, `0^p 1^{2p}`.
//
//   word = (base exponent?)*
//   base = symbol | '"' text '"' | '[' symbol (',' symbol)* ']' | '(' word ')'

import { minBy } from '../collections';
import type { Alphabet } from './alphabet';
import { readBareExponent } from './bare-exponent';
import { ExponentReader, type Count } from './exponents';
import { LABEL_WORDS } from './spelling';
import { repeated, type Word } from './symbol-set';
import { here, LETTER, POWER_SIGN, WordError, WordText } from './word-text';

/** A symbol, or parts that are repeated together. */
type Part = string | { readonly parts: readonly Part[]; readonly count: Count; readonly exponent: string };

export interface WordWithPowers {
  /** Each symbol that is written, whether or not it is in the alphabet. */
  readonly symbols: readonly string[];
  readonly variables: readonly string[];
  /** The word at a value of the variables. Undefined if it has more than `longest` symbols. */
  readonly spell: (value: number, longest: number) => Word | undefined;
}

const LONGEST_TEXT = 2000;

const ANY = here('.');
const SPACE = here(String.raw`\s`);
const SPACE_OR_COMMA = here(String.raw`[\s,]`);
const CARET = here(String.raw`\^`);
const QUOTED_TEXT = String.raw`"(?:[^"\\]|\\.)*"`;
const QUOTED = here(QUOTED_TEXT);
const SINGLY_QUOTED = here("'[^']*'");
const LIST = here(String.raw`\[(?:${QUOTED_TEXT}|[^\]"])*\]`);
const LIST_ITEM = new RegExp(String.raw`${QUOTED_TEXT}|[^\s,]+`, 'gsu');
const OPENER = here(String.raw`\(`);
const CLOSER = here(String.raw`\)`);
/** The only group there is where brackets are symbols too. */
const FLAT_POWER = here(String.raw`\((?:(?!${POWER_SIGN})[^()])+\)\s*${POWER_SIGN}`);
const NAME = here(String.raw`(?<!${LETTER})(?:${LETTER}|[\d_])+`);
const ENDS_SYMBOL = new RegExp(String.raw`^(?:$|[\s,()]|${POWER_SIGN})`, 'u');
const STRAY_POWER = here(POWER_SIGN);

/**
 * `variable` is the letter that the user is asked to write in terms of. Without one, a space or a power's sign that
 * the alphabet has is that symbol, as it is in a word without powers.
 */
export function readPowers(typed: string, alphabet: Alphabet, variable?: string): WordWithPowers {
  if (typed.length > LONGEST_TEXT) throw new WordError(`Write the word in at most ${LONGEST_TEXT} characters.`);
  const reader = new PowerReader(new WordText(typed.normalize()), alphabet, variable);
  const parts = reader.wholeWord();
  return {
    symbols: symbolsIn(parts),
    variables: [...reader.exponents.variables],
    spell: (value, longest) => spell(parts, BigInt(value), longest),
  };
}

class PowerReader {
  readonly exponents: ExponentReader;

  constructor(
    private readonly text: WordText,
    private readonly alphabet: Alphabet,
    private readonly variable: string | undefined,
  ) {
    this.exponents = new ExponentReader(text, variable ?? '5');
  }

  wholeWord(): Part[] {
    const parts: Part[] = [];
    while (this.skipGaps() !== '') parts.push(...this.power());
    return parts;
  }

  private group(): Part[] {
    const parts: Part[] = [];
    while (this.skipGaps() !== '') {
      if (this.text.take(CLOSER)) return parts;
      parts.push(...this.power());
    }
    throw new WordError('A `(` lacks its closing `)`.');
  }

  /** Returns the text that is left. */
  private skipGaps(): string {
    const { text, alphabet } = this;
    const { hasLongSymbols } = alphabet;
    const gap = hasLongSymbols && !alphabet.has(',') ? SPACE_OR_COMMA : SPACE;
    while (text.peek(gap) && (hasLongSymbols || !this.isSymbol(text.peek(ANY)))) text.take(gap);
    return text.rest;
  }

  private isSymbol(character: string | undefined): boolean {
    return this.variable === undefined && character !== undefined && this.alphabet.has(character);
  }

  private power(): readonly Part[] {
    const { text } = this;
    const isSpelledOut = /^["[]/.test(text.rest);
    const parts = this.base();
    const start = text.position;
    const count = this.exponent(isSpelledOut);
    if (!count) return parts;
    return [{ parts, count, exponent: text.text.slice(start, text.position).replace(/^\s*\^\s*/, '') }];
  }

  private exponent(isAfterQuotes: boolean): Count | undefined {
    const { text, exponents, alphabet } = this;
    this.skipGaps();
    if (this.isSymbol(text.peek(ANY))) return undefined;
    if (!text.take(CARET)) return exponents.superscripts();
    return readBareExponent({ text, exponents, alphabet, isAfterQuotes, isSymbol: (next) => this.isSymbol(next) });
  }

  private base(): readonly Part[] {
    const { text, alphabet } = this;
    const long = this.longSymbol();
    if (long !== undefined) return [long];
    const quoted = text.take(QUOTED);
    if (quoted) return this.symbolsOf(unquoted(quoted));
    const singlyQuoted = alphabet.has("'") ? undefined : text.take(SINGLY_QUOTED);
    if (singlyQuoted) return this.symbolsOf(singlyQuoted.slice(1, -1));
    const list = alphabet.has('[') ? undefined : text.take(LIST);
    if (list) return Array.from(list.slice(1, -1).match(LIST_ITEM) ?? [], unquoted);
    const isGroup = !alphabet.has('(') || text.peek(FLAT_POWER) !== undefined;
    if (isGroup && text.take(OPENER)) return text.nested(() => this.group());
    return this.bareSymbol();
  }

  private longSymbol(): string | undefined {
    const { rest } = this.text;
    const fits = (symbol: string): boolean => rest.startsWith(symbol) && ENDS_SYMBOL.test(rest.slice(symbol.length));
    const symbol = minBy(this.alphabet.set.long.filter(fits), ({ length }) => -length);
    this.text.position += symbol?.length ?? 0;
    return symbol;
  }

  /** A symbol for each character, unless only the whole text is one. */
  private symbolsOf(text: string): Word {
    return this.alphabet.has(text) && !this.isSpelledBySymbols(text) ? [text] : Array.from(text);
  }

  private isSpelledBySymbols(text: string): boolean {
    return Array.from(text).every((character) => this.alphabet.has(character));
  }

  private bareSymbol(): Word {
    const { text, alphabet } = this;
    const name = text.peek(NAME) ?? '';
    const isEpsilon = LABEL_WORDS.get(name) === 'epsilon';
    if ((isEpsilon || alphabet.hasLongSymbols) && !this.isSpelledBySymbols(name)) {
      text.take(NAME);
      return isEpsilon ? [] : [name];
    }
    const sign = text.peek(STRAY_POWER);
    if (sign && !this.isSymbol(sign)) {
      throw new WordError(`\`${sign}\` has nothing before it to repeat. A power is written \`a^5\` or \`(ab)^5\`.`);
    }
    const character = text.take(ANY)!;
    return [character === '␣' && !alphabet.has(character) ? ' ' : character];
  }
}

function unquoted(item: string): string {
  if (!item.startsWith('"')) return item;
  try {
    return JSON.parse(item) as string;
  } catch {
    throw new WordError(`\`${item}\` has a \`\\\` that escapes nothing. Write \`\\\\\` for the symbol itself.`);
  }
}

function symbolsIn(parts: readonly Part[]): string[] {
  return parts.flatMap((part) => (typeof part === 'string' ? [part] : symbolsIn(part.parts)));
}

function spell(parts: readonly Part[], value: bigint, longest: number): Word | undefined {
  const word: string[] = [];
  for (const part of parts) {
    const piece = typeof part === 'string' ? [part] : spellPower(part, value, longest - word.length);
    if (!piece || word.length + piece.length > longest) return undefined;
    word.push(...piece);
  }
  return word;
}

function spellPower(
  { parts, count, exponent }: Exclude<Part, string>,
  value: bigint,
  longest: number,
): Word | undefined {
  const copies = count(value);
  if (copies === undefined || copies < 0n) {
    const where = /\p{L}/u.test(exponent) ? `At ${value}, the` : 'The';
    throw new WordError(`${where} exponent \`${exponent}\` is not a natural number.`);
  }
  const unit = copies === 0n ? [] : spell(parts, value, longest);
  if (!unit || copies * BigInt(unit.length) > longest) return undefined;
  return unit.length === 0 ? [] : repeated(unit, Number(copies));
}
