// What a command's argument gives once it is read, and how a language is chosen from a file of several.

import type { Language } from '../core/language';
import type { Machine } from '../core/machine';
import type { Alphabet } from '../core/symbols/alphabet';
import type { Warn } from '../formats/format';

export interface Source extends Omit<Machine, 'automaton'> {
  readonly name: string;
  /** How messages refer to it. */
  readonly title: string;
  readonly language: Language;
  readonly isMachine: boolean;
}

export interface SourceChoice {
  readonly name?: string;
  /** Whether a file's only language will do when it has another name. */
  readonly orOnly?: boolean;
  /** Whether a `dfa` that breaks the rules of one is refused, even though its language is clear. */
  readonly isStrict?: boolean;
  /** What `.`, `any` and `else` range over where the file does not say. */
  readonly alphabet?: Alphabet;
  readonly warn: Warn;
}
