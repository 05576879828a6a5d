// Automata that are each within the limits can pass them together, as those of a long chain of definitions do.

import { isDescribed, type LanguageForm } from './description/description';
import { formatCount, LimitError, mostEntries, type Budget } from './limits';
import { SLICE, type Task } from './task';

/** What some automata take up while they are kept. */
export interface Footprint {
  readonly states: number;
  readonly entries: number;
}

export const NO_FOOTPRINT: Footprint = { states: 0, entries: 0 };

/** How many of the largest automata may be kept on the way to one result. */
const MOST_AUTOMATA = 2;
/** A low limit on states still allows many small steps. */
const FEWEST_STATES_ALLOWED = 1_000_000;
/** A run of symbols is several objects, where a move is two numbers. */
const ENTRIES_PER_RUN = 128;
/** The plain steps that it takes to copy and sort an entry. */
const STEPS_PER_ENTRY = 8;

export function footprintOf(form: LanguageForm): Footprint {
  if (isDescribed(form)) return NO_FOOTPRINT;
  const { size, labels, classes } = form;
  return { states: size, entries: size + labels.length + ENTRIES_PER_RUN * classes.segments.length + classes.overlap };
}

export function together(a: Footprint, b: Footprint): Footprint {
  return { states: a.states + b.states, entries: a.entries + b.entries };
}

export function larger(a: Footprint, b: Footprint): Footprint {
  return { states: Math.max(a.states, b.states), entries: Math.max(a.entries, b.entries) };
}

export function checkFootprint({ states, entries }: Footprint, budget: Budget): void {
  const mostStates = Math.max(FEWEST_STATES_ALLOWED, MOST_AUTOMATA * budget.maxStates);
  if (states <= mostStates && entries <= MOST_AUTOMATA * mostEntries(budget)) return;
  const limit = `a limit of ${formatCount(budget.maxStates)} states`;
  throw new LimitError(
    'maxStates',
    `the automata that it is built from need more memory together than ${limit} allows`,
  );
}

/** Makes up the pauses that building an automaton in one go has left out, so that counting pauses counts its work. */
export function* pauseFor({ entries }: Footprint): Task<void> {
  for (let steps = STEPS_PER_ENTRY * entries; steps >= SLICE; steps -= SLICE) yield 0;
}
