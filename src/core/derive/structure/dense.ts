// Small DFAs as tables, and the few questions that the search for structure asks of them.

import { forEachMove, type Automaton } from '../../automaton';
import { AutomatonBuilder } from '../../builder';
import { groupBy, range } from '../../collections';
import { SymbolClasses } from '../../symbols/symbol-classes';

export const MISSING = -1;

/** By state and then label. */
export function targetsOf(dfa: Automaton): number[][] {
  const rows = range(dfa.size).map(() => new Array<number>(dfa.classes.count).fill(MISSING));
  forEachMove(dfa, (from, label, to) => (rows[from][label] = to));
  return rows;
}

/** A DFA that starts at state 0. */
export function dfaFrom(
  rows: readonly (readonly number[])[],
  accepts: (state: number) => boolean,
  classes: SymbolClasses,
): Automaton {
  const builder = new AutomatonBuilder(classes);
  builder.addStart(builder.addStates(rows.length));
  rows.forEach((row, from) => {
    if (accepts(from)) builder.addAccepting(from);
    row.forEach((to, label) => to !== MISSING && builder.addMove(from, label, to));
  });
  return builder.build();
}

export function acceptingWhere(dfa: Automaton, accepts: (state: number) => boolean): Automaton {
  return { ...dfa, accepting: dfa.accepting.map((_, state) => Number(accepts(state))) };
}

/** The same DFA with one class for all the symbols that it treats alike. */
export function withCoarsestClasses(dfa: Automaton): Automaton {
  const rows = targetsOf(dfa);
  const groups = [...groupBy(range(dfa.classes.count), (label) => rows.map((row) => row[label]).join()).values()];
  const classes = new SymbolClasses(
    dfa.classes.alphabet,
    groups.map((labels) => dfa.classes.setOf(labels)),
  );
  const oldLabels = range(classes.count).map((label) => dfa.classes.labelOf(classes.sample(label)));
  return dfaFrom(
    rows.map((row) => oldLabels.map((label) => row[label])),
    (state) => dfa.accepting[state] === 1,
    classes,
  );
}

/** For a trim DFA: `includes[p][q]` says that every word accepted from q is accepted from p. */
export function inclusions(dfa: Automaton): boolean[][] {
  const rows = targetsOf(dfa);
  const states = range(dfa.size);
  const includes = states.map((p) => states.map((q) => dfa.accepting[p] >= dfa.accepting[q]));
  const keepsUp = (p: number, q: number): boolean =>
    rows[q].every((to, label) => to === MISSING || (rows[p][label] !== MISSING && includes[rows[p][label]][to]));
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const p of states.toReversed()) {
      for (const q of states) {
        if (!includes[p][q] || keepsUp(p, q)) continue;
        includes[p][q] = false;
        hasChanged = true;
      }
    }
  }
  return includes;
}

/** The states that can be reached from one without passing `avoided`. */
export function reachedFrom(rows: readonly (readonly number[])[], first: number, avoided = MISSING): Set<number> {
  const reached = new Set([first]);
  for (const state of reached) for (const to of rows[state]) if (to !== MISSING && to !== avoided) reached.add(to);
  return reached;
}
