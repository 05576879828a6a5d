// What every reader and writer shares: options, warnings and the error.

import type { Budget } from '../core/limits';
import type { Alphabet } from '../core/symbols/alphabet';
import { isCodePoint } from '../core/symbols/symbol-set';
import type { Diagram } from '../diagram/diagram';
import type { Layout } from '../diagram/layout';

export const LABEL_READINGS = ['jflap', 'list', 'symbol', 'regex'] as const;
export type LabelReading = (typeof LABEL_READINGS)[number];

export interface Warning {
  readonly message: string;
  /** Set when another reading of JFLAP labels might be the intended one. */
  readonly aboutLabels?: boolean;
  /** Set when the labels were read in this way by a guess, and the message asks whether that is right. */
  readonly guessedLabels?: LabelReading;
  /** Set when there are several to choose from. It is told before any of them is read. */
  readonly pictureCount?: number;
}

/** Told whatever a format cannot hold, or leaves in doubt. */
export type Warn = (message: string, details?: Omit<Warning, 'message'>) => void;

export interface ReadOptions {
  readonly budget: Budget;
  readonly warn: Warn;
  readonly labels?: LabelReading;
  /** For a caller that can ask its user. Without `labels`, labels such as `a,b` and `digit` are then read as meant. */
  readonly guessesLabels?: boolean;
  /** The text of an OpenFst symbol table. */
  readonly symbols?: string;
  /** What foma's "any other symbol" ranges over. */
  readonly alphabet?: Alphabet;
  /** Which of a file's pictures that have states, from 1. */
  readonly picture?: number;
}

export type LayOut = (diagram: Diagram) => Promise<Layout>;

export interface WriteOptions {
  readonly budget: Budget;
  readonly warn: Warn;
  /** For a caller whose thread must stay free. */
  readonly layOut?: LayOut;
}

/** Input that cannot be read, or a machine that a format cannot hold. The message is for the user. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
}

/** The start of a user's text, quoted for a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${Array.from(text.slice(0, 40)).slice(0, -1).join('')}…` : text);
}

/** Whether these can be the two ends of a range of symbols. */
export function isRange(from: string, to: string): boolean {
  return isCodePoint(from) && isCodePoint(to) && from.codePointAt(0)! <= to.codePointAt(0)!;
}
