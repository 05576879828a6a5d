import { EPSILON, movesFrom, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { anyAccepting, Stepper } from '../run';
import type { Task } from '../task';
import { mergeBisimilar } from './merge-bisimilar';
import { renumber, trim } from './restrict';

/** Nobody reads a larger one, so it is only renumbered. */
const MOST_STATES_TIDIED = 200;
/** Without ε, each state may have a copy of every move. */
const MOST_MOVES_COPIED = 1_000_000;

/**
 * A generated NFA as a person would draw it: q0, q1, … with no useless or doubled states,
 * and no ε unless that saves many moves.
 */
export function* tidy(automaton: Automaton): Task<Automaton> {
  const useful = trim(automaton);
  if (useful.size > MOST_STATES_TIDIED || useful.size * useful.labels.length > MOST_MOVES_COPIED) {
    return renumber(useful);
  }
  const plain = yield* mergeBisimilar(trim(skipEpsilon(useful)));
  return renumber(plain.labels.length <= 2 * useful.labels.length ? plain : useful);
}

/** Closes before each symbol only, which leaves unreachable the states that just ε-moves enter. */
function skipEpsilon(automaton: Automaton): Automaton {
  const stepper = new Stepper(automaton);
  const builder = new AutomatonBuilder(automaton.classes);
  builder.addMarks(automaton, builder.addStates(automaton.size));
  for (let state = 0; state < automaton.size; state++) {
    const closure = stepper.closure([state]);
    if (anyAccepting(automaton, closure)) builder.addAccepting(state);
    for (const { label, to } of closure.flatMap((member) => movesFrom(automaton, member))) {
      if (label !== EPSILON) builder.addMove(state, label, to);
    }
  }
  return builder.build();
}
