// Where a state lands, in units.

import { minBy, range } from '../../core/collections';
import type { Position } from '../../core/placement';
import { distance, type Point } from '../../diagram/geometry';
import type { StateAt } from '../../edits/gestures/gesture';
import { rounded } from './board';

export const GRID_STEP = 0.25;
/** How near a neighbour's row or column, or a whole unit, must be to win over the nearest quarter. */
const PULL = 0.17;
/** A new state keeps this far from the others, so that an arrow fits in between. */
const ELBOW_ROOM = 0.6;
/** States that are closer than this overlap. */
export const TOO_CLOSE = 0.45;
const WIDEST_ROW = 4;

export function snapped({ x, y }: Position, others: readonly Position[]): Position {
  const columns = others.map((other) => other.x);
  const rows = others.map((other) => other.y);
  return rounded({ x: snapTo(x, columns), y: snapTo(y, rows) });
}

function snapTo(value: number, lines: readonly number[]): number {
  const gapTo = (line: number): number => Math.abs(line - value);
  const nearest = minBy(lines, gapTo);
  if (nearest !== undefined && gapTo(nearest) <= PULL) return nearest;
  if (gapTo(Math.round(value)) <= PULL) return Math.round(value);
  return Math.round(value / GRID_STEP) * GRID_STEP;
}

/** For a state that is added by the pointer: that spot, or the nearest one on the grid with room for it. */
export function nearestFreeSpot(others: readonly Position[], wanted: Position): Position {
  const start = snapped(wanted, others);
  for (let steps = 0; ; steps++) {
    const offsets = range(2 * steps + 1).map((index) => (index - steps) * GRID_STEP);
    const spots = offsets.flatMap((x) => offsets.map((y) => rounded({ x: start.x + x, y: start.y + y })));
    const free = spots.filter((spot) => hasRoom(others, spot));
    if (free.length > 0) return minBy(free, (spot) => distance(spot, wanted))!;
  }
}

function hasRoom(others: readonly Position[], spot: Position): boolean {
  return others.every((other) => distance(other, spot) > ELBOW_ROOM);
}

/** For a state that is added by a key: to the right of `near`, and on a new row when this one is long. */
export function freeSpot(others: readonly Position[], near: Position | undefined = others.at(-1)): Position {
  if (!near) return { x: 0, y: 0 };
  const left = Math.min(...others.map(({ x }) => x));
  let spot = near;
  while (!hasRoom(others, spot)) {
    const isRowFull = spot.x + 1 - left >= WIDEST_ROW;
    spot = isRowFull ? { x: left, y: spot.y + 1 } : { x: spot.x + 1, y: spot.y };
  }
  return rounded(spot);
}

/** The state that an arrow key leads to. At the picture's edge it goes round, so that every state is in reach. */
export function neighbourTowards(places: readonly StateAt[], name: string | undefined, direction: Point): string {
  const index = places.findIndex((place) => place.name === name);
  if (index < 0) return places[0].name;
  const here = places[index];
  const ahead = ({ x, y }: Position): number => (x - here.x) * direction.x + (y - here.y) * direction.y;
  const aside = ({ x, y }: Position): number => Math.abs((x - here.x) * direction.y - (y - here.y) * direction.x);
  const candidates = places.filter((place) => ahead(place) > 0.01);
  const nearest = minBy(candidates, (place) => ahead(place) + 2 * aside(place));
  return (nearest ?? places.at((index + direction.x + direction.y) % places.length)!).name;
}
