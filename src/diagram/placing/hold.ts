// Keeps states where they were before an edit.

import { ascending } from '../../core/collections';
import { roundedUnits } from '../../core/placement';
import { edgeKey, type Diagram } from '../diagram';
import type { Layout } from '../layout';
import { unitOf } from '../sizes';
import type { Places } from './graph';

/** More than this is another automaton, and not an edit. */
const MOST_NEW_STATES = 2;
const MOST_NEW_ARROWS = 4;
/** In pixels. With a unit as long as a GNFA's labels make it, the gaps that lost states leave would fill the pane. */
const LONG_UNIT = 160;

export interface Held {
  readonly places: Places;
  /** Whether the edit left the same states and arrows, whatever it did to their names and labels. */
  readonly isSameShape: boolean;
}

/** Where each state was in the last picture. Undefined if that was of something else. */
export function heldPlaces(diagram: Diagram, before: Layout): Held | undefined {
  const { states, edges } = diagram;
  const names = new Set(states.map(({ name }) => name));
  const byName = new Map(before.states.map((state) => [state.name, state]));
  const gone = before.states.filter(({ name }) => !names.has(name));
  const added = states.filter(({ name }) => !byName.has(name));
  // As many new names as lost ones are the same states, renamed.
  if (gone.length === added.length) added.forEach(({ name }, index) => byName.set(name, gone[index]));

  const earlier = new Map(states.map(({ id, name }) => [id, byName.get(name)]));
  const newStates = states.filter(({ id }) => !earlier.get(id));
  const oldArrows = new Set(before.edges.map(edgeKey));
  const oldId = (id: number): number => earlier.get(id)?.id ?? -1;
  const newArrows = edges.filter(({ from, to }) => !oldArrows.has(edgeKey({ from: oldId(from), to: oldId(to) })));
  const hasNewStart = newStates.some(({ start }) => start);
  const hasManyNewArrows = newArrows.length > Math.max(MOST_NEW_ARROWS, edges.length / 2);
  if (hasNewStart || newStates.length > MOST_NEW_STATES || hasManyNewArrows) return undefined;

  const hasSameStates = newStates.length === 0 && states.length === before.states.length;
  const hasSameArrows = newArrows.length === 0 && edges.length === before.edges.length;
  const hasSameStarts = states.every(({ id, start }) => earlier.get(id)?.start === start);
  const places = states.map(({ id, at }) => at ?? earlier.get(id)?.at);
  const hasWideGaps = states.length < before.states.length && unitOf(diagram) >= LONG_UNIT;
  const closesUp = hasWideGaps && !states.some(({ at }) => at);
  return { places: closesUp ? closedUp(places) : places, isSameShape: hasSameStates && hasSameArrows && hasSameStarts };
}

/** In the same order across and down, with no empty band wider than a unit. */
function closedUp(places: Places): Places {
  const known = places.filter((place) => place !== undefined);
  const columns = closedAxis(known.map(({ x }) => x));
  const rows = closedAxis(known.map(({ y }) => y));
  return places.map((place) => place && { x: columns.get(place.x)!, y: rows.get(place.y)! });
}

function closedAxis(coordinates: readonly number[]): Map<number, number> {
  const inOrder = [...new Set(coordinates)].sort(ascending);
  const closed = new Map<number, number>();
  let removed = 0;
  for (const [index, coordinate] of inOrder.entries()) {
    if (index > 0) removed += Math.max(0, coordinate - inOrder[index - 1] - 1);
    closed.set(coordinate, roundedUnits(coordinate - removed));
  }
  return closed;
}
