import { EPSILON, statesWhere, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { checkStates, type Budget } from '../limits';
import { Pacer, type Task } from '../task';
import { trim } from './restrict';

/**
 * { yx | xy is accepted }. It guesses the state between x and y, and for each has two copies:
 * one reads y from there to acceptance, and the other x from the start back to there.
 */
export function* rotations(source: Automaton, budget: Budget): Task<Automaton> {
  const automaton = trim(source);
  const { size, starts, labels } = automaton;
  const builder = new AutomatonBuilder(automaton.classes, budget);
  const ends = statesWhere(automaton.accepting);
  const pacer = new Pacer();
  checkStates(size * (2 * size + 1), budget);
  for (let cut = 0; cut < size; cut++) {
    const tail = builder.addCopy(automaton);
    const joint = builder.addStates();
    const head = builder.addCopy(automaton);
    builder.addStart(tail + cut);
    for (const end of ends) builder.addMove(tail + end, EPSILON, joint);
    for (const start of starts) builder.addMove(joint, EPSILON, head + start);
    builder.addAccepting(head + cut);
    if (pacer.due(2 * (size + labels.length))) yield builder.size;
  }
  return builder.build();
}
