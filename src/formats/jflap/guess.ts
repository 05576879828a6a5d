// Guesses what an author meant by labels that JFLAP reads as several symbols in a row.

import type { LabelReading, Warn } from '../format';
import { listItems, nameLabels } from './labels';

/** A word over a course's alphabet, such as `abba`, has fewer different letters than this. */
const LETTERS_IN_A_NAME = 4;

interface Guess {
  readonly reading: LabelReading;
  readonly fits: (label: string) => boolean;
  readonly shownAs: string;
}

/** Single symbols come first, because they keep the author's states whatever the other labels are. */
const GUESSES: readonly Guess[] = [
  { reading: 'symbol', fits: hasName, shownAs: 'the name of one symbol' },
  { reading: 'list', fits: isList, shownAs: 'a choice of symbols, with "or" for each comma' },
];

/** A guess comes with a warning that asks whether it is right. */
export function guessReading(labels: readonly string[], warn: Warn): LabelReading {
  const guess = GUESSES.find(({ fits }) => labels.some(fits));
  if (!guess) return 'jflap';
  const shown = `${nameLabels(new Set(labels.filter(guess.fits)))} is shown as ${guess.shownAs}.`;
  const otherwise = 'JFLAP and grading read such a label as all its characters in a row.';
  warn(`${shown} ${otherwise} Which is meant?`, { aboutLabels: true, guessedLabels: guess.reading });
  return guess.reading;
}

function hasName(label: string): boolean {
  const words = label.replace(/\[[^[\]]+\]/g, ' ').match(/\p{L}+/gu) ?? [];
  return words.some((word) => new Set(word).size >= LETTERS_IN_A_NAME);
}

function isList(label: string): boolean {
  return listItems(label).filter((item) => item.trim() !== '').length > 1;
}
