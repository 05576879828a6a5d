import type { Machine } from '../core/machine';
import { showName } from '../diagram/diagram';
import { graphOf, type Graph } from './graph';

/** Graphviz decodes entities and backslash sequences inside a quoted label. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
}

export function writeDot({ automaton, name = 'M' }: Machine): Generator<string> {
  return dotOf(graphOf(automaton), name);
}

/** Nodes are numbered and only labelled with their names, so no name can be read as DOT. */
export function* dotOf(graph: Graph, name: string): Generator<string> {
  yield `digraph ${quoted(showName(name))} {`;
  yield '  rankdir=LR;';
  for (const start of graph.starts) yield `  start${start} [shape=point, style=invis];`;
  for (let state = 0; state < graph.size; state++) {
    yield `  s${state} [label=${quoted(graph.nameOf(state))}, shape=${graph.accepts(state) ? 'doublecircle' : 'circle'}];`;
  }
  for (const start of graph.starts) yield `  start${start} -> s${start};`;
  for (let state = 0; state < graph.size; state++) {
    for (const { to, label } of graph.arrowsFrom(state)) yield `  s${state} -> s${to} [label=${quoted(label)}];`;
  }
  yield '}';
}
