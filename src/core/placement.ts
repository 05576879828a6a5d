// Where an automaton's author drew its states and arrows. It goes by names, so it outlasts conversions that keep them.

import { movesFrom, type Automaton } from './automaton';
import { stateNames } from './names';

/** In units: one is the usual distance between neighbours, and y grows downwards. */
export interface Position {
  readonly x: number;
  readonly y: number;
}

export interface Bend {
  readonly from: string;
  readonly to: string;
  /** To the left of the arrow's direction. For a loop it is the side, with 90 above. */
  readonly degrees: number;
}

export interface Placement {
  readonly positions: ReadonlyMap<string, Position>;
  readonly bends: readonly Bend[];
}

export const FARTHEST_POSITION = 100_000;
export const MOST_DEGREES = 360;

/** To two decimals, which is a pixel or so. */
export function roundedUnits(value: number): number {
  // Adding zero turns −0 into 0.
  return Math.round(value * 100) / 100 + 0;
}

/** The part that is about this automaton's states and moves, in the order of its states. */
export function placementWithin(placement: Placement | undefined, automaton: Automaton): Placement {
  const positions = new Map<string, Position>();
  if (!placement) return { positions, bends: [] };
  const numberOf = new Map(stateNames(automaton).map((name, state) => [name, state]));
  for (const name of numberOf.keys()) {
    const position = placement.positions.get(name);
    if (position) positions.set(name, position);
  }
  const isMove = ({ from, to }: Bend): boolean =>
    numberOf.has(from) && movesFrom(automaton, numberOf.get(from)!).some((move) => move.to === numberOf.get(to));
  return { positions, bends: placement.bends.filter(isMove) };
}
