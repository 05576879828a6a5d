// Where an arrow's label and a state's caption go.

import { minBy } from '../../core/collections';
import {
  boxAt,
  direction,
  distance,
  leftOf,
  rim,
  step,
  type Box,
  type Ellipse,
  type Point,
  type Size,
} from '../geometry';
import type { LabelPlace } from '../layout';
import { pointOn } from './curves';
import { COST, meets, type Arrow, type Parts, type Scene, type Stroke } from './scene';

export interface Spot {
  readonly box: Box;
  readonly cost: number;
}

export interface LabelSpot extends Spot {
  readonly place: LabelPlace;
}

const GAP = 3.5;
/** Places along an arrow, best first. */
const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.88];
const LOOP_SHARES = [0.5, 0.35, 0.65];
/** For a label at the very end of its arrow. */
const OFF_CENTRE_COST = 12;
const WRONG_SIDE_COST = 1;
const INSIDE_ARC_COST = 5;
/** Under the state, then as near to that as may be. */
const CAPTION_SIDES = [270, 305, 235, 90, 55, 125, 0, 180, 330, 210, 30, 150];

/**
 * Beside the middle of its arrow: outside a bend, above a level line, or facing outwards. Or else where it fits.
 * If no spot costs less than `limit`, it gives any that costs at least that.
 */
export function labelSpot(
  scene: Scene,
  arrow: Arrow,
  stroke: Stroke,
  degrees: number,
  size: Size,
  limit = Infinity,
): LabelSpot {
  const isLoop = arrow.from === arrow.to;
  const usual = isLoop ? 90 : usualTurn(scene, stroke, degrees);
  const otherSideCost = degrees === 0 ? WRONG_SIDE_COST : INSIDE_ARC_COST;
  let best: LabelSpot | undefined;
  let toBeat = limit;
  let near: Parts | undefined;
  for (const share of isLoop ? LOOP_SHARES : SHARES) {
    const offCentre = 2 * OFF_CENTRE_COST * Math.abs(share - 0.5);
    if (best && toBeat <= offCentre) break;
    const point = pointOn(stroke.curve, share);
    const heading = direction(pointOn(stroke.curve, share - 0.01), pointOn(stroke.curve, share + 0.01));
    for (const turn of isLoop ? [usual] : [usual, -usual]) {
      let cost = offCentre + (turn === usual ? 0 : otherSideCost);
      if (best && toBeat <= cost) break;
      const box = beside(point, heading + turn, size);
      // The first spot is mostly free. Only a search is worth sorting out what is near.
      if (best) near ??= scene.partsNear(stroke.box, 2 * GAP + size.width + size.height);
      cost += scene.textCost(box, arrow, toBeat, near);
      if (meets(stroke, box)) cost += COST.textOnLine;
      if (!best || cost < toBeat) best = { box, cost, place: { share, isLeft: turn > 0 } };
      toBeat = Math.min(toBeat, cost);
    }
  }
  return best!;
}

/** From the arrow's heading to its label's side: 90 is to the left. */
function usualTurn({ middle }: Scene, { corners }: Stroke, degrees: number): number {
  if (degrees !== 0) return 90 * Math.sign(degrees);
  const start = corners[0];
  const end = corners[corners.length - 1];
  const isLevel = Math.abs(end.y - start.y) <= Math.abs(end.x - start.x) / 3;
  const middleOffset = leftOf(start, end, middle) / distance(start, end);
  if (!isLevel && Math.abs(middleOffset) > 1) return middleOffset > 0 ? -90 : 90;
  const heading = Math.round(direction(start, end));
  return heading > -90 && heading <= 90 ? 90 : -90;
}

export function usualCaptionBox(state: Ellipse, size: Size): Box {
  return captionBox(state, CAPTION_SIDES[0], size);
}

export function captionSpot(scene: Scene, state: Ellipse, size: Size): Spot {
  const spots = CAPTION_SIDES.map((side, rank) => {
    const box = captionBox(state, side, size);
    return { box, cost: rank + scene.textCost(box, undefined) };
  });
  return minBy(spots, ({ cost }) => cost)!;
}

/** A caption on a slant has its nearest corner there, which leaves room for an arrow straight down. */
function captionBox(state: Ellipse, side: number, size: Size): Box {
  const anchor = step(rim(state, side), side, GAP);
  const sign = (offset: number): number => Math.sign(Math.round(offset));
  const x = anchor.x + (sign(anchor.x - state.x) * size.width) / 2;
  const y = anchor.y + (sign(anchor.y - state.y) * size.height) / 2;
  return boxAt({ x, y }, size);
}

/** The box that just clears a line through the point, on the side that `degrees` points to. */
function beside(point: Point, degrees: number, size: Size): Box {
  const normal = step({ x: 0, y: 0 }, degrees, 1);
  // Sliding along the line keeps a wide label's near corner, and not its middle, by the point.
  const lean = (part: number): number => Math.max(-1, Math.min(1, 3 * part));
  const x = point.x + GAP * normal.x + (lean(normal.x) * size.width) / 2;
  const y = point.y + GAP * normal.y + (lean(normal.y) * size.height) / 2;
  const needed = (Math.abs(normal.x) * size.width + Math.abs(normal.y) * size.height) / 2 + GAP;
  const shortfall = needed - ((x - point.x) * normal.x + (y - point.y) * normal.y);
  return boxAt(step({ x, y }, degrees, shortfall), size);
}
