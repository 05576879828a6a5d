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
  const [a, b] = [restrict(left, leftOrder), restrict(right, rightOrder)];
  const same = (['accepting', 'offsets', 'labels', 'targets'] as const).every((field) =>
    a[field].every((value, index) => value === b[field][index]),
  );
  const partners = new Int32Array(left.size);
  leftOrder.forEach((state, index) => (partners[state] = rightOrder[index]));
  return same ? partners : undefined;
}

/** The general case is graph isomorphism: colour the states of both by their neighbours, and guess where colours tie. */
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
    for (let count = 0; ;) {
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
      checkEntries((work += 8 * (both.size + both.labels.length)), budget);
      if (signatures.keys.length === count) return refined;
      [colours, count] = [refined, signatures.keys.length];
    }
  }

  const guesses = [(): number[] => states.map((state) => both.accepting[state] + (starts.has(state) ? 2 : 0))];
  for (let guess = guesses.pop(); guess; guess = guesses.pop()) {
    const colours = yield* refine(guess());
    const groups = [...groupBy(states, (state) => colours[state]).values()];
    if (groups.some((group) => 2 * group.filter((state) => state < left.size).length !== group.length)) continue;
    const tied = groups.find((group) => group.length > 2);
    if (!tied) return Int32Array.from(groups, (group) => group[1] - left.size);
    for (const partner of tied.slice(tied.length / 2).reverse()) {
      guesses.push(() => colours.map((colour, state) => (state === tied[0] || state === partner ? -1 : colour)));
    }
  }
  return undefined;
}
