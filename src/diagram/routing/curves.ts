// The shapes of arrows. Arcs and loops are made as TikZ makes them, so that its `bend left` draws the same line.

import { between, direction, distance, rim, step, type Ellipse, type Point } from '../geometry';
import { ARROWHEAD_LENGTH } from '../sizes';

/** A start point, then two control points and an end point for each cubic piece. */
export type Curve = readonly Point[];

/** A loop leaves and returns this many degrees to either side of its middle. */
export const LOOP_SPREAD = 24;
/** From a loop's ends to its control points. */
export const LOOP_REACH = 40;
/** From an arc's ends to its control points, as a share of the distance between the ends. */
const LOOSENESS = 0.3915;
/** How far, in pixels, a flattened curve may be from the true one. */
const FLATNESS = 1;
const SAMPLE_SPACING = 5;

export function arc(from: Ellipse, to: Ellipse, degrees: number): Curve {
  const heading = direction(from, to);
  const out = heading + degrees;
  const back = heading + 180 - degrees;
  const start = rim(from, out);
  const end = rim(to, back);
  if (degrees === 0) return [start, between(start, end, 1 / 3), between(start, end, 2 / 3), end];
  const reach = LOOSENESS * distance(start, end);
  return [start, step(start, out, reach), step(end, back, reach), end];
}

/** It runs clockwise. */
export function loop(state: Ellipse, side: number): Curve {
  const start = rim(state, side + LOOP_SPREAD);
  const end = rim(state, side - LOOP_SPREAD);
  return [start, step(start, side + LOOP_SPREAD, LOOP_REACH), step(end, side - LOOP_SPREAD, LOOP_REACH), end];
}

/** A smooth curve from one state to another by way of these points. */
export function spline(from: Ellipse, to: Ellipse, via: readonly Point[]): Curve {
  const knots = [rim(from, direction(from, via[0])), ...via, rim(to, direction(to, via[via.length - 1]))];
  const last = knots.length - 1;
  const headings = knots.map((_, index) => direction(knots[Math.max(0, index - 1)], knots[Math.min(last, index + 1)]));
  const curve = [knots[0]];
  for (let index = 0; index < last; index++) {
    const start = knots[index];
    const end = knots[index + 1];
    const reach = distance(start, end) / 3;
    curve.push(step(start, headings[index], reach), step(end, headings[index + 1], -reach), end);
  }
  return curve;
}

/** From 0 at its start to 1 at its end, with an equal share for each piece. */
export function pointOn(curve: Curve, share: number): Point {
  const pieces = (curve.length - 1) / 3;
  const piece = Math.min(pieces - 1, Math.floor(share * pieces));
  return pointOnPiece(curve, 3 * piece, share * pieces - piece);
}

function pointOnPiece(curve: Curve, first: number, t: number): Point {
  const a = (1 - t) * (1 - t) * (1 - t);
  const b = 3 * t * (1 - t) * (1 - t);
  const c = 3 * t * t * (1 - t);
  const d = t * t * t;
  return {
    x: a * curve[first].x + b * curve[first + 1].x + c * curve[first + 2].x + d * curve[first + 3].x,
    y: a * curve[first].y + b * curve[first + 1].y + c * curve[first + 2].y + d * curve[first + 3].y,
  };
}

/** The corners of as few straight segments as follow the curve closely. */
export function flatten(curve: Curve): Point[] {
  const turnAt = (index: number): number =>
    2 * distance(curve[index], between(curve[index - 1], curve[index + 1], 0.5));
  return divide(curve, (first) => Math.sqrt((0.75 * Math.max(turnAt(first + 1), turnAt(first + 2))) / FLATNESS));
}

/** Points a few pixels apart. */
export function samplesOf(curve: Curve): Point[] {
  const side = (index: number): number => distance(curve[index], curve[index + 1]);
  return divide(curve, (first) => (side(first) + side(first + 1) + side(first + 2)) / SAMPLE_SPACING);
}

/** So that a state placed absurdly far away costs no more time than another. */
const MOST_PARTS = 400;

function divide(curve: Curve, partsOfPiece: (first: number) => number): Point[] {
  const points = [curve[0]];
  for (let first = 0; first + 3 < curve.length; first += 3) {
    const parts = Math.min(MOST_PARTS, Math.ceil(partsOfPiece(first)) || 1);
    for (let part = 1; part <= parts; part++) points.push(pointOnPiece(curve, first, part / parts));
  }
  return points;
}

/** The curve up to the base of its arrowhead. */
export function withoutHead(curve: Curve): Curve {
  const first = curve.length - 4;
  const [a, b, c, tip] = curve.slice(first);
  const t = bisect(0, 1, (share) => distance(pointOnPiece(curve, first, share), tip) > ARROWHEAD_LENGTH);
  const control = between(a, b, t);
  return [...curve.slice(0, first + 1), control, between(control, between(b, c, t), t), pointOnPiece(curve, first, t)];
}

/** The value at which `isTooLow` stops holding, to within a 4,000th of the range. */
export function bisect(low: number, high: number, isTooLow: (value: number) => boolean): number {
  for (let round = 0; round < 12; round++) {
    const middle = (low + high) / 2;
    if (isTooLow(middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
