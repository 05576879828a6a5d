// What is established about each state of an automaton that may be half written.
// Diagnostics, colours and pictures share it.
import { EPSILON, movesFrom, type Automaton } from '../../core/automaton';
import { getOrCreate, range } from '../../core/collections';
import { liveStates, reachableStates } from '../../core/reachability';
import { linesOf } from '../../syntax/walk';
import type { StateTable } from './state-table';

export interface Usefulness {
  /** The states of a `dfa` that still lack a move. */
  readonly incomplete: ReadonlySet<number>;
  readonly unreachable: ReadonlySet<number>;
  /** Empty while no accepting state is reached, since calling every state dead would say nothing. */
  readonly dead: ReadonlySet<number>;
  readonly acceptsNothing: boolean;
}

const known = new WeakMap<StateTable, Usefulness>();

export function usefulnessOf(table: StateTable): Usefulness {
  return getOrCreate(known, table, () => establish(table));
}

/** A missing or faulty line may lead anywhere, so the states that have one are given the benefit of the doubt. */
function establish(table: StateTable): Usefulness {
  const { skeleton, doubtful } = table;
  const incomplete = incompleteStates(table);
  const result = { incomplete: new Set(incomplete), unreachable: new Set<number>(), dead: new Set<number>() };
  if (skeleton.starts.length === 0) return { ...result, acceptsNothing: false };

  const roots = [...skeleton.starts, ...doubtful];
  const written = reachableStates(skeleton, roots);
  const isStillGrowing = doubtful.size > 0 || incomplete.some((state) => written[state]);
  const reached = isStillGrowing ? reachableStates(skeleton, [...roots, ...incomplete]) : written;
  const states = range(skeleton.size);
  const unreachable = new Set(states.filter((state) => !reached[state]));
  if (!states.some((state) => reached[state] && skeleton.accepting[state])) {
    const mayYetAccept = isStillGrowing && skeleton.accepting.includes(1);
    return { ...result, unreachable, acceptsNothing: !mayYetAccept };
  }

  const goals = skeleton.accepting.slice();
  for (const state of [...doubtful, ...incomplete]) goals[state] = 1;
  const live = liveStates(skeleton, goals);
  const dead = new Set(states.filter((state) => reached[state] && !live[state]));
  return { ...result, unreachable, dead, acceptsNothing: false };
}

/** Even one that did not parse, or names no state, since it is meant to supply every missing move. */
export function hasTrapLine({ node }: StateTable): boolean {
  return linesOf(node, 'trap').length > 0 || node.brokenMembers.some(([first]) => first === 'trap');
}

function incompleteStates(table: StateTable): number[] {
  const { node, skeleton, doubtful } = table;
  if (node.declaredKind !== 'dfa' || hasTrapLine(table)) return [];
  const lacksMove = (state: number): boolean => countLabels(skeleton, state) < skeleton.classes.count;
  return range(skeleton.size).filter((state) => !doubtful.has(state) && lacksMove(state));
}

/** A state's moves are sorted by label. */
function countLabels({ offsets, labels }: Automaton, state: number): number {
  let count = 0;
  let previous = EPSILON;
  for (let move = offsets[state]; move < offsets[state + 1]; move++) {
    if (labels[move] !== previous) count++;
    previous = labels[move];
  }
  return count;
}

/** The symbol classes on which a state has no move. */
export function missingLabels({ skeleton }: StateTable, state: number): number[] {
  const present = new Set(movesFrom(skeleton, state).map(({ label }) => label));
  return range(skeleton.classes.count).filter((label) => !present.has(label));
}
