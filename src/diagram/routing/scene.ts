// What has been drawn so far, and what it would cost to draw a line or a text among it.

import {
  between,
  boxAt,
  boxesMeet,
  boxOf,
  centreOf,
  distance,
  distanceToBox,
  distanceToSegment,
  segmentMeetsBox,
  segmentsCross,
  type Box,
  type Ellipse,
  type Point,
} from '../geometry';
import { START_ARROW_LENGTH } from '../sizes';
import { flatten, type Curve } from './curves';

/** The price of each flaw. A picture's score takes half of what each line pays. */
export const COST = {
  throughState: 1000,
  /** For each pixel short of `CLEARANCE`. */
  nearState: 1.5,
  crossing: 10,
  faintCrossing: 4,
  coveredHead: 40,
  /** The rim of a trap may have no room for all its arrowheads. */
  coveredFaintHead: 10,
  sharedTail: 6,
  onStartArrow: 60,
  textOnState: 100,
  textOnText: 60,
  textOnLine: 40,
  /** A label that is not clearly nearer its own arrow might be read as another's. */
  doubtfulLabel: 24,
  /** A text that nearly touches a label or a line might be read as part of it. */
  textNearOther: 8,
  /** What a line pays for running over a text that can still move away. */
  displacedText: 5,
};

const CLEARANCE = 14;
/** A line nearer than this to a state seems to touch it. */
const TOUCHING = 3;
const HEAD_ROOM = 6.5;
const TAIL_ROOM = 4;
const TEXT_ROOM = 5;
/** From a label to every arrow but its own, which is less than half as far. */
const LABEL_ROOM = 9;
/** With this much, a label is read at a glance. */
const EASY_ROOM = 14;

/** An arrow's line, from rim to rim. */
export interface Stroke {
  readonly curve: Curve;
  readonly corners: readonly Point[];
  readonly box: Box;
  /** Near the wide end of its arrowhead. */
  readonly head: Point;
}

/** An edge, with the line and label that it has for now. States are by index. */
export interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly isFaint: boolean;
  stroke?: Stroke;
  label?: Box;
}

export function strokeOf(curve: Curve): Stroke {
  const corners = flatten(curve);
  const tip = corners[corners.length - 1];
  const before = corners[corners.length - 2];
  const head = between(tip, before, 7 / (distance(tip, before) || 1));
  return { curve, corners, box: boxOf(corners), head };
}

export type Parts = Pick<Scene, 'states' | 'arrows'>;

export class Scene {
  /** Every text that is no arrow's label. One that is being moved is undefined. */
  readonly captions: (Box | undefined)[] = [];
  readonly stateBoxes: readonly Box[];
  readonly startArrows: readonly Box[];
  readonly middle: Point;

  constructor(
    readonly states: readonly Ellipse[],
    starts: readonly number[],
    readonly arrows: readonly Arrow[],
  ) {
    this.middle = centreOf(boxOf(states));
    this.stateBoxes = states.map((state) => boxAt(state, { width: 2 * state.rx, height: 2 * state.ry }));
    this.startArrows = starts.map((start) => {
      const { x, y, rx } = states[start];
      return { left: x - rx - START_ARROW_LENGTH, top: y - 4, right: x - rx, bottom: y + 4 };
    });
  }

  /** The first state, other than its own, that the line touches. */
  stateInTheWay(arrow: Arrow, stroke: Stroke, room = TOUCHING): Ellipse | undefined {
    return this.states.find((_, state) => this.gap(arrow, stroke, state) < room);
  }

  /** It stops adding up at `limit`. */
  lineCost(arrow: Arrow, stroke: Stroke, limit = Infinity): number {
    let cost = 0;
    for (let state = 0; state < this.states.length && cost < limit; state++) {
      const gap = this.gap(arrow, stroke, state);
      if (gap < TOUCHING) cost += COST.throughState;
      else if (gap < CLEARANCE) cost += COST.nearState * (CLEARANCE - gap);
    }
    for (const box of this.startArrows) if (meets(stroke, box, 2)) cost += COST.onStartArrow;
    const captionCost = arrow.from === arrow.to ? COST.textOnLine : COST.displacedText;
    for (const box of this.captions) if (box && meets(stroke, box)) cost += captionCost;
    for (const other of this.arrows) {
      if (cost >= limit) break;
      if (other === arrow || !other.stroke) continue;
      if (boxesMeet(stroke.box, other.stroke.box, HEAD_ROOM)) cost += clashCost(arrow, stroke, other, other.stroke);
      if (other.label && meets(stroke, other.label, 2)) {
        cost += other.from === other.to ? COST.crossing : COST.displacedText;
      }
    }
    return cost;
  }

  /** All that can matter to a label within `reach` of the box. */
  partsNear(box: Box, reach: number): Parts {
    const margin = reach + LABEL_ROOM;
    const isNear = (other: Box | undefined): boolean => other !== undefined && boxesMeet(box, other, margin);
    return {
      states: this.states.filter((_, state) => isNear(this.stateBoxes[state])),
      arrows: this.arrows.filter(({ stroke, label }) => isNear(stroke?.box) || isNear(label)),
    };
  }

