import type { IntList } from '../int-list';

/** Numbers the ε-closed sets of states that the subset construction meets. The closure of the start is number 0. */
export interface SubsetStore {
  readonly count: number;
  /** Integers held, for the memory budget. */
  readonly entries: number;
  /**
   * Appends the subset's moves by ascending label, numbering new targets as it goes, and returns the work done.
   * Moves to the empty set are left out unless the store keeps it.
   */
  expand(subset: number, labels: IntList, targets: IntList): number;
  isAccepting(subset: number): boolean;
  members(subset: number): number[];
  /** Frees what only `expand` needs. */
  seal(): void;
}
