// How the tool answers a mouse, a pen or a finger.

import type { Position } from '../../core/placement';
import { direction, distance, type Point } from '../../diagram/geometry';
import { bendThrough } from '../../diagram/route';
import type { Arrow, StateAt } from '../../edits/gestures/gesture';
import { addState, coveredBy, toggleAccepting } from './actions';
import {
  inUnits,
  isSameArrow,
  NOTHING,
  onlyArrow,
  onlyState,
  placesOfOthers,
  placesOn,
  rounded,
  soleState,
  stateNamed,
  takenPlaces,
  type Board,
  type Selected,
} from './board';
import { land, leave, openCaption, openNewMove, openRelabel } from './fields';
import { nearestFreeSpot, snapped } from './spots';
import { dropTargetAt, isOnNote, type Target } from './targets';
import { draftOf, IDLE, type Outcome, type Situation, type Tool } from './tool';

export interface Pointer {
  /** In the picture's pixels. */
  readonly point: Point;
  readonly target: Target;
  readonly isShifted: boolean;
  /** How far it may stray and still be a click. */
  readonly slop: number;
}

const BEND_STEP = 5;
const LOOP_STEP = 15;
const STEEPEST_BEND = 90;

export function press({ board, tool }: Situation, { point, target, isShifted }: Pointer): Outcome {
  if (tool.name === 'choosing') return land(board, { ...tool, to: dropTargetAt(board, point) }, spotAt(board, point));
  const left = tool.name === 'typing' ? leave(tool.field) : {};
  return { ...left, tool: { name: 'pressing', target, origin: point, isShifted } };
}

export function drag(situation: Situation, pointer: Pointer): Outcome {
  const { board, tool } = situation;
  const { point } = pointer;
  switch (tool.name) {
    case 'pressing': {
      if (distance(tool.origin, point) <= pointer.slop) return { tool };
      const begun = beginDrag(situation, tool);
      return { ...begun, ...drag({ ...situation, tool: begun.tool ?? IDLE }, pointer) };
    }
    case 'moving':
      return { tool: { ...tool, to: movedBy(board, tool, point) } };
    case 'aiming':
      return { tool: { ...tool, pointer: point, to: dropTargetAt(board, point) } };
    case 'choosing':
      return { tool: { ...tool, to: dropTargetAt(board, point) ?? tool.to } };
    case 'bending':
      return { tool: { ...tool, degrees: bendTowards(board, tool.arrow, point) } };
    case 'boxing':
      return { tool: { ...tool, pointer: point } };
    case 'idle':
    case 'awaitingRename':
    case 'typing':
      return { tool };
  }
}

export function release(situation: Situation, { point }: Pointer, isSecondClick: boolean): Outcome {
  const { board, tool } = situation;
  switch (tool.name) {
    case 'pressing':
      return isSecondClick && !tool.isShifted ? doubleClick(board, tool.target, point) : click(situation, tool);
    case 'moving':
      return drop(board, tool);
    case 'bending':
      return { gesture: draftOf(tool) };
    case 'aiming':
      return land(board, tool, spotAt(board, point));
    case 'boxing':
      return { selection: { states: statesBetween(board, tool.origin, point), arrows: [] } };
    case 'idle':
    case 'choosing':
    case 'awaitingRename':
    case 'typing':
      return { tool };
  }
}

/** A menu is about what it was opened on, or about the whole selection if that is a part of it. */
export function selectionForMenu(selection: Selected, target: Target): Selected {
  return isSelected(selection, target) ? selection : selectionOf(target);
}

type Pressing = Tool & { name: 'pressing' };

function beginDrag({ board, selection }: Situation, { target, origin, isShifted }: Pressing): Outcome {
  switch (target.kind) {
    case 'canvas':
      // A plain drag is the camera's.
      return isShifted ? { tool: { name: 'boxing', origin, pointer: origin } } : {};
    case 'arrow': {
      const { arrow, zone } = target;
      const tool: Tool =
        zone === 'head'
          ? { name: 'aiming', from: arrow.from, redirected: arrow, pointer: origin }
          : { name: 'bending', arrow, degrees: 0 };
      return { tool, selection: onlyArrow(arrow) };
    }
    case 'state': {
      const { name, zone } = target;
      if (isShifted || zone === 'rim') return { tool: { name: 'aiming', from: name, pointer: origin } };
      const held = selectionForMenu(selection, target);
      const others = placesOn(board).filter((place) => place.name !== name && held.states.includes(place.name));
      const from = [placesOn(board).find((place) => place.name === name)!, ...others];
      return { tool: { name: 'moving', origin, from, to: from }, selection: held };
    }
  }
}

