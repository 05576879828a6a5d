import type { Automaton } from '../core/automaton';
import { runToEnd } from '../core/task';
import { explainElimination } from './elimination';
import { explainClosure, explainEpsilonRemoval } from './epsilon';
import { explainKleene } from './kleene';
import { explainRounds } from './rounds';
import type { Explanation, Worked } from './steps';
import { explainSubsets } from './subsets';

/** The constructions that take one automaton. */
const METHODS = {
  determinize: (automaton, name) => explainSubsets(automaton, name),
  powerset: (automaton, name) => explainSubsets(automaton, name, true),
  minimize: explainRounds,
  'remove-epsilon': explainEpsilonRemoval,
  closure: (automaton, name, states) => explainClosure(automaton, name, states ?? automaton.starts),
  regex: (automaton, name, states) => runToEnd(explainElimination(automaton, name, states)),
  kleene: explainKleene,
} satisfies Record<string, (automaton: Automaton, name: string, states?: readonly number[]) => Worked<unknown>>;

export type Method = keyof typeof METHODS;

/** `states` is the order of removal for `regex`, and the set to close for `closure`. */
export function workMethod(
  method: Method,
  automaton: Automaton,
  name: string,
  states?: readonly number[],
): Worked<unknown> {
  return METHODS[method](automaton, name, states);
}

export function explainMethod(
  method: Method,
  automaton: Automaton,
  name: string,
  states?: readonly number[],
): Explanation {
  return workMethod(method, automaton, name, states).explanation;
}
