// What commands and the pointer do to the selection, each as an outcome.

import type { Position } from '../../core/placement';
import { distance, type Point } from '../../diagram/geometry';
import type { StateAt } from '../../edits/gestures/gesture';
import {
  arrowOf,
  edgeOf,
  freshStateName,
  onlyArrow,
  onlyState,
  placesOfOthers,
  placesOn,
  rounded,
  soleArrow,
  stateNamed,
  takenPlaces,
  type Board,
} from './board';
import { freeSpot, GRID_STEP, neighbourTowards, TOO_CLOSE } from './spots';
import type { Outcome, Situation } from './tool';

const BEND_STEP = 15;

export function addState(board: Board, spot: Position): Outcome {
  const name = freshStateName(board);
  const selection = onlyState(name);
  // The first state is (0, 0), wherever it is put.
  if (board.layout.states.length === 0) {
    return { gesture: { type: 'addState', state: { name, x: 0, y: 0 } }, selection, origin: spot };
  }
  return { gesture: { type: 'addState', state: { name, ...spot } }, selection };
}

export function spotBeside(board: Board, name: string | undefined): Position {
  const near = placesOn(board).find((place) => place.name === name);
  return freeSpot(takenPlaces(board), near);
}

export function areAccepting(board: Board, states: readonly string[]): boolean {
  return states.every((name) => stateNamed(board, name)?.accepting);
}

export function toggleAccepting(board: Board, states: readonly string[]): Outcome {
  return { gesture: { type: 'setAccepting', states, isAccepting: !areAccepting(board, states) } };
}

/** A state that the moved ones would overlap. */
export function coveredBy(board: Board, moved: readonly StateAt[]): StateAt | undefined {
  return placesOfOthers(board, moved).find((other) => moved.some((state) => distance(state, other) < TOO_CLOSE));
}

/** One step, or as many as it takes to get past a state that is in the way. */
export function nudge({ board, selection }: Situation, direction: Point): Outcome {
  const step = ({ name, x, y }: StateAt): StateAt => ({
    name,
    ...rounded({ x: x + direction.x * GRID_STEP, y: y + direction.y * GRID_STEP }),
  });
  let states = placesOn(board).filter(({ name }) => selection.states.includes(name));
  do states = states.map(step);
  while (coveredBy(board, states));
  return { gesture: { type: 'move', states } };
}

/** An arrow's middle goes the way of the key, and a loop goes to that side. */
export function bendByKey({ board, selection }: Situation, direction: Point): Outcome {
  const arrow = soleArrow(selection)!;
  const from = stateNamed(board, arrow.from)!;
  const to = stateNamed(board, arrow.to)!;
  if (from === to) {
    const side = (Math.atan2(-direction.y, direction.x) * 180) / Math.PI;
    return { gesture: { type: 'bend', arrow, degrees: (side + 360) % 360 } };
  }
  const leftwards = Math.sign((to.y - from.y) * direction.x - (to.x - from.x) * direction.y);
  const degrees = (Math.round(edgeOf(board, arrow)!.degrees / BEND_STEP) + leftwards) * BEND_STEP;
  return leftwards === 0 || Math.abs(degrees) > 90 ? {} : { gesture: { type: 'bend', arrow, degrees } };
}

export function selectNeighbour({ board, selection }: Situation, direction: Point): Outcome {
  const current = selection.states.at(-1) ?? selection.arrows.at(-1)?.from;
  return { selection: onlyState(neighbourTowards(placesOn(board), current, direction)) };
}

/** Goes round the arrows that leave a state, and back to the state. */
export function selectNextArrow({ board, selection }: Situation): Outcome {
  const current = soleArrow(selection);
  const from = current?.from ?? selection.states[0];
  const arrows = board.layout.edges.map((edge) => arrowOf(board, edge)).filter((arrow) => arrow.from === from);
  const next = arrows.at(arrows.findIndex((arrow) => arrow.to === current?.to) + 1);
  return { selection: next ? onlyArrow(next) : onlyState(from) };
}
