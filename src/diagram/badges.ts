// Tags and group colours for states. A tag goes where it covers no arrowhead, and as little else as it can.

import { minBy, range } from '../core/collections';
import { centreOf, distance, round, type Point } from './geometry';
import type { Layout, PlacedEdge, PlacedState } from './layout';
import { samplesOf } from './routing/curves';
import { START_ARROW_LENGTH } from './sizes';

export const BADGE_RADIUS = 9;

/** By state id. */
export interface Tags {
  readonly badges?: readonly string[];
  /** States of one group share a colour. */
  readonly groups?: readonly number[];
}

const DIRECTIONS = 24;
const UPPER_RIGHT = -Math.PI / 4;
/** From the middle line of an arrowhead to the centre of a badge that clears it, even when it is lit. */
const ARROWHEAD_CLEARANCE = BADGE_RADIUS + 6;
const LINE_CLEARANCE = BADGE_RADIUS + 2;
const LABEL_CLEARANCE = BADGE_RADIUS + 9;
/** Only what is this near to a state's outline can meet its badge. */
const REACH = 40;
/** Hues that are told apart at a glance. Later groups fall between them. */
const HUES = [205, 35, 135, 320, 58, 265, 0, 175];

/** Light enough for dark text, whatever the page behind it. */
export function groupColour(group: number): string {
  const lap = Math.floor(group / HUES.length);
  const hue = (HUES[group % HUES.length] + 13 * lap) % 360;
  const lightness = 70 + ((12 * lap) % 17);
  return `hsl(${hue}, 80%, ${lightness}%)`;
}

export function withTags(layout: Layout, { badges, groups }: Tags): Layout {
  if (!badges && !groups) return layout;
  const obstacles: Obstacles = {
    arrowheads: [...layout.edges.flatMap(arrowheadOf), ...layout.states.flatMap(startArrowOf)],
    lines: layout.edges.flatMap(({ curve }) => samplesOf(curve)),
    labels: [...layout.edges.map(({ labelAt }) => labelAt), ...layout.states.flatMap(captionOf)],
  };
  const tagged = (state: PlacedState): PlacedState => {
    const text = badges?.[state.id];
    const group = groups?.[state.id];
    return {
      ...state,
      colour: group === undefined ? undefined : groupColour(group),
      badge: text === undefined ? undefined : { text, ...freeSpot(state, obstacles) },
    };
  };
  return { ...layout, states: layout.states.map(tagged) };
}

interface Obstacles {
  readonly arrowheads: readonly Point[];
  readonly lines: readonly Point[];
  readonly labels: readonly Point[];
}

function arrowheadOf({ curve, tip }: PlacedEdge): Point[] {
  const base = curve[curve.length - 1];
  return [base, { x: (base.x + tip.x) / 2, y: (base.y + tip.y) / 2 }, tip];
}

function startArrowOf({ start, x, y, rx }: PlacedState): Point[] {
  return start ? range(START_ARROW_LENGTH / 5).map((step) => ({ x: x - rx - 5 * step, y })) : [];
}

function captionOf({ caption, sticky }: PlacedState): Point[] {
  const middles = [caption, sticky && centreOf(sticky.box)].filter((middle) => middle !== undefined);
  return middles.flatMap(({ x, y }) => [-14, 0, 14].map((dx) => ({ x: x + dx, y })));
}

/** On the outline, as near to the upper right as there is room. A state that arrows surround has it inside. */
function freeSpot(state: PlacedState, obstacles: Obstacles): Point {
  const { x, y, rx, ry } = state;
  const nearby = (points: readonly Point[]): Point[] =>
    points.filter((point) => distance(point, state) < Math.max(rx, ry) + REACH);
  const arrowheads = nearby(obstacles.arrowheads);
  const lines = nearby(obstacles.lines);
  const labels = nearby(obstacles.labels);
  const hits = (spot: Point, points: readonly Point[], clearance: number): number =>
    points.filter((point) => distance(point, spot) < clearance).length;

  const spots = range(DIRECTIONS).map((index) => {
    // 0, −1, 1, −2, 2, … so that a tie goes to the smallest turn.
    const turn = Math.ceil(index / 2) * (index % 2 === 0 ? 1 : -1);
    const angle = UPPER_RIGHT + (2 * Math.PI * turn) / DIRECTIONS;
    return { x: round(x + (rx + 3) * Math.cos(angle)), y: round(y + (ry + 3) * Math.sin(angle)) };
  });
  const clear = spots.filter((spot) => hits(spot, arrowheads, ARROWHEAD_CLEARANCE) === 0);
  const best = minBy(clear, (spot) => hits(spot, lines, LINE_CLEARANCE) + 10 * hits(spot, labels, LABEL_CLEARANCE));
  return best ?? { x, y: y - ry + BADGE_RADIUS + 1 };
}
