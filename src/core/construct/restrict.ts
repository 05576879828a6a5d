import { numberedName, statesWhere, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { breadthFirstOrder, usefulStates } from '../reachability';

/** Keeps only `kept`, numbered in that order and under their old names. */
export function restrict(automaton: Automaton, kept: ArrayLike<number>): Automaton {
  const { offsets, labels, targets, nameOf } = automaton;
  const numberOf = new Int32Array(automaton.size).fill(-1);
  for (let index = 0; index < kept.length; index++) numberOf[kept[index]] = index;
  const builder = new AutomatonBuilder(automaton.classes);
  builder.addStates(kept.length);
  for (const start of automaton.starts) if (numberOf[start] >= 0) builder.addStart(numberOf[start]);
  for (let index = 0; index < kept.length; index++) {
    const state = kept[index];
    if (automaton.accepting[state]) builder.addAccepting(index);
    for (let move = offsets[state]; move < offsets[state + 1]; move++) {
      if (numberOf[targets[move]] >= 0) builder.addMove(index, labels[move], numberOf[targets[move]]);
    }
  }
  return builder.build((state) => nameOf(kept[state]));
}

/** Drops every state that is on no accepting path. For the empty language, one bare start state stays. */
export function trim(automaton: Automaton): Automaton {
  const useful = usefulStates(automaton);
  if (!useful.includes(0)) return automaton;
  if (useful.includes(1)) return restrict(automaton, statesWhere(useful));
  const builder = new AutomatonBuilder(automaton.classes);
  builder.addStart(builder.addStates());
  return builder.build(() => automaton.nameOf(automaton.starts[0]));
}

/** The reachable part, as q0, q1, … in breadth-first order. */
export function renumber(automaton: Automaton): Automaton {
  return { ...restrict(automaton, breadthFirstOrder(automaton, automaton.starts)), nameOf: numberedName };
}
