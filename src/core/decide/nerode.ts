import type { Automaton } from '../automaton';
import { range } from '../collections';
import type { Budget } from '../limits';
import type { Word } from '../symbols/symbol-set';
import type { Task } from '../task';
import { findDifference, type Difference } from './compare';
import { ShortestWords } from './shortest-words';

export interface NerodeClass {
  /** Its state in the minimal DFA. */
  readonly state: number;
  readonly shortestWord: Word;
  readonly accepting: boolean;
}

/** The first `limit` Myhill–Nerode classes of a language, given its minimal complete DFA. */
export function nerodeClasses(minimal: Automaton, limit: number = minimal.size): NerodeClass[] {
  const words = new ShortestWords(minimal);
  return range(Math.min(limit, minimal.size)).map((state) => ({
    state,
    shortestWord: words.to(state)!,
    accepting: minimal.accepting[state] === 1,
  }));
}

/** A shortest suffix that is accepted from just one of two states, or undefined if they are equivalent. */
export function separatingSuffix(
  automaton: Automaton,
  left: number,
  right: number,
  budget: Budget,
): Task<Difference | undefined> {
  return findDifference({ ...automaton, starts: [left] }, { ...automaton, starts: [right] }, budget);
}
