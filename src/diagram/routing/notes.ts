// Where an author's notes go. They come last, and make way for everything else.

import { range } from '../../core/collections';
import type { Note } from '../../core/remarks';
import { boxAt, step, type Box, type Point, type Size } from '../geometry';
import type { PlacedNote } from '../layout';
import { noteOf } from '../sizes';
import type { Scene } from './scene';

const GAP = 8;
/** For each pixel between a note and the place that its author gave it. */
const SHIFT_COST = 0.1;
const SHIFTS = range(16).map((rank) => Math.round(6 * 1.35 ** rank));
/** Upwards first, where a note reads as a heading. */
const SIDES = [90, 270, 0, 180, 45, 135, 315, 225];
/** Each note looks at all before it, so later ones stay where they were put. */
const MOST_NOTES_SHIFTED = 50;

/** Adds the notes to the scene. Those without a place go under `drawn`, the box round the rest. */
export function placeNotes(scene: Scene, notes: readonly Note[], unit: number, drawn: Box): PlacedNote[] {
  let nextRow = drawn.bottom + 2 * GAP;
  return notes.map((note, index) => {
    const { lines, ...size } = noteOf(note.text);
    const corner = note.at ? { x: note.at.x * unit, y: note.at.y * unit } : { x: drawn.left, y: nextRow };
    if (!note.at) nextRow += size.height + GAP;
    const box = index < MOST_NOTES_SHIFTED ? freeBoxNear(scene, corner, size) : boxFrom(corner, size);
    scene.captions.push(box);
    return { ...note, lines, box };
  });
}

function freeBoxNear(scene: Scene, corner: Point, size: Size): Box {
  let best = boxFrom(corner, size);
  let least = scene.textCost(best, undefined);
  for (const shift of SHIFTS) {
    const shiftCost = SHIFT_COST * shift;
    if (least <= shiftCost) break;
    for (const side of SIDES) {
      const box = boxFrom(step(corner, side, shift), size);
      const cost = shiftCost + scene.textCost(box, undefined, least - shiftCost);
      if (cost >= least) continue;
      best = box;
      least = cost;
    }
  }
  return best;
}

function boxFrom({ x, y }: Point, size: Size): Box {
  return boxAt({ x: Math.round(x) + size.width / 2, y: Math.round(y) + size.height / 2 }, size);
}
