// A short file can stand for a great deal. Whatever multiplies is counted here before a reader builds it.

import { ascending, lowerBound } from '../core/collections';
import { checkEntries, formatCount, LimitError, type Budget } from '../core/limits';
import type { Alphabet } from '../core/symbols/alphabet';
import { SymbolClasses } from '../core/symbols/symbol-classes';
import type { SymbolSet } from '../core/symbols/symbol-set';

const LONGEST_PICTURE = 1_000_000;
const LONGEST_SPELLED_OUT = 12_000_000;
const CHARACTERS_PER_ENTRY = 3;
const COMPARISONS_PER_ENTRY = 16;
const ENTRIES_PER_LABEL_CHARACTER = 16;

export function checkPictureLength(text: string): void {
  if (text.length <= LONGEST_PICTURE) return;
  throw new LimitError('fixed', `the picture has more than ${formatCount(LONGEST_PICTURE)} characters`);
}

/** How long a picture would be with its lists, defaults, styles and macros written out wherever they apply. */
export class SpelledOutLength {
  private total = 0;

  constructor(private readonly budget: Budget) {}

  add(characters: number): void {
    this.total += characters;
    if (this.total > LONGEST_SPELLED_OUT) {
      const limit = formatCount(LONGEST_SPELLED_OUT);
      throw new LimitError('fixed', `written out in full, the picture would have more than ${limit} characters`);
    }
    checkEntries(this.total / CHARACTERS_PER_ENTRY, this.budget);
  }
}

/** Each character of a label may become a set of symbols, which takes as much room as a state. */
export function checkLabels(labels: Iterable<string>, budget: Budget): void {
  let characters = 0;
  for (const label of labels) characters += label.length;
  checkEntries(characters * ENTRIES_PER_LABEL_CHARACTER, budget);
}

/** For a search that holds each of some things against each of some others. */
export function checkComparisons(count: number, budget: Budget): void {
  checkEntries(count / COMPARISONS_PER_ENTRY, budget);
}

/** Ranges that overlap cut each other, so n of them can make n² pieces. */
export function classesWithin(budget: Budget, alphabet: Alphabet, sets: readonly SymbolSet[]): SymbolClasses {
  const spans = sets.flatMap((set) => alphabet.spansOf(set));
  const cuts = [...new Set([...alphabet.spans, ...spans].flat())].sort(ascending);
  const pieces = spans.reduce((sum, [from, past]) => sum + lowerBound(cuts, past) - lowerBound(cuts, from), 0);
  checkEntries(pieces, budget);
  return new SymbolClasses(alphabet, sets);
}
