// What a diagram is a picture of, so that it can be saved as a machine.

import { forEachMove, type Automaton } from '../core/automaton';
import { AutomatonBuilder } from '../core/builder';
import { restrict } from '../core/construct/restrict';
import type { Alphabet } from '../core/symbols/alphabet';
import { edgeKey, type Diagram, type DiagramEdge } from '../diagram/diagram';

/** An automaton with regexes for labels. States go by their ids in the diagram. */
export interface DrawnGnfa {
  readonly alphabet: Alphabet;
  readonly nameOf: (state: number) => string;
  /** An edge's labels as a `.fsa` file writes them, which a picture may have cut short. */
  readonly labelsOf: (edge: Pick<DiagramEdge, 'from' | 'to'>) => string[];
}

export type Drawn =
  | { readonly automaton: Automaton; readonly gnfa?: undefined }
  | { readonly automaton?: undefined; readonly gnfa: DrawnGnfa };

/** The states and moves of an automaton that a diagram of it has, and no others. */
export function partDrawn(automaton: Automaton, { states, edges }: Diagram): Automaton {
  const drawnEdges = new Set(edges.map(edgeKey));
  const builder = new AutomatonBuilder(automaton.classes);
  builder.addMarks(automaton, builder.addStates(automaton.size));
  forEachMove(automaton, (from, label, to) => {
    if (drawnEdges.has(edgeKey({ from, to }))) builder.addMove(from, label, to);
  });
  const kept = states.map(({ id }) => id);
  return restrict(builder.build(automaton.nameOf), kept);
}
