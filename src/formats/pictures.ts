import { formatCount, LimitError } from '../core/limits';
import type { Machine } from '../core/machine';
import { layOut } from '../diagram/arrange';
import { diagramOf, isDrawable, MOST_EDGES_DRAWN, MOST_STATES_DRAWN, type Diagram } from '../diagram/diagram';
import type { Layout } from '../diagram/layout';
import type { LayOut } from './format';

/** Graphviz is loaded only for a diagram that needs it. */
export function layOutHere(diagram: Diagram): Promise<Layout> {
  return layOut(diagram, async (dot) => (await import('../diagram/graphviz')).runGraphviz(dot));
}

/** Undefined if the automaton is too large to draw. */
export async function tryLayout(
  { automaton, placement, remarks }: Machine,
  lay: LayOut = layOutHere,
): Promise<Layout | undefined> {
  const diagram = automaton.size <= MOST_STATES_DRAWN ? diagramOf(automaton, { placement, remarks }) : undefined;
  return diagram && isDrawable(diagram) ? lay(diagram) : undefined;
}

export async function requireLayout(machine: Machine, lay?: LayOut): Promise<Layout> {
  const { automaton } = machine;
  const layout = await tryLayout(machine, lay);
  if (layout) return layout;
  throw new LimitError(
    'fixed',
    `a picture holds up to ${MOST_STATES_DRAWN} states and ${MOST_EDGES_DRAWN} arrows, and this automaton has ${formatCount(automaton.size)} states and ${formatCount(automaton.labels.length)} moves; DOT has no such limit`,
  );
}
