import type { Automaton } from '../automaton';
import { PairNumbering } from '../hashing';
import { checkStates, type Budget } from '../limits';
import type { Word } from '../symbols/symbol-set';
import { Pacer, type Task } from '../task';
import { WordTree } from './shortest-words';

/** Which words count as a witness: those in either language alone, or those in the left one alone. */
export type Sought = 'either' | 'left-only';

/** Where a partial DFA is after a missing move. */
const FALLEN = -1;

/** The first witness in shortlex order, by a breadth-first walk of two possibly partial DFAs with the same classes. */
export function* walkInStep(left: Automaton, right: Automaton, sought: Sought, budget: Budget): Task<Word | undefined> {
  const pairs = new PairNumbering();
  const words = new WordTree(left.classes);
  const pacer = new Pacer();
  pairs.add(left.starts[0], right.starts[0]);
  for (let pair = 0; pair < pairs.count; pair++) {
    const p = pairs.left.data[pair];
    const q = pairs.right.data[pair];
    const inLeft = p !== FALLEN && left.accepting[p] === 1;
    const inRight = q !== FALLEN && right.accepting[q] === 1;
    if (inLeft !== inRight && (inLeft || sought === 'either')) return words.wordAt(pair);
    let leftMove = p === FALLEN ? 0 : left.offsets[p];
    let rightMove = q === FALLEN ? 0 : right.offsets[q];
    const leftPast = left.offsets[p + 1];
    const rightPast = right.offsets[q + 1];
    const work = leftPast - leftMove + rightPast - rightMove;
    while (leftMove < leftPast || rightMove < rightPast) {
      const leftLabel = leftMove < leftPast ? left.labels[leftMove] : left.classes.count;
      const rightLabel = rightMove < rightPast ? right.labels[rightMove] : left.classes.count;
      const label = Math.min(leftLabel, rightLabel);
      const leftTarget = leftLabel === label ? left.targets[leftMove++] : FALLEN;
      const rightTarget = rightLabel === label ? right.targets[rightMove++] : FALLEN;
      if (leftTarget === FALLEN && sought === 'left-only') continue;
      if (pairs.add(leftTarget, rightTarget) === words.count) words.extend(pair, label);
    }
    checkStates(pairs.count, budget);
    if (pacer.due(1 + work)) yield pairs.count;
  }
  return undefined;
}
