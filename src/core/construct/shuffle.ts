import { align } from '../align';
import { movesFrom, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { checkStates, type Budget } from '../limits';
import { pairName } from '../names';
import { Pacer, type Task } from '../task';
import { trim } from './restrict';

/** Every interleaving of a word of each. A state is a pair, and a move advances just one side. */
export function* shuffle(first: Automaton, second: Automaton, budget: Budget): Task<Automaton> {
  const [left, right] = align([trim(first), trim(second)], budget);
  const builder = new AutomatonBuilder(left.classes, budget);
  const pacer = new Pacer();
  const stateOf = (p: number, q: number): number => p * right.size + q;
  checkStates(left.size * right.size, budget);
  builder.addStates(left.size * right.size);
  for (const p of left.starts) for (const q of right.starts) builder.addStart(stateOf(p, q));
  for (let p = 0; p < left.size; p++) {
    const leftMoves = movesFrom(left, p);
    for (let q = 0; q < right.size; q++) {
      const rightMoves = movesFrom(right, q);
      if (left.accepting[p] && right.accepting[q]) builder.addAccepting(stateOf(p, q));
      for (const { label, to } of leftMoves) builder.addMove(stateOf(p, q), label, stateOf(to, q));
      for (const { label, to } of rightMoves) builder.addMove(stateOf(p, q), label, stateOf(p, to));
      if (pacer.due(4 * (1 + leftMoves.length + rightMoves.length))) yield stateOf(p, q);
    }
  }
  return builder.build((state) =>
    pairName(left.nameOf(Math.floor(state / right.size)), right.nameOf(state % right.size)),
  );
}
