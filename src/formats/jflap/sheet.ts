// Where states and notes go in a JFLAP file, in its pixels.

import { minBy, range } from '../../core/collections';
import type { Machine } from '../../core/machine';
import { placementWithin, type Position } from '../../core/placement';
import { boxAt, boxesMeet, type Point } from '../../diagram/geometry';
import type { Layout, PlacedNote } from '../../diagram/layout';
import type { LayOut } from '../format';
import { tryLayout } from '../pictures';

/** Pixels to a unit, for an automaton that is too large to draw. */
const GRID_STEP = 120;
const SPREAD = 1.25;
const MARGIN = { x: 20, y: 40 };

export interface Sheet {
  readonly positionOf: (state: number) => Point;
  readonly notes: readonly { readonly text: string; readonly at: Point }[];
}

export async function sheetOf(machine: Machine, layOut?: LayOut): Promise<Sheet> {
  const layout = await tryLayout(machine, layOut);
  return layout ? drawnSheet(layout) : undrawnSheet(machine);
}

function drawnSheet(layout: Layout): Sheet {
  const notes = (layout.notes ?? []).map((note) => ({ text: note.text, at: cornerOf(note, layout) }));
  const frame = { x: layout.left, y: layout.top };
  return onSheet(layout.states, notes, SPREAD, frame);
}

/** A note goes back where its author put it, unless it would hide a state there. */
function cornerOf({ at, box }: PlacedNote, { states, unit }: Layout): Point {
  const shown = { x: box.left, y: box.top };
  if (!at) return shown;
  const own = { x: at.x * unit, y: at.y * unit };
  // JFLAP's text is no larger than ours, so on the spread sheet it covers less.
  const right = own.x + (box.right - box.left) / SPREAD;
  const bottom = own.y + (box.bottom - box.top) / SPREAD;
  const covered = { left: own.x, top: own.y, right, bottom };
  const hidesState = states.some((state) => boxesMeet(covered, boxAt(state, { width: state.rx, height: state.ry })));
  return hidesState ? shown : own;
}

function undrawnSheet({ automaton, placement, remarks }: Machine): Sheet {
  const placed = [...placementWithin(placement, automaton).positions.values()];
  const isPlaced = placed.length === automaton.size;
  const columns = Math.ceil(Math.sqrt(automaton.size));
  const inGrid = (state: number): Position => ({ x: state % columns, y: Math.floor(state / columns) });
  const states = isPlaced ? placed : range(automaton.size).map(inGrid);
  const { x: left, y: top } = topLeftOf(states);
  const notes = (remarks?.notes ?? []).map(({ text, at }, index) => ({
    text,
    at: isPlaced && at ? at : { x: left + index, y: top - 1 },
  }));
  return onSheet(states, notes, GRID_STEP, { x: left - 0.5, y: top - 0.5 });
}

/** JFLAP cannot scroll to what is left of its origin or above it. `frame` is the corner of the states and arrows. */
function onSheet(states: readonly Point[], notes: Sheet['notes'], scale: number, frame: Point): Sheet {
  const origin = topLeftOf([frame, ...notes.map(({ at }) => at)]);
  const inPixels = ({ x, y }: Point): Point => ({
    x: (x - origin.x) * scale + MARGIN.x,
    y: (y - origin.y) * scale + MARGIN.y,
  });
  return {
    positionOf: (state) => inPixels(states[state]),
    notes: notes.map(({ text, at }) => ({ text, at: inPixels(at) })),
  };
}

function topLeftOf(points: readonly Point[]): Point {
  return { x: minBy(points, ({ x }) => x)!.x, y: minBy(points, ({ y }) => y)!.y };
}
