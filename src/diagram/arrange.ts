// From a diagram to its picture: finds a place for each state that has none, and then draws the arrows.

import type { Diagram } from './diagram';
import type { Point } from './geometry';
import type { Layout } from './layout';
import { withFreeSpots } from './placing/free-spots';
import { graphOf } from './placing/graph';
import { placesFromGraphviz, shapeAsDot, type Graphviz } from './placing/layers';
import { route } from './route';

export async function layOut(diagram: Diagram, graphviz: Graphviz): Promise<Layout> {
  const places = freshPlaces(diagram) ?? placesFromGraphviz(diagram, await graphviz(shapeAsDot(diagram)));
  return route(pinned(diagram, places));
}

/** By state index. Undefined if it takes Graphviz. */
export function freshPlaces(diagram: Diagram): Point[] | undefined {
  const given = diagram.states.map(({ at }) => at);
  if (given.length > 24 && !given.some(Boolean)) return undefined;
  return withFreeSpots(graphOf(diagram), given);
}

export function pinned(diagram: Diagram, places: readonly Point[]): Diagram {
  return { ...diagram, states: diagram.states.map((state, index) => ({ ...state, at: places[index] })) };
}
