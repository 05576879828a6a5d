// Where a box floats over the canvas. All is in pixels from the canvas's corner.

import { minBy } from '../../core/collections';
import { boxOf, distance, type Box, type Point, type Size } from '../../diagram/geometry';
import { edgeOf, stateNamed, type Board } from './board';
import type { Field } from './tool';

const MARGIN = 4;
/** From the top of a field's box to the middle of its text. */
const HALF_LINE = 17;

export interface FieldPlace {
  /** Where its text should be. */
  readonly at: Point;
  /** The states that it is about, which must stay in sight. */
  readonly clearOf: readonly Box[];
}

/** The corner of a box, at that point or as near to it as fits. */
export function keptInside({ x, y }: Point, size: Size, view: Size): Point {
  return {
    x: Math.max(MARGIN, Math.min(x, view.width - size.width - MARGIN)),
    y: Math.max(MARGIN, Math.min(y, view.height - size.height - MARGIN)),
  };
}

/** On its label if there is room, and otherwise on the nearest side of the states. */
export function cornerOfField({ at, clearOf }: FieldPlace, size: Size, view: Size): Point {
  const inPlace = { x: at.x - size.width / 2, y: at.y - HALF_LINE };
  const beside = clearOf.flatMap(({ left, top, right, bottom }) => [
    { x: inPlace.x, y: top - size.height - MARGIN },
    { x: inPlace.x, y: bottom + MARGIN },
    { x: left - size.width - MARGIN, y: inPlace.y },
    { x: right + MARGIN, y: inPlace.y },
  ]);
  const corners = [inPlace, ...beside].map((corner) => keptInside(corner, size, view));
  const isClear = ({ x, y }: Point): boolean =>
    clearOf.every(
      (box) => x >= box.right || x + size.width <= box.left || y >= box.bottom || y + size.height <= box.top,
    );
  const middleOf = ({ x, y }: Point): Point => ({ x: x + size.width / 2, y: y + size.height / 2 });
  if (isClear(corners[0])) return corners[0];
  return minBy(corners.filter(isClear), (corner) => distance(middleOf(corner), at)) ?? corners[0];
}

/** `onCanvas` takes a point of the picture to the canvas. */
export function placeOfField(board: Board, field: Field, onCanvas: (point: Point) => Point): FieldPlace {
  if (field.purpose === 'rename') return { at: onCanvas(stateNamed(board, field.state)!), clearOf: [] };
  const names = 'state' in field ? [field.state] : [field.arrow.from, field.arrow.to];
  const ends = names.flatMap((name) => stateNamed(board, name) ?? []);
  const clearOf = ends.map(({ x, y, rx, ry }) =>
    boxOf([onCanvas({ x: x - rx, y: y - ry }), onCanvas({ x: x + rx, y: y + ry })]),
  );
  const label = 'arrow' in field ? edgeOf(board, field.arrow)?.labelAt : undefined;
  return { at: onCanvas(label ?? ends[0]), clearOf };
}
