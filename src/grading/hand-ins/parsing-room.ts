// A student's `.fsa` files are all kept parsed at once, so they share one limit.

import { formatCount, LimitError } from '../../core/limits';

export const MOST_MEGABYTES = 2;
/** Parsing takes up to a kilobyte for each, and a text may have one in every byte. */
const MOST_PIECES = 250_000;
const PIECE = /[\p{L}\p{N}_]+|->|\S/gu;

export class ParsingRoom {
  private bytes = 0;
  private pieces = 0;

  /** Throws `LimitError` for a text that does not fit, which then takes no room. `size` is that of its file. */
  admit(text: string, size: number): void {
    if (this.bytes + size > MOST_MEGABYTES * 2 ** 20) {
      throw new LimitError('fixed', `the student's .fsa files are larger than ${MOST_MEGABYTES} MB together`);
    }
    let { pieces } = this;
    for (const found = text.matchAll(PIECE); pieces <= MOST_PIECES && !found.next().done;) pieces++;
    if (pieces > MOST_PIECES) {
      const most = `${formatCount(MOST_PIECES)} words and signs`;
      throw new LimitError('fixed', `the student's .fsa files have more than ${most} together`);
    }
    this.bytes += size;
    this.pieces = pieces;
  }
}
