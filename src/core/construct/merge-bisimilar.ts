import { forEachMove, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { ascending, Numbering } from '../collections';
import { Pacer, type Task } from '../task';

/** Refinement here is by rounds, which is quadratic on long chains; past this many, the merge is given up. */
const MAX_ROUNDS = 100;

/**
 * Merges the states of an NFA that can mimic each other move for move.
 * Copies of a state multiply its subsets for nothing.
 */
export function* mergeBisimilar(nfa: Automaton): Task<Automaton> {
  const { size, offsets, labels, targets } = nfa;
  const pacer = new Pacer();
  let blockOf = new Int32Array(nfa.accepting);
  let count = 0;
  for (let round = 0; round < MAX_ROUNDS && count < size; round++) {
    const signatures = new Numbering<string>();
    const refined = new Int32Array(size);
    for (let state = 0; state < size; state++) {
      const moves = new Set<number>();
      for (let move = offsets[state]; move < offsets[state + 1]; move++) {
        moves.add(labels[move] * (size + 1) + blockOf[targets[move]]);
      }
      refined[state] = signatures.add(`${blockOf[state]}:${[...moves].sort(ascending).join()}`);
      if (pacer.due(8 + 4 * moves.size)) yield size;
    }
    blockOf = refined;
    if (signatures.keys.length === count) return quotient(nfa, blockOf, count);
    count = signatures.keys.length;
  }
  return nfa;
}

function quotient(nfa: Automaton, blockOf: Int32Array, count: number): Automaton {
  const builder = new AutomatonBuilder(nfa.classes);
  builder.addStates(count);
  for (const start of nfa.starts) builder.addStart(blockOf[start]);
  for (let state = 0; state < nfa.size; state++) if (nfa.accepting[state]) builder.addAccepting(blockOf[state]);
  forEachMove(nfa, (from, label, to) => builder.addMove(blockOf[from], label, blockOf[to]));
  return builder.build();
}
