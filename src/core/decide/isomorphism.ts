import { align } from '../align';
import { isDeterministic, movesFrom, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { groupBy, Numbering, range } from '../collections';
import { reverseMoves } from '../construct/rational';
import { restrict } from '../construct/restrict';
import { checkEntries, type Budget } from '../limits';
import { breadthFirstOrder } from '../reachability';
import { Pacer, type Task } from '../task';

/** For each state of `first`, its partner in `second`, if one is the other with its states renamed. */
export function* findIsomorphism(first: Automaton, second: Automaton, budget: Budget): Task<Int32Array | undefined> {
  const [left, right] = align([first, second], budget);
  if (left.size !== right.size || left.labels.length !== right.labels.length) return undefined;
  const [leftOrder, rightOrder] = [left, right].map((side) => breadthFirstOrder(side, side.starts));
  if (leftOrder.length !== rightOrder.length) return undefined;
  if (leftOrder.length < left.size || !isDeterministic(left) || !isDeterministic(right)) {
    return yield* searchPartners(left, right, budget);
  }

  // Breadth-first order is canonical for a connected DFA.
  const a = restrict(left, leftOrder);
  const b = restrict(right, rightOrder);
  const same = (['accepting', 'offsets', 'labels', 'targets'] as const).every((field) =>
    a[field].every((value, index) => value === b[field][index]),
  );
  if (!same) return undefined;
  const partners = new Int32Array(left.size);
  for (const [index, state] of leftOrder.entries()) partners[state] = rightOrder[index];
  return partners;
}

/** In general this is graph isomorphism: colour both sides' states by their neighbours, and guess where colours tie. */
function* searchPartners(left: Automaton, right: Automaton, budget: Budget): Task<Int32Array | undefined> {
  const builder = new AutomatonBuilder(left.classes);
  for (const side of [left, right]) builder.addMarks(side, builder.addCopy(side));
  const both = builder.build();
  const directions = [both, reverseMoves(both)];
  const states = range(both.size);
  const starts = new Set(both.starts);
  const pacer = new Pacer();
  let work = 0;

  function* refine(colours: number[]): Task<number[]> {
    let count = 0;
    for (;;) {
      const signatures = new Numbering<string>();
      const refined: number[] = [];
      for (const state of states) {
        const neighbours = directions.map((side) =>
          movesFrom(side, state)
            .map(({ label, to }) => `${label} ${colours[to]}`)
            .sort(),
        );
        refined.push(signatures.add(`${colours[state]};${neighbours.join(';')}`));
        if (pacer.due(64)) yield both.size;
      }
      work += 8 * (both.size + both.labels.length);
      checkEntries(work, budget);
      if (signatures.keys.length === count) return refined;
      colours = refined;
      count = signatures.keys.length;
    }
  }

  const isBalanced = (group: readonly number[]): boolean =>
    2 * group.filter((state) => state < left.size).length === group.length;
  const guesses = [(): number[] => states.map((state) => both.accepting[state] + (starts.has(state) ? 2 : 0))];
  for (let guess = guesses.pop(); guess; guess = guesses.pop()) {
    const colours = yield* refine(guess());
    const groups = [...groupBy(states, (state) => colours[state]).values()];
    if (!groups.every(isBalanced)) continue;
    const tied = groups.find((group) => group.length > 2);
    if (!tied) return Int32Array.from(groups, (group) => group[1] - left.size);
    for (const partner of tied.slice(tied.length / 2).reverse()) {
      guesses.push(() => colours.map((colour, state) => (state === tied[0] || state === partner ? -1 : colour)));
    }
  }
  return undefined;
}
