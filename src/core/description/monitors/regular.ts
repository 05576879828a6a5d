// The conditions on one word that are plainly regular, as automata, and a monitor for any DFA.

import { forEachMove, type Automaton } from '../../automaton';
import { AutomatonBuilder } from '../../builder';
import { range } from '../../collections';
import { concatenate, reverse, wordsOf } from '../../construct/rational';
import { checkStates, type Budget } from '../../limits';
import type { SymbolClasses } from '../../symbols/symbol-classes';
import type { MatchRelation } from '../description';
import type { Effort } from '../effort';
import { FIRST_UNSETTLED, isSettled, NO, verdictOf, YES, type Monitor } from './monitor';

/** The words that have, at each place, one of that place's labels. */
export function sequenceOf(places: readonly (readonly number[])[], classes: SymbolClasses, budget: Budget): Automaton {
  const builder = new AutomatonBuilder(classes, budget);
  builder.addStart(builder.addStates(places.length + 1));
  builder.addAccepting(places.length);
  places.forEach((labels, place) => labels.forEach((label) => builder.addMove(place, label, place + 1)));
  return builder.build();
}

/** The words that stand in the relation to some word of `target`. */
export function matching(relation: MatchRelation, target: Automaton, budget: Budget): Automaton {
  const anything = wordsOf(range(target.classes.count), target.classes);
  switch (relation) {
    case 'in':
      return target;
    case 'starts with':
      return concatenate([target, anything], budget);
    case 'ends with':
      return concatenate([anything, target], budget);
    case 'contains':
      return concatenate([anything, target, anything], budget);
    case 'contains subsequence':
      return withAnyInsertions(target, budget);
  }
}

function withAnyInsertions(target: Automaton, budget: Budget): Automaton {
  const builder = new AutomatonBuilder(target.classes, budget);
  builder.addMarks(target, builder.addCopy(target));
  for (let state = 0; state < target.size; state++) {
    for (let label = 0; label < target.classes.count; label++) builder.addMove(state, label, state);
  }
  return builder.build();
}

/** The words that have one of these labels at a position, counted from 1 or from -1. */
export function withLabelAt(position: number, labels: number[], classes: SymbolClasses, budget: Budget): Automaton {
  checkStates(Math.abs(position), budget);
  const skipped = new Array<number[]>(Math.abs(position) - 1).fill(range(classes.count));
  const fromStart = matching('starts with', sequenceOf([...skipped, labels], classes, budget), budget);
  return position > 0 ? fromStart : reverse(fromStart);
}

/** `dfa` is minimal and trim, so it has at most one state that accepts everything, and a missing move rejects. */
export function dfaMonitor(dfa: Automaton, effort: Effort): Monitor {
  const { count } = dfa.classes;
  effort.keep(dfa.size * count);
  const acceptsAll = (state: number): boolean => {
    const moves = dfa.targets.subarray(dfa.offsets[state], dfa.offsets[state + 1]);
    return dfa.accepting[state] === 1 && moves.length === count && moves.every((target) => target === state);
  };
  const states = range(dfa.size).map((state) => (acceptsAll(state) ? YES : FIRST_UNSETTLED + state));
  const table = new Int32Array(dfa.size * count).fill(NO);
  forEachMove(dfa, (from, label, to) => (table[from * count + label] = states[to]));
  return {
    start: dfa.accepting.includes(1) ? states[dfa.starts[0]] : NO,
    step: (state, label) => (isSettled(state) ? state : table[(state - FIRST_UNSETTLED) * count + label]),
    verdict: (state) => (isSettled(state) ? state : verdictOf(dfa.accepting[state - FIRST_UNSETTLED] === 1)),
  };
}

/** The length of the longest of the shortest words that lead to each state. `dfa` is numbered breadth first. */
export function depthOf(dfa: Automaton): number {
  const depths = new Int32Array(dfa.size);
  forEachMove(dfa, (from, _, to) => {
    if (to > from && depths[to] === 0) depths[to] = depths[from] + 1;
  });
  return depths[dfa.size - 1];
}
