// What is under the pointer. It goes by distance, so that a thin line or a small arrowhead is easy to hit.

import { minBy } from '../../core/collections';
import { distance, type Box, type Point } from '../../diagram/geometry';
import type { PlacedEdge, PlacedState } from '../../diagram/layout';
import { samplesOf } from '../../diagram/routing/curves';
import { labelOf } from '../../diagram/sizes';
import { LINE_HEIGHT } from '../../diagram/text-metrics';
import type { Arrow } from '../../edits/gestures/gesture';
import { arrowOf, type Board } from './board';

type StateZone = 'name' | 'body' | 'rim' | 'caption';

export type Target =
  | { readonly kind: 'state'; readonly name: string; readonly zone: StateZone }
  | { readonly kind: 'arrow'; readonly arrow: Arrow; readonly zone: 'head' | 'label' | 'line' }
  | { readonly kind: 'canvas' };

/** The shares of a state's radius at which its name ends and its rim begins. */
const NAME_ENDS = 0.5;
const RIM_BEGINS = 0.74;

/** `reach` is how far, in the picture's pixels, the pointer may miss. */
export function targetAt(board: Board, point: Point, reach: number): Target {
  const { states, edges } = board.layout;
  const onState = (state: PlacedState, zone: StateZone): Target => ({
    kind: 'state',
    name: board.names[state.id],
    zone,
  });
  const onEdge = (gapTo: (edge: PlacedEdge) => number, zone: 'head' | 'label' | 'line'): Target | undefined => {
    const edge = minBy(edges, gapTo);
    return edge && gapTo(edge) <= reach ? { kind: 'arrow', arrow: arrowOf(board, edge), zone } : undefined;
  };

  const state = minBy(states, (candidate) => gapToState(candidate, point));
  if (state && gapToState(state, point) <= 0) return onState(state, zoneIn(state, point));
  const rim = state && gapToState(state, point) <= reach ? onState(state, 'rim') : undefined;
  const captioned = states.find(({ sticky }) => sticky && isInside(sticky.box, point));
  return (
    onEdge(({ curve }) => distance(curve.at(-1)!, point), 'head') ??
    onEdge((edge) => gapToLabel(edge, point) + reach / 2, 'label') ??
    rim ??
    (captioned && onState(captioned, 'caption')) ??
    onEdge(({ curve }) => Math.min(...samplesOf(curve).map((sample) => distance(sample, point))), 'line') ?? {
      kind: 'canvas',
    }
  );
}

/** The state that a dragged arrow would end at. A new state this near to it would overlap it. */
export function dropTargetAt(board: Board, point: Point): string | undefined {
  const state = minBy(board.layout.states, (candidate) => gapToState(candidate, point));
  return state && gapToState(state, point) <= Math.min(state.rx, state.ry) ? board.names[state.id] : undefined;
}

export function isOnNote({ layout }: Board, point: Point): boolean {
  return layout.notes?.some(({ box }) => isInside(box, point)) ?? false;
}

function isInside({ left, top, right, bottom }: Box, { x, y }: Point): boolean {
  return left <= x && x <= right && top <= y && y <= bottom;
}

/** 0 at the centre, and 1 on the outline. */
function depthIn({ x, y, rx, ry }: PlacedState, point: Point): number {
  return Math.hypot((point.x - x) / rx, (point.y - y) / ry);
}

function gapToState(state: PlacedState, point: Point): number {
  return (depthIn(state, point) - 1) * Math.min(state.rx, state.ry);
}

function zoneIn(state: PlacedState, point: Point): StateZone {
  const depth = depthIn(state, point);
  if (depth < NAME_ENDS) return 'name';
  return depth < RIM_BEGINS ? 'body' : 'rim';
}

function gapToLabel({ labelAt, label }: PlacedEdge, point: Point): number {
  const { width, lines } = labelOf(label);
  const across = Math.abs(point.x - labelAt.x) - width / 2;
  const down = Math.abs(point.y - labelAt.y) - (lines.length * LINE_HEIGHT) / 2;
  return Math.max(across, down, 0);
}
