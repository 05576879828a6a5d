// What a student may be asked before a step is shown. `practice.ts` judges the answers.

import type { Pair } from './pair-marks';
import type { Sentence } from './sentence';

/** Where does a subset go on each symbol? */
export interface RowQuestion {
  readonly kind: 'row';
  readonly subset: string;
  /** Whether the answer takes in an ε-closure. */
  readonly hasEpsilon: boolean;
  readonly names: readonly string[];
  /** The right states, each after the one that leads to it, with a hint that does not give it away. */
  readonly cells: readonly {
    readonly symbol: string;
    readonly members: readonly { readonly state: number; readonly reason: Sentence }[];
  }[];
}

/** What are the groups after the next round? */
export interface SplitQuestion {
  readonly kind: 'split';
  readonly names: readonly string[];
  /** The unreachable states, which a student may still expect to place. */
  readonly dropped: readonly string[];
  readonly accepting: readonly boolean[];
  /** Each state's group before the round. Absent for the first. */
  readonly before?: readonly number[];
  readonly after: readonly number[];
  readonly symbols: readonly string[];
  /** By state, then by symbol. */
  readonly targets: readonly (readonly number[])[];
}

/** Which pairs does the next pass mark? */
export interface MarksQuestion {
  readonly kind: 'marks';
  readonly pass: number;
  /** The pairs that have no mark yet, each with what to say to someone who gets it wrong. */
  readonly cells: readonly { readonly pair: Pair; readonly isDue: boolean; readonly fault: Sentence }[];
}

/** A question that is answered by typing. */
export type TypedQuestion = RowQuestion | SplitQuestion;

export type Question = TypedQuestion | MarksQuestion;
