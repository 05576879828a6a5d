import { isDeterministic, statesWhere, type Automaton } from '../core/automaton';
import { range } from '../core/collections';
import { complete } from '../core/construct/complete';
import { determinize } from '../core/construct/determinize';
import { restrict } from '../core/construct/restrict';
import { DEFAULT_BUDGET, LimitError } from '../core/limits';
import { stateNames } from '../core/names';
import { reachableStates } from '../core/reachability';
import { orLimit, runToEnd } from '../core/task';
import { showName } from '../diagram/diagram';
import { say, sayList, type Sentence } from './sentence';
import { checkExplainable, MOST_STATES_EXPLAINED, tooLargeToExplain } from './steps';

export interface Prepared {
  readonly dfa: Automaton;
  /** It is the automaton's own name only if nothing had to be done. */
  readonly title: string;
  readonly preparations: Sentence[];
  readonly subsets?: string[];
  /** The names of a deterministic automaton's unreachable states. */
  readonly dropped: string[];
}

/** A complete DFA without unreachable states, and what had to be done to get it. */
export function asCompleteDfa(automaton: Automaton, name: string): Prepared {
  checkExplainable(automaton.size);
  if (!isDeterministic(automaton)) {
    const dfa = runToEnd(orLimit(determinize(automaton, { ...DEFAULT_BUDGET, maxStates: MOST_STATES_EXPLAINED })));
    if (dfa instanceof LimitError) throw tooLargeToExplain(MOST_STATES_EXPLAINED, 'DFA states');
    // Sets and pairs of subsets would be unreadable, so the subsets get short names.
    return {
      dfa: { ...dfa, nameOf: (state) => `s${state}` },
      title: `DFA of ${name}`,
      preparations: [say`${name} is determinized, with its subsets renamed from ${'s0'} on`],
      subsets: stateNames(dfa),
      dropped: [],
    };
  }
  const kept = statesWhere(reachableStates(automaton));
  const unreachable = range(automaton.size).filter((state) => !kept.includes(state));
  const dropped = unreachable.map((state) => automaton.nameOf(state));
  const reachable = restrict(automaton, kept);
  const dfa = complete(reachable, DEFAULT_BUDGET);
  const preparations = [
    ...(reachable.size < automaton.size ? [describeDropping(dropped.map(showName), name)] : []),
    ...(dfa.size > reachable.size ? [say`${name} gets a trap for its missing moves`] : []),
  ];
  return { dfa, title: preparations.length > 0 ? `Complete DFA of ${name}` : name, preparations, dropped };
}

function describeDropping(states: readonly string[], name: string): Sentence {
  return states.length > 1
    ? say`the unreachable states ${sayList(states)} of ${name} are dropped`
    : say`the unreachable state ${states[0]} of ${name} is dropped`;
}
