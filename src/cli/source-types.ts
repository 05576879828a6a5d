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
  /** What `.`, `any` and `else` range over where the file does not say. */
  readonly alphabet?: Alphabet;
  readonly warn: Warn;
}
