import type { Automaton } from '../automaton';
import { minBy, range } from '../collections';
import { regexTooLong, type Budget } from '../limits';
import { Pacer, type Task } from '../task';
import { Gnfa, type GnfaEdge } from './gnfa';
import type { Simplifier } from './simplifier';
import { costOf, type Term } from './term';

/** Simplification can shrink the edges later on, but not by more than about this. */
const SLACK = 4;
/** With more states left than this, a round removes many light states and not just the lightest. */
const MOST_STATES_FOR_EXACT_ORDER = 200;

/** Removes the lightest state first. States of one round are not neighbours, so a long chain halves each round. */
export function* eliminateGreedily(automaton: Automaton, terms: Simplifier, budget: Budget): Task<Term> {
  if (automaton.size > SLACK * budget.maxRegexLength) throw regexTooLong(budget);
  const gnfa = Gnfa.of(automaton, terms);
  const pacer = new Pacer();
  const costLimit = gnfa.cost + SLACK * budget.maxRegexLength;
  let remaining = range(automaton.size);
  while (remaining.length > 0) {
    const weighed = remaining
      .map((state) => ({ state, weight: gnfa.weight(state) }))
      .sort((a, b) => a.weight - b.weight);
    const heaviest = weighed[remaining.length > MOST_STATES_FOR_EXACT_ORDER ? remaining.length >> 3 : 0].weight;
    const disturbed = new Set<number>();
    remaining = [];
    for (const { state, weight } of weighed) {
      if (weight > heaviest || disturbed.has(state)) {
        remaining.push(state);
        continue;
      }
      if (gnfa.cost + weight > costLimit) throw regexTooLong(budget);
      for (const neighbour of gnfa.neighbours(state)) disturbed.add(neighbour);
      const bypasses = gnfa.bypasses(state);
      gnfa.remove(state, bypasses);
      if (pacer.due(256 * (1 + bypasses.length))) yield automaton.size;
    }
  }
  return gnfa.between(gnfa.start, gnfa.end);
}

/** A set of removed states is a bit mask. */
export const MOST_STATES_FOR_BEAM = 30;
/** Only this many of the lightest states are tried as the next to go. */
const BRANCHING = 5;
/** Of the orders that remove the same states, this many stay in the beam. */
const ORDERS_PER_SET = 2;

interface Candidate {
  readonly parent: Gnfa;
  readonly state: number;
  readonly bypasses: GnfaEdge[];
  readonly removed: number;
  readonly cost: number;
}

/** Tries many orders at once, keeping the `width` cheapest GNFAs after each removal. */
export function* eliminateByBeam(automaton: Automaton, terms: Simplifier, width: number): Task<Term> {
  const states = range(automaton.size);
  const pacer = new Pacer();
  let beam = [{ gnfa: Gnfa.of(automaton, terms), removed: 0 }];
  for (let step = 0; step < automaton.size; step++) {
    const candidates: Candidate[] = [];
    for (const { gnfa, removed } of beam) {
      const weights = states.map((state) => gnfa.weight(state));
      const lightest = states
        .filter((state) => !(removed & (1 << state)))
        .sort((a, b) => weights[a] - weights[b])
        .slice(0, BRANCHING);
      for (const state of lightest) {
        const bypasses = gnfa.bypasses(state);
        candidates.push({
          parent: gnfa,
          state,
          bypasses,
          removed: removed | (1 << state),
          cost: gnfa.costWithout(state, bypasses),
        });
        if (pacer.due(256 * (1 + bypasses.length))) yield automaton.size;
      }
    }
    beam = cheapestDistinct(candidates, width).map(({ parent, state, bypasses, removed }) => {
      const gnfa = parent.copy();
      gnfa.remove(state, bypasses);
      return { gnfa, removed };
    });
  }
  const results = beam.map(({ gnfa }) => gnfa.between(gnfa.start, gnfa.end));
  return minBy(results, costOf)!;
}

function cheapestDistinct(candidates: Candidate[], width: number): Candidate[] {
  const kept: Candidate[] = [];
  for (const candidate of candidates.sort((a, b) => a.cost - b.cost)) {
    const rivals = kept.filter(({ removed }) => removed === candidate.removed);
    if (rivals.length < ORDERS_PER_SET && rivals.every(({ cost }) => cost !== candidate.cost)) kept.push(candidate);
    if (kept.length === width) break;
  }
  return kept;
}
