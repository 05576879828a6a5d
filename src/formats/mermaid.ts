import { edgesFrom, showName } from '../diagram/diagram';
import type { Machine } from './format';

/** Mermaid reads labels as Markdown and HTML, so punctuation is written as its entity codes. */
function quoted(text: string): string {
  return `"${text.replace(/[!-+\-/:-@[-`|~]|(?<=^\d+)\.(?= )/g, (character) => `#${character.charCodeAt(0)};`)}"`;
}

/** A flowchart, since Mermaid's state diagrams have no double circle. */
export function* writeMermaid({ automaton }: Machine): Generator<string> {
  yield 'flowchart LR';
  for (const start of automaton.starts) {
    yield `  start${start}[" "] --> s${start}`;
    yield `  style start${start} fill:none,stroke:none`;
  }
  for (let state = 0; state < automaton.size; state++) {
    const rings = automaton.accepting[state] ? 3 : 2;
    yield `  s${state}${'('.repeat(rings)}${quoted(showName(automaton.nameOf(state)))}${')'.repeat(rings)}`;
  }
  for (let state = 0; state < automaton.size; state++) {
    for (const { to, label } of edgesFrom(automaton, state, 'whole')) yield `  s${state} -->|${quoted(label)}| s${to}`;
  }
}
