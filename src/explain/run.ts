import { EPSILON, isDeterministic, type Automaton } from '../core/automaton';
import { checkEntries, type Budget } from '../core/limits';
import { anyAccepting, trace } from '../core/run';
import { quote, showSymbol } from '../core/symbols/spelling';
import type { Word } from '../core/symbols/symbol-set';
import type { DiagramPart } from '../diagram/diagram';
import { showStates } from '../diagram/transition-table';
import { acceptingVisits, type Visit } from './accepting-path';
import { computationTree, type TreeNode } from './computation-tree';
import { nameOf } from './steps';
import { edgesOn } from './textbook-definitions';

/** Where the automaton is after a prefix of the word, and the moves that it has just taken. */
export interface Moment extends DiagramPart {
  /** A DFA's state, or an NFA's set of states. */
  readonly names: string;
}

export interface Run {
  readonly symbols: readonly string[];
  readonly accepted: boolean;
  /** Why it is rejected, to follow "because". */
  readonly reason?: string;
  /** One more than there are symbols. */
  readonly moments: readonly Moment[];
  /** One way to accept the word, if there is any. */
  readonly path?: readonly Visit[];
  /** The computation tree by level. Absent when it would be too large to read. */
  readonly tree?: readonly (readonly TreeNode[])[];
}

const MOST_TREE_NODES = 1000;
const MOST_STATES_NAMED = 50;

export function explainRun(
  automaton: Automaton,
  word: Word,
  budget: Budget,
  from: readonly number[] = automaton.starts,
): Run {
  checkEntries(Math.min(automaton.size, 10_000) * word.length, budget);
  const labels = word.map((symbol) => automaton.classes.labelOf(symbol));
  const sets = trace(automaton, word, from);
  const accepted = anyAccepting(automaton, sets[word.length]);
  const read = (position: number): string[] =>
    position > 0 && automaton.classes.alphabet.has(word[position - 1])
      ? edgesOn(automaton, sets[position - 1], labels[position - 1])
      : [];
  const hasOneState = from.length === 1 && isDeterministic(automaton);
  const namesOf = (states: readonly number[]): string =>
    hasOneState && states.length === 1 ? nameOf(automaton, states[0]) : showStates(automaton, states);
  const moments = sets.map((states, position): Moment =>
    states.length > MOST_STATES_NAMED
      ? { states, edges: [], names: `${states.length} states` }
      : {
          states,
          edges: [...read(position), ...edgesOn(automaton, states, EPSILON)],
          names: namesOf(states),
        },
  );
  const nodeCount = sets.reduce((count, states) => count + states.length, 0);
  return {
    symbols: word.map(showSymbol),
    accepted,
    reason: accepted ? undefined : whyRejected(automaton, word, moments, hasOneState),
    moments,
    path: acceptingVisits({ ...automaton, starts: from }, word),
    tree: nodeCount <= MOST_TREE_NODES ? computationTree(automaton, word, from) : undefined,
  };
}

function whyRejected(automaton: Automaton, word: Word, moments: readonly Moment[], hasOneState: boolean): string {
  const stray = word.find((symbol) => !automaton.classes.alphabet.has(symbol));
  if (stray !== undefined) return `${quote(stray)} is not in the alphabet`;
  const stuck = moments.findIndex(({ states }) => states.length === 0);
  if (stuck > 0) return `symbol ${stuck}, ${quote(word[stuck - 1])}, has no move from ${moments[stuck - 1].names}`;
  const verdict = hasOneState ? 'which does not accept' : 'where no state accepts';
  return `it ends in ${moments[word.length].names}, ${verdict}`;
}