  /** For the label of `owner`, or else for a caption. It stops adding up at `limit`. */
  textCost(box: Box, owner: Arrow | undefined, limit = Infinity, among: Parts = this): number {
    let cost = 0;
    for (const state of among.states) if (covers(box, state)) cost += COST.textOnState;
    for (const other of this.startArrows) if (boxesMeet(box, other)) cost += COST.textOnText;
    for (const other of this.captions) if (other && boxesMeet(box, other)) cost += COST.textOnText;
    const room = owner ? LABEL_ROOM : TEXT_ROOM;
    for (const other of among.arrows) {
      if (cost >= limit) break;
      if (other === owner) continue;
      if (other.label && boxesMeet(box, other.label, TEXT_ROOM)) {
        cost += boxesMeet(box, other.label, 1) ? COST.textOnText : COST.textNearOther;
      }
      if (other.stroke && meets(other.stroke, box, room)) cost += textByLineCost(box, other.stroke, owner);
    }
    return cost;
  }

  /** Whether another arrow has its line or label so near to this one's label that it takes a second look. */
  isCrowded(owner: Arrow): boolean {
    const box = owner.label!;
    const isNear = ({ stroke, label }: Arrow): boolean =>
      boxesMeet(box, label!, LABEL_ROOM) || (meets(stroke!, box, EASY_ROOM) && isWithin(stroke!, box, EASY_ROOM));
    return this.arrows.some((other) => other !== owner && isNear(other));
  }

  /** From the line to a state's outline, erring low. Its own states, and those far off, count as clear. */
  private gap({ from, to }: Arrow, { box, corners }: Stroke, state: number): number {
    if (state === from || state === to || !boxesMeet(box, this.stateBoxes[state], CLEARANCE)) return Infinity;
    const ellipse = this.states[state];
    const stretch = ellipse.rx / ellipse.ry;
    return (distanceToLine(ellipse, corners, stretch) - ellipse.rx) / stretch;
  }
}

function clashCost(arrow: Arrow, stroke: Stroke, other: Arrow, otherStroke: Stroke): number {
  const crossing = arrow.isFaint || other.isFaint ? COST.faintCrossing : COST.crossing;
  let cost = crossing * crossingsOf(stroke, otherStroke);
  if (coversHead(stroke, otherStroke.head) || coversHead(otherStroke, stroke.head)) {
    cost += arrow.isFaint && other.isFaint ? COST.coveredFaintHead : COST.coveredHead;
  }
  if (distance(stroke.corners[0], otherStroke.corners[0]) < TAIL_ROOM) cost += COST.sharedTail;
  return cost;
}

function textByLineCost(box: Box, stroke: Stroke, owner: Arrow | undefined): number {
  const isOnHead = segmentMeetsBox(stroke.head, stroke.head, box, 3);
  if (isOnHead || meets(stroke, box, 0.5)) return COST.textOnLine;
  if (!owner) return COST.textNearOther;
  return isWithin(stroke, box, LABEL_ROOM) ? COST.doubtfulLabel : 0;
}

/** Unlike `meets`, it measures round the corners of the box. */
function isWithin({ corners }: Stroke, box: Box, room: number): boolean {
  for (let index = 1; index < corners.length; index++) {
    const from = corners[index - 1];
    const to = corners[index];
    if (segmentMeetsBox(from, to, box, room) && distanceToBox(from, to, box) < room) return true;
  }
  return false;
}

function crossingsOf({ corners }: Stroke, other: Stroke): number {
  let count = 0;
  for (let index = 1; index < corners.length; index++) {
    const from = corners[index - 1];
    const to = corners[index];
    if (!segmentMeetsBox(from, to, other.box)) continue;
    for (let next = 1; next < other.corners.length; next++) {
      if (segmentsCross(from, to, other.corners[next - 1], other.corners[next])) count++;
    }
  }
  return count;
}

function coversHead({ box, corners }: Stroke, head: Point): boolean {
  return segmentMeetsBox(head, head, box, HEAD_ROOM) && distanceToLine(head, corners) < HEAD_ROOM;
}

function distanceToLine(point: Point, corners: readonly Point[], stretch = 1): number {
  let least = Infinity;
  for (let index = 1; index < corners.length; index++) {
    least = Math.min(least, distanceToSegment(point, corners[index - 1], corners[index], stretch));
  }
  return least;
}

export function meets({ box, corners }: Stroke, other: Box, margin = 0): boolean {
  if (!boxesMeet(box, other, margin)) return false;
  for (let index = 1; index < corners.length; index++) {
    if (segmentMeetsBox(corners[index - 1], corners[index], other, margin)) return true;
  }
  return false;
}

function covers(box: Box, { x, y, rx, ry }: Ellipse): boolean {
  if (box.left >= x + rx || box.right <= x - rx || box.top >= y + ry || box.bottom <= y - ry) return false;
  const dx = Math.max(box.left - x, 0, x - box.right);
  const dy = Math.max(box.top - y, 0, y - box.bottom);
  return (dx / (rx + 1)) ** 2 + (dy / (ry + 1)) ** 2 < 1;
}
