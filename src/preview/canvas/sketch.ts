// The picture as it will be once the text has caught up with a gesture, so that nothing waits for the server.

import { showName, type Diagram, type DiagramEdge, type DiagramState } from '../../diagram/diagram';
import type { Arrow, Gesture, StateAt } from '../../edits/gestures/gesture';

export interface Sketch {
  readonly diagram: Diagram;
  /** By state id. */
  readonly names: readonly string[];
}

export function pinned({ diagram, names }: Sketch, shown: readonly StateAt[]): Sketch {
  const places = new Map(shown.map(({ name, x, y }) => [name, { x, y }]));
  const states = diagram.states.map((state) => ({ ...state, at: places.get(names[state.id]) ?? state.at }));
  return { names, diagram: { ...diagram, states } };
}

/** `shown` is where the states were. What only the server can work out, such as a label's symbols, is left as it is. */
export function withGesture(sketch: Sketch, gesture: Gesture, shown: readonly StateAt[]): Sketch {
  const { diagram, names } = sketch;
  const isAmong = (list: readonly string[], id: number): boolean => list.includes(names[id]);
  const isArrow = (edge: DiagramEdge, { from, to }: Arrow): boolean =>
    names[edge.from] === from && names[edge.to] === to;
  const withStates = (change: (state: DiagramState) => DiagramState): Sketch => ({
    names,
    diagram: { ...diagram, states: diagram.states.map(change) },
  });

  switch (gesture.type) {
    case 'addState':
      return withState(pinned(sketch, shown), gesture.state);
    case 'addMove': {
      const { arrow, newTargetAt, label } = gesture;
      const grown = newTargetAt ? withState(pinned(sketch, shown), { name: arrow.to, ...newTargetAt }) : sketch;
      if (diagram.edges.some((edge) => isArrow(edge, arrow))) return grown;
      const edge = { from: grown.names.indexOf(arrow.from), to: grown.names.indexOf(arrow.to), label };
      return withEdges(grown, [...diagram.edges, edge]);
    }
    case 'move':
      return pinned(sketch, [...shown, ...gesture.states]);
    case 'bend': {
      const bent = diagram.edges.map((edge) =>
        isArrow(edge, gesture.arrow) ? { ...edge, bend: gesture.degrees } : edge,
      );
      return withEdges(sketch, bent);
    }
    case 'setAccepting':
      return withStates((state) =>
        isAmong(gesture.states, state.id) ? { ...state, accepting: gesture.isAccepting } : state,
      );
    case 'setStart':
      return withStates((state) => ({ ...state, start: isAmong(gesture.states, state.id) }));
    case 'rename': {
      const id = names.indexOf(gesture.state);
      if (id < 0 || names.includes(gesture.name)) return sketch;
      const renamed = withStates((state) => (state.id === id ? { ...state, name: showName(gesture.name) } : state));
      return { ...renamed, names: names.with(id, gesture.name) };
    }
    case 'delete': {
      const states = diagram.states.filter(({ id }) => !isAmong(gesture.states, id));
      const edges = diagram.edges.filter((edge) => !gesture.arrows.some((arrow) => isArrow(edge, arrow)));
      return withEdges({ names, diagram: { ...diagram, states } }, edges);
    }
    case 'relabel':
    case 'redirect':
    case 'tidy':
    case 'setCaption':
    case 'setHeading':
      return sketch;
  }
}

function withState({ diagram, names }: Sketch, { name, x, y }: StateAt): Sketch {
  const start = !diagram.states.some((state) => state.start);
  const state = { id: names.length, name: showName(name), start, accepting: false, at: { x, y } };
  return { names: [...names, name], diagram: { ...diagram, states: [...diagram.states, state] } };
}

/** An arrow goes with either of its states. */
function withEdges({ diagram, names }: Sketch, edges: readonly DiagramEdge[]): Sketch {
  const ids = new Set(diagram.states.map(({ id }) => id));
  return { names, diagram: { ...diagram, edges: edges.filter(({ from, to }) => ids.has(from) && ids.has(to)) } };
}
