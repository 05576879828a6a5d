// Between JFLAP's pixels and our units. JFLAP curves an arrow by one control point.

import { ascending, minBy } from '../../core/collections';
import { FARTHEST_POSITION, roundedUnits, type Bend, type Placement, type Position } from '../../core/placement';
import { distance, type Point } from '../../diagram/geometry';
import { childText, type XmlElement } from './xml';

/** States that are closer than this many units overlap. */
const CLOSEST = 0.6;
/** Finding each state's nearest neighbour is quadratic, so the scale is taken from this many. */
const MOST_MEASURED = 200;
const BEND_STEP = 5;
const STEEPEST_BEND = 80;

export interface Curve {
  readonly from: string;
  readonly to: string;
  readonly control: Point;
}

export function pointIn(element: XmlElement | undefined, prefix = ''): Point | undefined {
  const [x, y] = ['x', 'y'].map((axis) => parseFloat(childText(element, prefix + axis) ?? ''));
  return Number.isFinite(x) && Number.isFinite(y) ? { x, y } : undefined;
}

/** The same shape, scaled so that neighbours are about one unit apart. Undefined if the states are not spread out. */
export function placementInUnits(points: ReadonlyMap<string, Point>, curves: readonly Curve[]): Placement | undefined {
  const all = [...points.values()];
  const unit = usualDistance(all.slice(0, MOST_MEASURED));
  if (unit === undefined) return undefined;
  const left = minBy(all, ({ x }) => x)!.x;
  const top = minBy(all, ({ y }) => y)!.y;
  const inUnits = ({ x, y }: Point): Position => ({
    x: roundedUnits((x - left) / unit),
    y: roundedUnits((y - top) / unit),
  });
  const placed = Array.from(points, ([name, point]) => [name, inUnits(point)] as const);
  const positions = new Map(placed.filter(([, { x, y }]) => Math.max(x, y) <= FARTHEST_POSITION));
  const bends = new Map(
    curves.flatMap((curve) => bendOf(curve, points)).map((bend) => [JSON.stringify([bend.from, bend.to]), bend]),
  );
  return { positions, bends: [...bends.values()] };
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
  if (!start || !end || length === 0) return [];
  const leftwards = ((control.x - start.x) * (end.y - start.y) - (control.y - start.y) * (end.x - start.x)) / length;
  const degrees = Math.round((Math.atan2(leftwards, length / 2) * 180) / Math.PI / BEND_STEP) * BEND_STEP;
  return degrees === 0 ? [] : [{ from, to, degrees }];
}

export function controlPoint(start: Point, end: Point, degrees: number): Point {
  const steepness = Math.max(-STEEPEST_BEND, Math.min(STEEPEST_BEND, degrees));
  const share = Math.tan((steepness * Math.PI) / 180) / 2;
  return { x: (start.x + end.x) / 2 + (end.y - start.y) * share, y: (start.y + end.y) / 2 - (end.x - start.x) * share };
}
