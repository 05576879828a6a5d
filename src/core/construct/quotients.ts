import { align } from '../align';
import type { Automaton } from '../automaton';
import { ascending, range } from '../collections';
import type { Budget } from '../limits';
import type { Task } from '../task';
import { product } from './boolean';
import { reverse } from './rational';

/** { y | xy is in `whole` for some x in `removed` }: it starts wherever a word of `removed` leads. */
export function* leftQuotient(whole: Automaton, removed: Automaton, budget: Budget): Task<Automaton> {
  const [kept, prefixes] = align([whole, removed], budget);
  const { pairs } = yield* product(kept, prefixes, budget);
  const reached = range(pairs.count).filter((pair) => prefixes.accepting[pairs.right.data[pair]]);
  const starts = [...new Set(reached.map((pair) => pairs.left.data[pair]))].sort(ascending);
  // The empty language keeps a start state.
  return starts.length > 0 ? { ...kept, starts } : { ...kept, accepting: new Uint8Array(kept.size) };
}

/** { x | xy is in `whole` for some y in `removed` }. */
export function* rightQuotient(whole: Automaton, removed: Automaton, budget: Budget): Task<Automaton> {
  return reverse(yield* leftQuotient(reverse(whole), reverse(removed), budget));
}
