// A figure's layout as the user sees it. The preview and the exported pictures both come from here.

import { withTags, type Tags } from './badges';
import { edgeKey, type Diagram, type DiagramPart } from './diagram';
import type { Layout } from './layout';

export interface Showing extends Tags {
  /** The states by id, and the edges by `edgeKey`, that exist so far. */
  readonly only?: DiagramPart;
}

export function asShown(layout: Layout, showing: Showing): Layout {
  return withTags(drawnSoFar(layout, showing), showing);
}

/** Fit to hand in: without what FSA itself says of the states, such as "needs b" or "dead". `⋯` is no hint. */
export function withoutHints(layout: Layout): Layout {
  return {
    ...layout,
    states: layout.states.map((state) => ({
      ...state,
      mark: undefined,
      caption: state.hasMore ? state.caption : undefined,
    })),
    edges: layout.edges.map((edge) => ({ ...edge, isFaint: false })),
  };
}

export function drawnSoFar<Drawn extends Diagram>(diagram: Drawn, { only }: Showing): Drawn {
  if (!only) return diagram;
  const states = new Set(only.states);
  const edges = new Set(only.edges);
  return {
    ...diagram,
    states: diagram.states.filter(({ id }) => states.has(id)),
    edges: diagram.edges.filter((edge) => edges.has(edgeKey(edge))),
  };
}
