// Between another tool's coordinates and our units. An arrow is curved by one control point, as in JFLAP.

import { ascending, groupBy, minBy, Numbering } from '../../core/collections';
import { FARTHEST_POSITION, roundedUnits, type Bend, type Placement, type Position } from '../../core/placement';
import { distance, leftOf, type Point } from '../../diagram/geometry';

/** States that are closer than this many units overlap. */
const CLOSEST = 0.6;
/** Finding each state's nearest neighbour is quadratic, so the scale is taken from this many. */
const MOST_MEASURED = 200;
/** The room, in units, for each symbol of a label that has several. */
const STEP_IN_LABEL = 0.8;
const MOST_ENLARGEMENT = 12;
/** In pixels, for a picture with no neighbours to measure. */
const USUAL_UNIT = 125;
/** How far, in units, each further arrow between two states keeps from the one before. */
const LANE = 0.7;
const BEND_STEP = 5;
const STEEPEST_BEND = 80;

export interface Curve {
  readonly from: string;
  readonly to: string;
  readonly control?: Point;
  /** The states that a label of several symbols adds, in order. They are strung along the arrow. */
  readonly inner: readonly string[];
}

/** From another tool's pixels to units. Undefined for a point that is too far off. */
export type Scale = (point: Point) => Position | undefined;

/** The scale at which neighbours are about one unit apart. Undefined if the states are not spread out. */
export function scaleToUnits(points: ReadonlyMap<string, Point>, curves: readonly Curve[]): Scale | undefined {
  const all = [...points.values()];
  const usual = usualDistance(all.slice(0, MOST_MEASURED));
  if (usual === undefined) return undefined;
  const unit = Math.max(
    usual / MOST_ENLARGEMENT,
    curves.reduce((least, curve) => Math.min(least, roomFor(curve, points)), usual),
  );
  return scaleAround({ x: minBy(all, ({ x }) => x)!.x, y: minBy(all, ({ y }) => y)!.y }, unit);
}

export function scaleAround(origin: Point = { x: 0, y: 0 }, unit = USUAL_UNIT): Scale {
  return ({ x, y }) => {
    const position = { x: roundedUnits((x - origin.x) / unit), y: roundedUnits((y - origin.y) / unit) };
    return isNear(position) ? position : undefined;
  };
}

function isNear({ x, y }: Position): boolean {
  return Math.max(Math.abs(x), Math.abs(y)) <= FARTHEST_POSITION;
}

/** The same shape in units. Undefined if the states are not spread out. */
export function placementInUnits(points: ReadonlyMap<string, Point>, curves: readonly Curve[]): Placement | undefined {
  const inUnits = scaleToUnits(points, curves);
  if (!inUnits) return undefined;
  const drawn = new Map<string, Position>();
  for (const [name, point] of points) {
    const position = inUnits(point);
    if (position) drawn.set(name, position);
  }
  const inner = [...innerPositions(curves, drawn)].filter(([, position]) => isNear(position));
  const positions = new Map([...drawn, ...inner]);
  const keyOf = pairKeys();
  const bends = new Map(
    curves.flatMap((curve) => bendOf(curve, points)).map((bend) => [keyOf(bend.from, bend.to), bend]),
  );
  return { positions, bends: [...bends.values()] };
}

/** Keys that do not copy the names, since a long name may have many arrows. */
function pairKeys(): (from: string, to: string) => string {
  const names = new Numbering<string>();
  return (from, to) => `${names.add(from)} ${names.add(to)}`;
}

/** The longest that a unit may be, in pixels, for an arrow's inner states to fit. */
function roomFor({ from, to, inner }: Curve, points: ReadonlyMap<string, Point>): number {
  const start = points.get(from);
  const end = points.get(to);
  if (!start || !end || from === to || inner.length === 0) return Infinity;
  return distance(start, end) / (STEP_IN_LABEL * (inner.length + 1));
}

function* innerPositions(
  curves: readonly Curve[],
  drawn: ReadonlyMap<string, Position>,
): Generator<[string, Position]> {
  const keyOf = pairKeys();
  const byEnds = groupBy(curves, ({ from, to }) => keyOf(from, to));
  for (const parallel of byEnds.values()) {
    const [{ from, to }] = parallel;
    const start = drawn.get(from);
    const end = drawn.get(to);
    if (!start || !end) continue;
    const chains = parallel.filter(({ inner }) => inner.length > 0);
    const hasLineToItself = chains.length === parallel.length && !byEnds.has(keyOf(to, from));
    for (const [index, { inner }] of chains.entries()) {
      const lane = hasLineToItself ? index : index + 1;
      for (const [place, name] of inner.entries()) {
        const share = (place + 1) / (inner.length + 1);
        const { x, y } = from === to ? onLoop(start, share, inner.length, index) : onArc(start, end, share, lane);
        yield [name, { x: roundedUnits(x), y: roundedUnits(y) }];
      }
    }
  }
}

function onArc(start: Position, end: Position, share: number, lane: number): Position {
  const dx = end.x - start.x;
  const dy = end.y - start.y;
  const leftwards = (lane * LANE * Math.sin(Math.PI * share)) / (distance(start, end) || 1);
  return { x: start.x + dx * share + dy * leftwards, y: start.y + dy * share - dx * leftwards };
}

/** On a ring through the state: above it, below it, and then further out. */
function onLoop({ x, y }: Position, share: number, innerCount: number, index: number): Position {
  const radius = STEP_IN_LABEL / (2 * Math.sin(Math.PI / (innerCount + 1))) + LANE * Math.floor(index / 2);
  const side = index % 2 === 0 ? -1 : 1;
  const angle = 2 * Math.PI * share;
  return { x: x + side * radius * Math.sin(angle), y: y + side * radius * (1 - Math.cos(angle)) };
}

function usualDistance(points: readonly Point[]): number | undefined {
  const nearest = (point: Point): number =>
    Math.min(...points.filter((other) => other !== point).map((other) => distance(point, other)));
  const gaps = points
    .map(nearest)
    .filter((gap) => gap > 0 && Number.isFinite(gap))
    .sort(ascending);
  if (gaps.length === 0) return undefined;
  const median = gaps[gaps.length >> 1];
  // The closest pair gets room too, unless that would blow up all the rest.
  return Math.max(median / 2, Math.min(median, gaps[0] / CLOSEST));
}

function bendOf({ from, to, control }: Curve, points: ReadonlyMap<string, Point>): Bend[] {
  const start = points.get(from);
  const end = points.get(to);
  const length = start && end ? distance(start, end) : 0;
  if (!control || !start || !end || length === 0) return [];
  const leftwards = leftOf(start, end, control) / length;
  const degrees = Math.round((Math.atan2(leftwards, length / 2) * 180) / Math.PI / BEND_STEP) * BEND_STEP;
  return degrees === 0 ? [] : [{ from, to, degrees }];
}

export function controlPoint(start: Point, end: Point, degrees: number): Point {
  const steepness = Math.max(-STEEPEST_BEND, Math.min(STEEPEST_BEND, degrees));
  const share = Math.tan((steepness * Math.PI) / 180) / 2;
  return { x: (start.x + end.x) / 2 + (end.y - start.y) * share, y: (start.y + end.y) / 2 - (end.x - start.x) * share };
}
