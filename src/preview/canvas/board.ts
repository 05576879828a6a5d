// The picture as the tools see it: states and arrows by name, with places in units.

import { roundedUnits, type Position } from '../../core/placement';
import type { DiagramEdge } from '../../diagram/diagram';
import type { Point } from '../../diagram/geometry';
import type { Layout, PlacedEdge, PlacedState } from '../../diagram/layout';
import type { Arrow, StateAt } from '../../edits/gestures/gesture';
import type { Drawable } from '../../protocol/drawing';

export interface Board {
  readonly layout: Layout;
  readonly drawable: Drawable;
  /** By state id. It also has the states of gestures that the text does not show yet. */
  readonly names: readonly string[];
  /** Where a trap that is hidden is placed. */
  readonly hiddenAt?: Position;
}

export interface Selected {
  readonly states: readonly string[];
  readonly arrows: readonly Arrow[];
}

export const NOTHING: Selected = { states: [], arrows: [] };

export function onlyState(name: string): Selected {
  return { states: [name], arrows: [] };
}

export function onlyArrow(arrow: Arrow): Selected {
  return { states: [], arrows: [arrow] };
}

export function soleState({ states, arrows }: Selected): string | undefined {
  return states.length === 1 && arrows.length === 0 ? states[0] : undefined;
}

export function soleArrow({ states, arrows }: Selected): Arrow | undefined {
  return arrows.length === 1 && states.length === 0 ? arrows[0] : undefined;
}

export function isSameArrow(a: Arrow, b: Arrow): boolean {
  return a.from === b.from && a.to === b.to;
}

export function stateNamed({ layout, names }: Board, name: string): PlacedState | undefined {
  return layout.states.find(({ id }) => names[id] === name);
}

export function arrowOf({ names }: Board, { from, to }: DiagramEdge): Arrow {
  return { from: names[from], to: names[to] };
}

export function edgeOf(board: Board, arrow: Arrow): PlacedEdge | undefined {
  return board.layout.edges.find((edge) => isSameArrow(arrowOf(board, edge), arrow));
}

/** Without what an edit has taken away since it was selected. */
export function stillThere(board: Board, { states, arrows }: Selected): Selected {
  return {
    states: states.filter((name) => stateNamed(board, name)),
    arrows: arrows.filter((arrow) => edgeOf(board, arrow)),
  };
}

export function inUnits({ layout: { unit } }: Board, { x, y }: Point): Position {
  return { x: x / unit, y: y / unit };
}

export function inPixels({ layout: { unit } }: Board, { x, y }: Position): Point {
  return { x: x * unit, y: y * unit };
}

/** To two decimals, as they are written. */
export function rounded({ x, y }: Position): Position {
  return { x: roundedUnits(x), y: roundedUnits(y) };
}

export function placesOn(board: Board): StateAt[] {
  return board.layout.states.map((state) => ({ name: board.names[state.id], ...rounded(inUnits(board, state)) }));
}

/** Every place that a state has, whether or not it is on show. */
export function takenPlaces(board: Board): Position[] {
  return [...(board.hiddenAt ? [board.hiddenAt] : []), ...placesOn(board)];
}

export function placesOfOthers(board: Board, moved: readonly StateAt[]): StateAt[] {
  return placesOn(board).filter(({ name }) => !moved.some((state) => state.name === name));
}

/** It goes on with the author's numbering or lettering, and otherwise takes the first free one of q0, q1, … */
export function freshStateName({ names }: Board): string {
  const isFree = (name: string): boolean => !names.includes(name);
  const lastLetter = names.every((name) => /^[A-Ya-y]$/.test(name)) ? names.toSorted().at(-1) : undefined;
  if (lastLetter) return String.fromCharCode(lastLetter.charCodeAt(0) + 1);
  const numbered = names.map((name) => /^(\p{L}*_?)(\d{1,6})$/u.exec(name)).filter((match) => match !== null);
  const prefix = numbered.at(0)?.[1] ?? 'q';
  const numbers = numbered.filter((match) => match[1] === prefix).map((match) => Number(match[2]));
  let number = numbers.length > 0 ? Math.min(...numbers) : 0;
  while (!isFree(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}
