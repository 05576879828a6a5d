import type { Automaton } from '../../core/automaton';
import { Pacer, type Task } from '../../core/task';
import { nameOf } from '../../explain/steps';

/** The states that are shown by these names, in the names' order. A name that an edit has removed is left out. */
export function* statesNamed(automaton: Automaton, names: readonly string[]): Task<number[]> {
  const wanted = new Set(names);
  const found = new Map<string, number>();
  const pacer = new Pacer();
  for (let state = 0; state < automaton.size && found.size < wanted.size; state++) {
    const name = nameOf(automaton, state);
    if (wanted.has(name)) found.set(name, state);
    if (pacer.due(4 * name.length)) yield automaton.size;
  }
  return names.flatMap((name) => found.get(name) ?? []);
}
