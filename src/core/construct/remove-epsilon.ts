import { EPSILON, hasEpsilonMoves, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { getOrCreate } from '../collections';
import type { Budget } from '../limits';
import { anyAccepting, Stepper } from '../run';
import { Pacer, type Task } from '../task';

/** Keeps the states, with δ'(q, a) = δ*(q, a). A start state also accepts if its closure holds an accepting state. */
export function* removeEpsilon(automaton: Automaton, budget: Budget): Task<Automaton> {
  if (!hasEpsilonMoves(automaton)) return automaton;
  const { offsets, labels, targets } = automaton;
  const stepper = new Stepper(automaton);
  const pacer = new Pacer();
  const builder = new AutomatonBuilder(automaton.classes, budget);
  builder.addStates(automaton.size);
  builder.addMarks(automaton);
  const starts = new Set(automaton.starts);
  for (let state = 0; state < automaton.size; state++) {
    const before = stepper.closure([state]);
    if (starts.has(state) && anyAccepting(automaton, before)) builder.addAccepting(state);
    const landings = new Map<number, number[]>();
    for (const member of before) {
      for (let move = offsets[member]; move < offsets[member + 1]; move++) {
        if (labels[move] !== EPSILON) getOrCreate(landings, labels[move], () => []).push(targets[move]);
      }
    }
    let work = before.length;
    for (const [label, landed] of landings) {
      const after = stepper.closure(landed);
      for (const target of after) builder.addMove(state, label, target);
      work += after.length;
    }
    if (pacer.due(4 * work)) yield state;
  }
  return builder.build(automaton.nameOf);
}
