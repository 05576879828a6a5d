// The keys `layout` and `bends`. Earlier releases ignored both, so one of another shape is a warning and no error.

import type { Automaton } from '../core/automaton';
import type { Machine } from '../core/machine';
import { FARTHEST_POSITION, MOST_DEGREES, placementWithin, roundedUnits, type Placement } from '../core/placement';
import type { Warn } from './format';

export interface PlacementJson {
  /** For each state that is placed, x and y. */
  layout?: Record<string, [number, number]>;
  /** Source, target and degrees. */
  bends?: [string, string, number][];
}

export function placementToJson({ placement, automaton }: Machine): PlacementJson {
  const { positions, bends } = placementWithin(placement, automaton);
  const json: PlacementJson = {};
  if (positions.size > 0) {
    json.layout = Object.fromEntries(
      Array.from(positions, ([name, { x, y }]) => [name, [roundedUnits(x), roundedUnits(y)]]),
    );
  }
  if (bends.length > 0) json.bends = bends.map(({ from, to, degrees }) => [from, to, degrees]);
  return json;
}

export function placementFromJson(
  { layout, bends }: Record<string, unknown>,
  automaton: Automaton,
  warn: Warn,
): Placement | undefined {
  if (layout === undefined && bends === undefined) return undefined;
  const writtenPositions = itemsOf(layout);
  const writtenBends = itemsOf(bends).map(([, item]) => item);
  const read = {
    positions: new Map(
      writtenPositions.flatMap(([name, item]) => (isPair(item) ? [[name, { x: item[0], y: item[1] }]] : [])),
    ),
    bends: writtenBends.filter(isBend).map(([from, to, degrees]) => ({ from, to, degrees })),
  };
  const placement = placementWithin(read, automaton);
  if (placement.positions.size < writtenPositions.length) {
    warn('Some of "layout" is passed over. It takes a pair of numbers for a state, as in {"p": [0, 1]}.');
  }
  if (placement.bends.length < writtenBends.length) {
    warn('Some of "bends" is passed over. It takes the two states of a move and degrees, as in [["p", "q", 30]].');
  }
  return placement;
}

function itemsOf(value: unknown): [key: string, item: unknown][] {
  if (value === undefined || value === null) return [];
  return typeof value === 'object' ? Object.entries(value) : [['', value]];
}

function isWithin(value: unknown, limit: number): boolean {
  return typeof value === 'number' && Math.abs(value) <= limit;
}

function isPair(value: unknown): value is [number, number] {
  return Array.isArray(value) && value.length === 2 && value.every((item) => isWithin(item, FARTHEST_POSITION));
}

function isBend(value: unknown): value is [string, string, number] {
  return Array.isArray(value) && value.length === 3 && isWithin(value[2], MOST_DEGREES);
}
