// What the readers of a typed word and of its exponents share.

import { MAX_NESTING } from '../limits';

/** The text is no word, or no family of words. The message is for the user. */
export class WordError extends Error {}

/** One raised digit, letter or sign, as the source of a regex. */
export const SUPERSCRIPT = String.raw`[\u00b2\u00b3\u00b9\u02b0-\u02b8\u02e1-\u02e3\u1d2c-\u1d61\u1d9c-\u1dbf\u2070-\u207f\u2c7d]`;
/** What begins an exponent. */
export const POWER_SIGN = String.raw`(?:\^|${SUPERSCRIPT})`;
/** A letter that is not raised. */
export const LETTER = String.raw`(?:(?!${SUPERSCRIPT})\p{L})`;

/** A regex that matches only where a `WordText` has got to. */
export function here(source: string): RegExp {
  return new RegExp(source, 'suy');
}

/** Text that is read from left to right, by regexes from `here`. */
export class WordText {
  position = 0;
  private depth = 0;

  constructor(readonly text: string) {}

  get rest(): string {
    return this.text.slice(this.position);
  }

  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0];
  }

  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.position += found?.length ?? 0;
    return found;
  }

  /** Bounds the recursion of a reader. */
  nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) throw new WordError(`Brackets and powers may be nested up to ${MAX_NESTING} deep.`);
    const result = read();
    this.depth--;
    return result;
  }
}
