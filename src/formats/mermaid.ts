import { formatCount } from '../core/limits';
import type { Machine } from '../core/machine';
import type { WriteOptions } from './format';
import { graphOf, type Graph } from './graph';

const MAX_EDGES = 500;
const MAX_TEXT_SIZE = 50_000;

/** Mermaid reads labels as Markdown and HTML, so punctuation is written as its entity codes. */
function quoted(text: string): string {
  return `"${text.replace(/[!-+\-/:-@[-`|~]|(?<=^\d+)\.(?= )/g, (character) => `#${character.charCodeAt(0)};`)}"`;
}

export function writeMermaid({ automaton }: Machine, { warn }: WriteOptions): Generator<string> {
  const graph = graphOf(automaton);
  const limit = firstLimitPassed(mermaidOf(graph));
  if (limit) warn(`By default, Mermaid refuses a diagram of more than ${limit}.`);
  return mermaidOf(graph);
}

function firstLimitPassed(lines: Iterable<string>): string | undefined {
  let arrows = 0;
  let characters = 0;
  for (const line of lines) {
    if (line.includes(' -->')) arrows++;
    characters += line.length + 1;
    if (arrows > MAX_EDGES) return `${MAX_EDGES} arrows (its setting maxEdges)`;
    if (characters > MAX_TEXT_SIZE) return `${formatCount(MAX_TEXT_SIZE)} characters (its setting maxTextSize)`;
  }
  return undefined;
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
