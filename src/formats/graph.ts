// What DOT and Mermaid write: states and labelled arrows, of an automaton or of a picture that is no whole automaton.

import type { Automaton } from '../core/automaton';
import { groupBy } from '../core/collections';
import type { Placement, Position } from '../core/placement';
import { edgesFrom, showName, type Diagram } from '../diagram/diagram';

/** States are 0 … size − 1. Their parts are made on demand, so that a large graph is streamed. */
export interface Graph {
  readonly size: number;
  readonly starts: readonly number[];
  readonly accepts: (state: number) => boolean;
  /** Ready to show. */
  readonly nameOf: (state: number) => string;
  readonly positionOf: (state: number) => Position | undefined;
  readonly arrowsFrom: (state: number) => readonly { readonly to: number; readonly label: string }[];
}

export function graphOf(automaton: Automaton, placement?: Placement): Graph {
  return {
    size: automaton.size,
    starts: automaton.starts,
    accepts: (state) => automaton.accepting[state] === 1,
    nameOf: (state) => showName(automaton.nameOf(state)),
    positionOf: (state) => placement?.positions.get(automaton.nameOf(state)),
    arrowsFrom: (state) => edgesFrom(automaton, state, 'whole'),
  };
}

export function graphOfDiagram({ states, edges }: Diagram): Graph {
  const numberOf = new Map(states.map(({ id }, number) => [id, number]));
  const leaving = groupBy(edges, ({ from }) => numberOf.get(from));
  return {
    size: states.length,
    starts: states.flatMap(({ start }, number) => (start ? [number] : [])),
    accepts: (state) => states[state].accepting,
    nameOf: (state) => states[state].name,
    positionOf: (state) => states[state].at,
    arrowsFrom: (state) => (leaving.get(state) ?? []).map(({ to, label }) => ({ to: numberOf.get(to)!, label })),
  };
}
