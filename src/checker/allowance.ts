// Checking a file cannot pause, so whatever it builds beyond the size of its text is counted first.

import { checkEntries, type Budget } from '../core/limits';

/** What each thing takes in time and memory, in the entries that a budget counts. */
const PRICES = {
  /** A label and a target that a line joins. */
  writtenMove: 64,
  /** A move on one class of symbols, as a range, `any`, `else` and `trap` make many of. */
  impliedMove: 8,
  /** A symbol or a range of a statement's alphabet. */
  alphabetRun: 32,
  /** A place where one label's range cuts another's. */
  cut: 4,
  /** Of a regex or a word, which is one token of the text and many objects once it is read. */
  character: 8,
  /** Under the flag `i`, each element of a regex is widened to its other cases. */
  foldedCharacter: 64,
  /** A class that stands for hundreds of ranges. */
  wideClass: 16_000,
  /** A regex with one of those has an alphabet and symbol classes of as many ranges. */
  wideRegex: 100_000,
};

/** An ordinary statement fits in this, however much those before it have spent. */
const FREE_FOR_A_STATEMENT = 2_048;

const IGNORES_CASE = /\/[a-z]*i[a-z]*$|\(\?[ms]*i/;
const PROPERTY = /\\p\{/gi;
const RANGE_PAST_ASCII = /-(?:\P{ASCII}|\\u)/gu;

/** What one file may build. */
export class Allowance {
  private spent = 0;
  private free = 0;

  constructor(private readonly budget: Budget) {}

  nextStatement(): void {
    this.free = FREE_FOR_A_STATEMENT;
  }

  /** Throws `LimitError` if the things do not fit. They are then not charged, so smaller ones may still follow. */
  spend(count: number, thing: keyof typeof PRICES): void {
    const price = count * PRICES[thing];
    const waived = Math.min(price, this.free);
    checkEntries(this.spent + price - waived, this.budget);
    this.spent += price - waived;
    this.free -= waived;
  }

  /** Goes by the text, since parsing is already the cost. A literal comes with its flags. */
  spendOnRegex(text: string): void {
    const ignoresCase = IGNORES_CASE.test(text);
    this.spend(text.length, ignoresCase ? 'foldedCharacter' : 'character');
    const properties = text.match(PROPERTY) ?? [];
    const foldedRanges = ignoresCase ? (text.match(RANGE_PAST_ASCII) ?? []) : [];
    const wideClasses = properties.length + foldedRanges.length;
    if (wideClasses > 0) this.spend(1, 'wideRegex');
    this.spend(wideClasses, 'wideClass');
  }
}
