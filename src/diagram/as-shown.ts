// A figure's layout as the user sees it. The preview and the exported pictures both come from here.

import { withTags, type Tags } from './badges';
import { edgeKey, type Diagram, type DiagramPart } from './diagram';
import { partOf, type Layout } from './layout';

export interface Showing extends Tags {
  /** The states by id, and the edges by `edgeKey`, that exist so far. */
  readonly only?: DiagramPart;
}

export function asShown(layout: Layout, showing: Showing): Layout {
  const { only } = showing;
  const part = only ? partOf(layout, new Set(only.states), new Set(only.edges)) : layout;
  return withTags(part, showing);
}

export function drawnSoFar(diagram: Diagram, { only }: Showing): Diagram {
  if (!only) return diagram;
  const states = new Set(only.states);
  const edges = new Set(only.edges);
  return {
    states: diagram.states.filter(({ id }) => states.has(id)),
    edges: diagram.edges.filter((edge) => edges.has(edgeKey(edge))),
  };
}
