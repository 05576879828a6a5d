// What a student may be asked before a step is shown. `practice.ts` judges the answers.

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
  readonly accepting: readonly boolean[];
  /** Each state's group before the round. Absent for the first. */
  readonly before?: readonly number[];
  readonly after: readonly number[];
  readonly symbols: readonly string[];
  /** By state, then by symbol. */
  readonly targets: readonly (readonly number[])[];
}

export type Question = RowQuestion | SplitQuestion;
