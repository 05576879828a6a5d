// A winding way between two states, for when every arc would cross another state.

import { minBy, range } from '../../core/collections';
import { direction, distance, distanceToSegment, leftOf, step, type Ellipse, type Point } from '../geometry';
import { spline } from './curves';
import { strokeOf, type Arrow, type Scene, type Stroke } from './scene';

const MOST_TURNS = 16;
/** How far from a state to pass, in pixels, best first. */
const BERTHS = [16, 9];
/** For getting round several states that stand close together. */
const WIDE_BERTHS = range(12).map((index) => 32 + 16 * index);
const LEAST_ROOM = 4;

/** Each passes the states in its way by another rule: on the nearer side, on the left, or on the right. */
export function detours(scene: Scene, arrow: Arrow, straight: Stroke): Stroke[] {
  return [0, 90, -90].flatMap((turn) => detour(scene, arrow, straight, turn) ?? []);
}

function detour(scene: Scene, arrow: Arrow, straight: Stroke, turn: number): Stroke | undefined {
  const from = scene.states[arrow.from];
  const to = scene.states[arrow.to];
  const via: Point[] = [];
  let stroke = straight;
  while (via.length <= MOST_TURNS) {
    const blocker = scene.stateInTheWay(arrow, stroke, LEAST_ROOM);
    if (!blocker) return stroke;
    const knots = [from, ...via, to];
    const leg = minBy(range(knots.length - 1), (index) => distanceToSegment(blocker, knots[index], knots[index + 1]))!;
    const nearerTurn = leftOf(knots[leg], knots[leg + 1], blocker) > 0 ? -90 : 90;
    const point = wayPast(scene, blocker, direction(knots[leg], knots[leg + 1]), turn || nearerTurn, via);
    if (!point) return undefined;
    via.splice(leg, 0, point);
    stroke = strokeOf(spline(from, to, via));
  }
  return undefined;
}

/** A free point beside the state that is not in `via` yet, by preference on the side that `turn` gives. */
function wayPast(
  { states }: Scene,
  blocker: Ellipse,
  heading: number,
  turn: number,
  via: readonly Point[],
): Point | undefined {
  const sides = [heading + turn, heading - turn];
  const pointAt = (side: number, berth: number): Point => step(furthest(blocker, side), side, berth);
  const points = [
    ...sides.flatMap((side) => BERTHS.map((berth) => pointAt(side, berth))),
    ...WIDE_BERTHS.map((berth) => pointAt(sides[0], berth)),
  ];
  const isClear = (point: Point, { x, y, rx, ry }: Ellipse): boolean =>
    ((point.x - x) / (rx + 2 * LEAST_ROOM)) ** 2 + ((point.y - y) / (ry + 2 * LEAST_ROOM)) ** 2 > 1;
  const unused = points.filter((point) => via.every((other) => distance(other, point) > 2 * LEAST_ROOM));
  return unused.find((point) => states.every((state) => state === blocker || isClear(point, state)));
}

/** The point of the outline that reaches furthest in a direction. */
function furthest({ x, y, rx, ry }: Ellipse, degrees: number): Point {
  const ray = step({ x: 0, y: 0 }, degrees, 1);
  const reach = Math.hypot(rx * ray.x, ry * ray.y);
  return { x: x + (rx * rx * ray.x) / reach, y: y + (ry * ry * ray.y) / reach };
}
