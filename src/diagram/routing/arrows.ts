// Chooses each arrow's bend and each loop's side: the cheapest, given what is drawn so far, and then once more.

import { direction, distance, step, type Point, type Size } from '../geometry';
import type { LabelPlace } from '../layout';
import { arc, loop } from './curves';
import { detours } from './detour';
import { COST, strokeOf, type Arrow, type Scene, type Stroke } from './scene';
import { labelSpot, type Spot } from './texts';

export interface RoutedArrow extends Arrow {
  readonly size: Size;
  /** Its author's. */
  readonly bend?: number;
  /** The arrow in the other direction. */
  twin?: RoutedArrow;
  degrees?: number;
  labelPlace?: LabelPlace;
}

interface Option {
  readonly degrees: number;
  /** For its shape alone. */
  readonly cost: number;
}

interface Choice extends Option {
  readonly stroke: Stroke;
  readonly spot: Spot;
}

const BENDS = [10, 20, 30, 40, 50, 60, 75, 90].flatMap((degrees) => [degrees, -degrees]);
/** To the left is cheaper, which puts the moves back of a row under it, away from its loops. */
const sideCost = (degrees: number): number => (degrees < 0 ? 1 : 0);
const BEND_COST = 6;
/** For each pixel by which an arc is longer than the straight line. */
const LONGER_COST = 0.06;
const LOOP_OPTIONS = [90, 270, 0, 180, 45, 135, 315, 225, 70, 110, 250, 290, 20, 160, 340, 200].map(
  (degrees, rank) => ({
    degrees,
    cost: Math.min(rank, 4 + rank / 4),
  }),
);
const UNMIRRORED_COST = 4;
const INWARD_COST = 8;
const DETOUR_COST = 25;
/** Past this many pixels, a pair's arcs are flatter. */
const LONG_PAIR = 190;
/** Past this many arrows, first choices stand. */
const MOST_ARROWS_REVISED = 60;

export function drawArrows(scene: Scene, arrows: readonly RoutedArrow[]): void {
  const lengthOf = ({ from, to }: Arrow): number => distance(scene.states[from], scene.states[to]);
  const ranked = arrows.map((arrow) => ({ arrow, rank: rankOf(scene, arrow), length: Math.round(lengthOf(arrow)) }));
  const order = ranked.sort((a, b) => a.rank - b.rank || a.length - b.length).map(({ arrow }) => arrow);
  for (const arrow of order) draw(scene, arrow);
  if (arrows.length > MOST_ARROWS_REVISED) return;
  for (const arrow of order) draw(scene, arrow);
}

/** Those with the least choice go first: the author's, the straight, the loops, and last those that must bend. */
function rankOf(scene: Scene, arrow: RoutedArrow): number {
  if (arrow.bend !== undefined) return 0;
  if (arrow.from === arrow.to) return 2;
  return scene.stateInTheWay(arrow, strokeAt(scene, arrow, 0)) ? 3 : 1;
}

function draw(scene: Scene, arrow: RoutedArrow): void {
  let best: Choice | undefined;
  function consider({ degrees, cost }: Option, stroke: Stroke): void {
    const limit = best?.cost ?? Infinity;
    const withLine = cost + scene.lineCost(arrow, stroke, limit - cost);
    if (withLine >= limit) return;
    const spot = labelSpot(scene, arrow, stroke, degrees, arrow.size, limit - withLine);
    if (spot.cost < limit - withLine) best = { degrees, stroke, spot, cost: withLine + spot.cost };
  }

  for (const option of optionsOf(scene, arrow)) {
    if (best && best.cost <= option.cost) break;
    consider(option, strokeAt(scene, arrow, option.degrees));
  }
  const mayWind = arrow.bend === undefined && arrow.from !== arrow.to;
  if (mayWind && best!.cost >= COST.throughState) {
    for (const stroke of detours(scene, arrow, strokeAt(scene, arrow, 0))) {
      consider({ degrees: departure(scene, arrow, stroke), cost: DETOUR_COST }, stroke);
    }
  }
  arrow.degrees = best!.degrees;
  arrow.stroke = best!.stroke;
  arrow.label = best!.spot.box;
}

function optionsOf(scene: Scene, { from, to, bend, twin }: RoutedArrow): readonly Option[] {
  const { states } = scene;
  if (bend !== undefined) return [{ degrees: bend, cost: 0 }];
  if (from === to) return loopOptions(scene, from);
  const length = distance(states[from], states[to]);
  if (!twin) return singleOptions(length);
  const usual = length > LONG_PAIR ? 15 : 20;
  const bends = new Set([usual, twin.degrees ?? usual, 0, ...BENDS]);
  const costOf = (degrees: number): number => {
    const isMirrored = degrees === (twin.degrees ?? degrees) && degrees !== 0;
    return Math.abs(Math.abs(degrees) - usual) / 10 + sideCost(degrees) + (isMirrored ? 0 : UNMIRRORED_COST);
  };
  return cheapestFirst(Array.from(bends, (degrees) => ({ degrees, cost: costOf(degrees) })));
}

function singleOptions(length: number): Option[] {
  const bent = BENDS.map((degrees) => {
    const radians = (degrees * Math.PI) / 180;
    const longer = length * (radians / Math.sin(radians) - 1);
    return {
      degrees,
      cost: BEND_COST + Math.max(20, Math.abs(degrees)) / 15 + LONGER_COST * longer + sideCost(degrees),
    };
  });
  return cheapestFirst([{ degrees: 0, cost: 0 }, ...bent]);
}

/** Above if may be, but not facing its state's neighbours, which would put it inside a polygon or a grid. */
function loopOptions({ states, arrows }: Scene, state: number): Option[] {
  const neighbours = new Set<number>();
  for (const { from, to, isFaint } of arrows) {
    if (to === state) neighbours.add(from);
    else if (from === state && !isFaint) neighbours.add(to);
  }
  neighbours.delete(state);
  let pull: Point = states[state];
  for (const other of neighbours) pull = step(pull, direction(states[state], states[other]), 1);
  if (distance(states[state], pull) < 0.1) return LOOP_OPTIONS;
  const inward = direction(states[state], pull);
  const facing = (side: number): number => Math.max(0, Math.cos(((side - inward) * Math.PI) / 180) - 0.01);
  return cheapestFirst(
    LOOP_OPTIONS.map(({ degrees, cost }) => ({ degrees, cost: cost + INWARD_COST * facing(degrees) })),
  );
}

function cheapestFirst(options: Option[]): Option[] {
  return options.sort((a, b) => a.cost - b.cost);
}

function strokeAt({ states }: Scene, { from, to }: Arrow, degrees: number): Stroke {
  return strokeOf(from === to ? loop(states[from], degrees) : arc(states[from], states[to], degrees));
}

/** The bend of the arc that leaves its state as this line does. */
function departure({ states }: Scene, { from, to }: Arrow, { corners }: Stroke): number {
  const turn = direction(states[from], corners[0]) - direction(states[from], states[to]);
  return Math.round(((turn + 540) % 360) - 180);
}
