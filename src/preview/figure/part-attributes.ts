// What makes each state and arrow of a picture a control: its classes, its spoken name and its handlers.

import { edgeKey, type DiagramPart, type DiagramState } from '../../diagram/diagram';
import type { Point } from '../../diagram/geometry';
import type { GraphicProps, GroupAttributes } from '../../diagram/graphic';
import type { Layout, PlacedEdge, PlacedState } from '../../diagram/layout';

export interface Marking {
  readonly lit?: DiagramPart;
  readonly atCursor?: DiagramPart;
}

export interface PartHandlers {
  readonly onState?: (state: DiagramState) => void;
  readonly onEdge?: (from: DiagramState, to: DiagramState) => void;
  /** Told which state the pointer or the focus is on. */
  readonly onPoint?: (state: number | undefined) => void;
}

export function partAttributes(
  layout: Layout,
  { lit, atCursor }: Marking,
  { onState, onEdge, onPoint, onFocus }: PartHandlers & { onFocus: (at: Point) => void },
): Omit<GraphicProps, 'layout'> {
  const { states } = layout;
  // What a view lights up says more than where the cursor is.
  const marked = lit ?? atCursor;
  const markClass = lit ? 'lit' : 'at-cursor';
  const stateOf = (id: number): PlacedState => states.find((state) => state.id === id)!;

  function control(isMarked: boolean, label: string, at: Point, activate?: () => void): GroupAttributes {
    return {
      class: [isMarked && markClass, activate && 'clickable'].filter(Boolean).join(' '),
      role: activate ? 'button' : 'img',
      'aria-label': label,
      tabindex: -1,
      onClick: activate,
      onKeyDown({ key }) {
        if (key === 'Enter' || key === ' ') activate?.();
      },
      onFocusIn: () => onFocus(at),
    };
  }

  function stateAttributes(state: PlacedState): GroupAttributes {
    const isMarked = marked?.states.includes(state.id) ?? false;
    const label = describeState(state, isMarked && lit !== undefined);
    const enter = (): void => onPoint?.(state.id);
    const leave = (): void => onPoint?.(undefined);
    return {
      ...control(isMarked, label, state, onState && (() => onState(state))),
      tabindex: state === states[0] ? 0 : -1,
      onPointerEnter: enter,
      onPointerLeave: leave,
      onFocus: enter,
      onBlur: leave,
    };
  }

  function edgeAttributes(edge: PlacedEdge): GroupAttributes {
    const from = stateOf(edge.from);
    const to = stateOf(edge.to);
    const isMarked = marked?.edges.includes(edgeKey(edge)) ?? false;
    const label = describeEdge(layout, edge);
    return control(isMarked, label, edge.labelAt, onEdge && (() => onEdge(from, to)));
  }

  return { stateAttributes, edgeAttributes };
}

export function describeState({ name, start, accepting, mark, lacks, badge }: PlacedState, isLit = false): string {
  const traits = [
    start && 'start',
    accepting && 'accepting',
    mark,
    lacks && `needs ${lacks}`,
    badge && `tagged ${badge.text}`,
    isLit && 'highlighted',
  ];
  return [`State ${name}`, ...traits.filter(Boolean)].join(', ');
}

export function describeEdge({ states }: Layout, { from, to, label }: PlacedEdge): string {
  const nameOf = (id: number): string | undefined => states.find((state) => state.id === id)?.name;
  return `From ${nameOf(from)} to ${nameOf(to)} on ${label}`;
}