/** In JFLAP a move is dragged from a state's middle, so a state that is dropped on another asks for one. */
function drop(board: Board, tool: Tool & { name: 'moving' }): Outcome {
  const [held, ...others] = tool.to;
  if (distance(tool.from[0], held) === 0) return {};
  const covered = coveredBy(board, tool.to);
  if (!covered) return { gesture: draftOf(tool) };
  if (others.length > 0) return { notice: 'Another state is in the way.' };
  return openNewMove(board, { from: held.name, to: covered.name });
}

function click({ board, selection }: Situation, { target, isShifted }: Pressing): Outcome {
  if (isShifted) return { selection: toggled(selection, target) };
  if (target.kind === 'arrow' && target.zone === 'label') return openRelabel(board, target.arrow);
  const isOnSelectedName = target.kind === 'state' && target.zone === 'name' && soleState(selection) === target.name;
  if (isOnSelectedName) return { tool: { name: 'awaitingRename', state: target.name } };
  return { selection: selectionOf(target) };
}

function doubleClick(board: Board, target: Target, point: Point): Outcome {
  switch (target.kind) {
    case 'canvas':
      if (isOnNote(board, point)) return { notice: 'A note is changed in the text, on its `@note` line.' };
      return addState(board, spotAt(board, point));
    case 'arrow':
      return openRelabel(board, target.arrow);
    case 'state':
      if (target.zone === 'caption') return openCaption(board, target.name);
      return { ...toggleAccepting(board, [target.name]), selection: onlyState(target.name) };
  }
}

/** Where a new state would go. */
export function spotAt(board: Board, point: Point): Position {
  return nearestFreeSpot(takenPlaces(board), inUnits(board, point));
}

/** The state that is held snaps, and the others keep their distance from it. */
function movedBy(board: Board, { origin, from }: Tool & { name: 'moving' }, point: Point): StateAt[] {
  const [held] = from;
  const travel = inUnits(board, { x: point.x - origin.x, y: point.y - origin.y });
  const resting = placesOfOthers(board, from);
  const spot = snapped({ x: held.x + travel.x, y: held.y + travel.y }, resting);
  return from.map(({ name, x, y }) => ({ name, ...rounded({ x: x + spot.x - held.x, y: y + spot.y - held.y }) }));
}

function bendTowards(board: Board, arrow: Arrow, point: Point): number {
  const from = stateNamed(board, arrow.from)!;
  const to = stateNamed(board, arrow.to)!;
  if (from === to) {
    const side = direction(from, point);
    return (Math.round(side / LOOP_STEP) * LOOP_STEP + 360) % 360;
  }
  const degrees = Math.round(bendThrough(from, to, point) / BEND_STEP) * BEND_STEP + 0;
  return Math.max(-STEEPEST_BEND, Math.min(STEEPEST_BEND, degrees));
}

function statesBetween({ layout, names }: Board, a: Point, b: Point): string[] {
  const isInside = ({ x, y }: Point): boolean => (x - a.x) * (x - b.x) <= 0 && (y - a.y) * (y - b.y) <= 0;
  return layout.states.filter(isInside).map(({ id }) => names[id]);
}

function selectionOf(target: Target): Selected {
  if (target.kind === 'canvas') return NOTHING;
  return target.kind === 'state' ? onlyState(target.name) : onlyArrow(target.arrow);
}

function isSelected({ states, arrows }: Selected, target: Target): boolean {
  if (target.kind === 'state') return states.includes(target.name);
  return target.kind === 'arrow' && arrows.some((arrow) => isSameArrow(arrow, target.arrow));
}

function toggled(selection: Selected, target: Target): Selected {
  const { states, arrows } = selection;
  const clicked = selectionOf(target);
  if (!isSelected(selection, target)) {
    return { states: [...states, ...clicked.states], arrows: [...arrows, ...clicked.arrows] };
  }
  return {
    states: states.filter((name) => !clicked.states.includes(name)),
    arrows: arrows.filter((arrow) => !clicked.arrows.some((other) => isSameArrow(arrow, other))),
  };
}
