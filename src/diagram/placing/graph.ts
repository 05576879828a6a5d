// A diagram as placing sees it: states by index, and which of them are joined.

import { range } from '../../core/collections';
import { trapOf, type Diagram } from '../diagram';
import type { Point } from '../geometry';

/** In units, by state index. A state that has no place yet is undefined. */
export type Places = readonly (Point | undefined)[];

export interface Move {
  readonly from: number;
  readonly to: number;
  readonly label: string;
}

/** Two states with an arrow between them either way. `near` is no further from the start than `far`. */
export interface Link {
  readonly near: number;
  readonly far: number;
  /** Whether it leads into the trap. */
  readonly isFaint: boolean;
}

export interface Graph {
  readonly size: number;
  readonly starts: readonly number[];
  readonly trap?: number;
  /** Every state but the trap, breadth first from the start states, and then whatever they do not reach. */
  readonly order: readonly number[];
  /** By state, without its loop or its move into the trap. */
  readonly movesFrom: readonly (readonly Move[])[];
  readonly links: readonly Link[];
  readonly linksAt: readonly (readonly Link[])[];
}

export function graphOf({ states, edges }: Diagram): Graph {
  const size = states.length;
  const indexOf = new Map(states.map(({ id }, index) => [id, index]));
  const trapState = size > 1 ? trapOf(states) : undefined;
  const trap = trapState && indexOf.get(trapState.id);
  const starts = range(size).filter((state) => states[state].start);
  const moves = edges
    .filter(({ from, to }) => from !== to)
    .map(({ from, to, label }) => ({ from: indexOf.get(from)!, to: indexOf.get(to)!, label }));
  const movesFrom = range(size).map((state) => moves.filter(({ from, to }) => from === state && to !== trap));
  const order = breadthFirst(movesFrom, starts).filter((state) => state !== trap);

  const rankOf = (state: number): number => (state === trap ? size : order.indexOf(state));
  const byEnds = new Map<number, Link>();
  for (const { from, to } of moves) {
    const [near, far] = rankOf(from) < rankOf(to) ? [from, to] : [to, from];
    byEnds.set(near * size + far, { near, far, isFaint: far === trap });
  }
  const links = [...byEnds.values()];
  const linksAt = range(size).map((state) => links.filter(({ near, far }) => near === state || far === state));
  return { size, starts, trap, order, movesFrom, links, linksAt };
}

export function otherEnd({ near, far }: Link, state: number): number {
  return near === state ? far : near;
}

function breadthFirst(movesFrom: Graph['movesFrom'], starts: readonly number[]): number[] {
  const order = new Set<number>();
  for (const roots of [starts, ...movesFrom.map((_, state) => [state])]) {
    const found = new Set(roots.filter((state) => !order.has(state)));
    for (const state of found) {
      order.add(state);
      for (const { to } of movesFrom[state]) if (!order.has(to)) found.add(to);
    }
  }
  return [...order];
}

/** One way to place every state but the trap. */
export interface Candidate {
  readonly places: Places;
  /** `customary` if books draw such an automaton this way, and `regular` if it at least has a pattern to see. */
  readonly standing: 'customary' | 'regular' | 'plain';
}

export function placesOf(size: number, states: readonly number[], placeAt: (position: number) => Point): Places {
  const places = new Array<Point | undefined>(size).fill(undefined);
  states.forEach((state, position) => (places[state] = placeAt(position)));
  return places;
}

export function hasMove({ movesFrom }: Graph, from: number, to: number): boolean {
  return movesFrom[from].some((move) => move.to === to);
}

/** The first few, in the order in which they are met from the start. */
export function labelsOf({ order, movesFrom }: Graph, most: number): string[] {
  const labels = order.flatMap((state) => movesFrom[state].map(({ label }) => label));
  return [...new Set(labels)].slice(0, most);
}
