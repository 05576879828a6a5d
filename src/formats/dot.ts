import { edgesFrom, showName } from '../diagram/diagram';
import type { Machine } from './format';

/** Graphviz decodes entities and backslash sequences inside a quoted label. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
}

/** Nodes are numbered and only labelled with their names, so no name can be read as DOT. */
export function* writeDot({ automaton, name = 'M' }: Machine): Generator<string> {
  yield `digraph ${quoted(showName(name))} {`;
  yield '  rankdir=LR;';
  for (const start of automaton.starts) yield `  start${start} [shape=point, style=invis];`;
  for (let state = 0; state < automaton.size; state++) {
    yield `  s${state} [label=${quoted(showName(automaton.nameOf(state)))}, shape=${automaton.accepting[state] ? 'doublecircle' : 'circle'}];`;
  }
  for (const start of automaton.starts) yield `  start${start} -> s${start};`;
  for (let state = 0; state < automaton.size; state++) {
    for (const { to, label } of edgesFrom(automaton, state, 'whole'))
      yield `  s${state} -> s${to} [label=${quoted(label)}];`;
  }
  yield '}';
}
