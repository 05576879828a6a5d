// Points, boxes and segments. As on a screen, y grows downwards.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Radii {
  readonly rx: number;
  readonly ry: number;
}

export interface Ellipse extends Point, Radii {}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function distance(a: Point, b: Point): number {
  // `Math.hypot` is several times slower.
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

/** In degrees, anticlockwise as seen: 0 is to the right, and 90 is up. */
export function direction(from: Point, to: Point): number {
  return (Math.atan2(from.y - to.y, to.x - from.x) * 180) / Math.PI;
}

export function step(from: Point, degrees: number, length: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return { x: from.x + length * Math.cos(radians), y: from.y - length * Math.sin(radians) };
}

/** Where a ray from the centre leaves the ellipse. */
export function rim(ellipse: Ellipse, degrees: number): Point {
  const { rx, ry } = ellipse;
  if (rx === ry) return step(ellipse, degrees, rx);
  const ray = step({ x: 0, y: 0 }, degrees, 1);
  return step(ellipse, degrees, 1 / Math.sqrt((ray.x / rx) ** 2 + (ray.y / ry) ** 2));
}

/** How far a point is to the left of the line from `from` to `to`, times that line's length. */
export function leftOf(from: Point, to: Point, point: Point): number {
  return (to.y - from.y) * (point.x - from.x) - (to.x - from.x) * (point.y - from.y);
}

/** Where a point is along the line: 0 beside `from`, and 1 beside `to`. */
export function shareAlong(from: Point, to: Point, point: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  return ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
}

/** With `stretch`, heights count that many times, which makes a circle of an ellipse. */
export function distanceToSegment(point: Point, from: Point, to: Point, stretch = 1): number {
  const dx = to.x - from.x;
  const dy = (to.y - from.y) * stretch;
  const x = point.x - from.x;
  const y = (point.y - from.y) * stretch;
  const share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((x - share * dx) ** 2 + (y - share * dy) ** 2);
}

export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  return leftOf(a, b, c) > 0 !== leftOf(a, b, d) > 0 && leftOf(c, d, a) > 0 !== leftOf(c, d, b) > 0;
}

export function boxAt({ x, y }: Point, { width, height }: Size): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

export function boxOf(points: readonly Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

export function centreOf({ left, top, right, bottom }: Box): Point {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

export function boxesMeet(a: Box, b: Box, margin = 0): boolean {
  const shareColumns = a.left - margin < b.right && b.left - margin < a.right;
  return shareColumns && a.top - margin < b.bottom && b.top - margin < a.bottom;
}

export function segmentMeetsBox(from: Point, to: Point, box: Box, margin = 0): boolean {
  if (Math.max(from.x, to.x) < box.left - margin || Math.min(from.x, to.x) > box.right + margin) return false;
  if (Math.max(from.y, to.y) < box.top - margin || Math.min(from.y, to.y) > box.bottom + margin) return false;
  const halfWidth = (box.right - box.left) / 2 + margin;
  const halfHeight = (box.bottom - box.top) / 2 + margin;
  const reach = Math.abs(to.y - from.y) * halfWidth + Math.abs(to.x - from.x) * halfHeight;
  return Math.abs(leftOf(from, to, centreOf(box))) <= reach;
}

export function distanceToBox(from: Point, to: Point, box: Box): number {
  if (segmentMeetsBox(from, to, box)) return 0;
  const { left, top, right, bottom } = box;
  const fromEnd = ({ x, y }: Point): number =>
    Math.sqrt(Math.max(left - x, 0, x - right) ** 2 + Math.max(top - y, 0, y - bottom) ** 2);
  const fromCorner = (x: number, y: number): number => distanceToSegment({ x, y }, from, to);
  return Math.min(
    fromEnd(from),
    fromEnd(to),
    fromCorner(left, top),
    fromCorner(right, top),
    fromCorner(left, bottom),
    fromCorner(right, bottom),
  );
}

/** To a tenth of a pixel. Adding 0 turns −0 into 0. */
export function round(value: number): number {
  return Math.round(value * 10) / 10 + 0;
}

export function rounded({ x, y }: Point): Point {
  return { x: round(x), y: round(y) };
}

/** To the nearest of so many parts of a unit, and never to −0. */
export function snapped({ x, y }: Point, parts: number): Point {
  return { x: Math.round(x * parts) / parts + 0, y: Math.round(y * parts) / parts + 0 };
}
