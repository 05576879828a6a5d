// Where the page has drawn each state. That depends on the edits before, so an export cannot work it out afresh.

import type { Diagram, DiagramState } from '../../diagram/diagram';
import type { Point } from '../../diagram/geometry';
import type { Layout } from '../../diagram/layout';
import type { Exhibit } from '../../protocol/queries';

/** By state and not by diagram, because hiding the trap makes a new diagram of the same states. */
const places = new WeakMap<DiagramState, Point>();

export function recordPlaces({ states }: Diagram, layout: Layout): void {
  states.forEach((state, index) => places.set(state, layout.states[index].at));
}

/** With each state that has been drawn pinned where it is. */
export function withShownPlaces(exhibit: Exhibit): Exhibit {
  const states = exhibit.diagram.states.map((state) => ({ ...state, at: state.at ?? places.get(state) }));
  return { ...exhibit, diagram: { ...exhibit.diagram, states } };
}
