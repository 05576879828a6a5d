import { align } from '../align';
import { isDeterministic, type Automaton } from '../automaton';
import { range } from '../collections';
import { mergeBisimilar } from '../construct/merge-bisimilar';
import { minimalTrimDfa } from '../construct/minimize';
import { wordsOf } from '../construct/rational';
import { trim } from '../construct/restrict';
import type { Budget } from '../limits';
import { accepts } from '../run';
import type { Word } from '../symbols/symbol-set';
import { race, type Task } from '../task';
import { searchUpToCongruence, searchWithAntichains } from './subset-search';
import { walkInStep, type Sought } from './walk-in-step';

export interface Difference {
  readonly word: Word;
  readonly acceptedBy: 'left' | 'right';
}

/** A shortest word in exactly one of the two languages, or undefined if they are equal. */
export function* findDifference(left: Automaton, right: Automaton, budget: Budget): Task<Difference | undefined> {
  const word = yield* findWitness(left, right, 'either', budget);
  return word && { word, acceptedBy: (yield* accepts(left, word)) ? 'left' : 'right' };
}

/** A shortest word of `left` that `right` lacks, or undefined if `left` is included in it. */
export function* findExcess(left: Automaton, right: Automaton, budget: Budget): Task<Word | undefined> {
  return yield* findWitness(left, right, 'left-only', budget);
}

/** A shortest word over the automaton's alphabet that it rejects, or undefined if it is universal. */
export function* findRejected(automaton: Automaton, budget: Budget): Task<Word | undefined> {
  const { classes } = automaton;
  return yield* findExcess(wordsOf(range(classes.count), classes), automaton, budget);
}

/** Each method is exponential on some inputs that another settles at once, so they take turns. */
function* findWitness(first: Automaton, second: Automaton, sought: Sought, budget: Budget): Task<Word | undefined> {
  const [left, right] = align([trim(first), trim(second)], budget);
  const byMinimizing = compareMinimal(left, right, sought, budget);
  if (isDeterministic(left) && isDeterministic(right)) return yield* byMinimizing;
  return yield* race([byMinimizing, searchSubsets(left, right, sought, budget)]);
}

function* compareMinimal(left: Automaton, right: Automaton, sought: Sought, budget: Budget): Task<Word | undefined> {
  return yield* walkInStep(yield* minimalTrimDfa(left, budget), yield* minimalTrimDfa(right, budget), sought, budget);
}

function* searchSubsets(first: Automaton, second: Automaton, sought: Sought, budget: Budget): Task<Word | undefined> {
  const left = yield* mergeBisimilar(first);
  const right = yield* mergeBisimilar(second);
  return yield* race([
    searchUpToCongruence(left, right, sought, budget),
    searchWithAntichains(left, right, sought, budget),
  ]);
}
