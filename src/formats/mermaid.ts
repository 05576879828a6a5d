import type { Machine } from '../core/machine';
import { graphOf, type Graph } from './graph';

/** Mermaid reads labels as Markdown and HTML, so punctuation is written as its entity codes. */
function quoted(text: string): string {
  return `"${text.replace(/[!-+\-/:-@[-`|~]|(?<=^\d+)\.(?= )/g, (character) => `#${character.charCodeAt(0)};`)}"`;
}

export function writeMermaid({ automaton }: Machine): Generator<string> {
  return mermaidOf(graphOf(automaton));
}

/** A flowchart, since Mermaid's state diagrams have no double circle. */
export function* mermaidOf(graph: Graph): Generator<string> {
  yield 'flowchart LR';
  for (const start of graph.starts) {
    yield `  start${start}[" "] --> s${start}`;
    yield `  style start${start} fill:none,stroke:none`;
  }
  for (let state = 0; state < graph.size; state++) {
    const rings = graph.accepts(state) ? 3 : 2;
    yield `  s${state}${'('.repeat(rings)}${quoted(graph.nameOf(state))}${')'.repeat(rings)}`;
  }
  for (let state = 0; state < graph.size; state++) {
    for (const { to, label } of graph.arrowsFrom(state)) yield `  s${state} -->|${quoted(label)}| s${to}`;
  }
}
