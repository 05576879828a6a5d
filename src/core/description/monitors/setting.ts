import type { SymbolClasses } from '../../symbols/symbol-classes';
import type { Word } from '../../symbols/symbol-set';
import type { WordTerm } from '../description';
import type { Effort } from '../effort';
import { unreversed } from '../terms';
import { Values } from '../values';

/** What the monitors of one language share, and what building them has found out. */
export class Setting {
  /** Gives no variable a value. */
  readonly ground: Values;
  /** Set once a monitor has fallen back on remembering the whole word. */
  remembersWords = false;
  private distance = 0;
  private stride = 1;

  /** `precision` is how far monitors count past their own constants before they answer "maybe". It may be infinite. */
  constructor(
    readonly classes: SymbolClasses,
    readonly precision: number,
    readonly effort: Effort,
  ) {
    this.ground = new Values(effort);
  }

  labelsOf(word: Word): number[] {
    return word.map((symbol) => this.classes.labelOf(symbol));
  }

  /** A part that counts this far may bound a number in another part. */
  noteDistance(distance: number): void {
    this.distance += distance;
  }

  /** One symbol may move a number by this much. */
  noteStride(stride: number): void {
    this.stride = Math.max(this.stride, stride);
  }

  /** A guess at the precision that suffices if the description bounds its numbers: out that far, and back. */
  get reach(): number {
    return 2 * this.distance * this.stride;
  }
}

/** The variables that monitors can watch, in the order in which they are read. Each one's index is its track. */
export type Tracks = readonly string[];

export interface Subject {
  readonly track: number;
  readonly isReversed: boolean;
}

/** Undefined unless the term is a watched variable, reversed or not. */
export function subjectOf(written: WordTerm, tracks: Tracks): Subject | undefined {
  const { term, isReversed } = unreversed(written);
  const track = term.kind === 'variable' ? tracks.indexOf(term.name) : -1;
  return track < 0 ? undefined : { track, isReversed };
}
