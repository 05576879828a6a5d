// The languages of the parts of a language's words.

import { EPSILON, forEachMove, statesWhere, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { liveStates, reachableStates } from '../reachability';

export function prefixes(automaton: Automaton): Automaton {
  return { ...automaton, accepting: liveStates(automaton) };
}

export function suffixes(automaton: Automaton): Automaton {
  return { ...automaton, starts: statesWhere(reachableStates(automaton)) };
}

export function substrings(automaton: Automaton): Automaton {
  return suffixes(prefixes(automaton));
}

/** Any symbol may be skipped, so every move gains an ε twin. */
export function subsequences(automaton: Automaton): Automaton {
  const builder = new AutomatonBuilder(automaton.classes);
  builder.addMarks(automaton, builder.addCopy(automaton));
  forEachMove(automaton, (from, _, to) => {
    if (from !== to) builder.addMove(from, EPSILON, to);
  });
  return builder.build(automaton.nameOf);
}
