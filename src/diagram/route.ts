// Draws the arrows, labels and captions between states that have their places. Every picture comes from here, and
// depends on nothing but the diagram and those places, so pinning states where they are changes nothing.

import { edgeKey, trapOf, type Diagram } from './diagram';
import {
  boxOf,
  centreOf,
  direction,
  distance,
  leftOf,
  rounded,
  shareAlong,
  type Box,
  type Ellipse,
  type Point,
  type Size,
} from './geometry';
import type { Layout, PlacedEdge, PlacedState } from './layout';
import { drawArrows, type RoutedArrow } from './routing/arrows';
import { arc, bisect, pointOn, withoutHead } from './routing/curves';
import { placeNotes } from './routing/notes';
import { Scene } from './routing/scene';
import { captionSpot, labelSpot, usualCaptionBox } from './routing/texts';
import { captionOf, captionSize, labelOf, remarkOf, shapeOf, unitOf } from './sizes';

const MARGIN = 14;
const WIDEST_BEND = 90;
/** For an arc that is not one of a pair. */
const BEND_COST = 3;

/** The picture of a diagram whose states all have `at`. */
export function route(diagram: Diagram, unit = unitOf(diagram)): Layout {
  const places = diagram.states.map(({ at }) => at ?? { x: 0, y: 0 });
  const { scene, arrows, captions } = drawn(diagram, places, unit);
  const states = diagram.states.map((state, index): PlacedState => {
    const { hint, remark } = captions[index];
    return {
      ...state,
      ...scene.states[index],
      at: places[index],
      lines: shapeOf(state.name).lines,
      caption: hint && { text: captionOf(state)!, ...rounded(centreOf(scene.captions[hint.slot]!)) },
      sticky: remark && {
        text: state.remark!,
        lines: remarkOf(state.remark!).lines,
        box: scene.captions[remark.slot]!,
      },
    };
  });
  const edges = diagram.edges.map((edge, index): PlacedEdge => {
    const { stroke, label, labelPlace, degrees, isFaint } = arrows[index];
    return {
      ...edge,
      degrees: degrees!,
      curve: withoutHead(stroke!.curve).map(rounded),
      tip: rounded(stroke!.curve.at(-1)!),
      labelAt: rounded(centreOf(label!)),
      labelPlace: labelPlace!,
      lines: labelOf(edge.label).lines,
      isFaint,
    };
  });
  const notes = diagram.notes && placeNotes(scene, diagram.notes, unit, extentOf(scene));
  return { unit, ...frameOf(extentOf(scene)), states, edges, notes };
}

export interface Flaws {
  /** The cost of crossings, bends, and whatever is covered. */
  readonly flaws: number;
  /** How many labels have another arrow or label close by. */
  readonly crowded: number;
}

/** Those of that picture, with the states at these places. */
export function flawsOf(diagram: Diagram, places: readonly Point[], unit: number): Flaws {
  const { scene, arrows } = drawn(diagram, places, unit);
  let cost = 0;
  for (const arrow of arrows) {
    const isBent = arrow.degrees !== 0 && arrow.from !== arrow.to && !arrow.twin;
    // Most of a line's flaws are shared with another line, which counts them too.
    cost += scene.lineCost(arrow, arrow.stroke!) / 2 + scene.textCost(arrow.label!, arrow) + (isBent ? BEND_COST : 0);
  }
  return { flaws: cost, crowded: arrows.filter((arrow) => scene.isCrowded(arrow)).length };
}

/**
 * The bend, in whole degrees, at which the arrow between two states passes through a point, or comes nearest to it.
 * For a loop, it is the side that faces the point. All are in pixels.
 */
export function bendThrough(from: Ellipse, to: Ellipse, through: Point): number {
  if (distance(from, to) === 0) return (Math.round(direction(from, through)) + 360) % 360;
  const along = shareAlong(from, to, through);
  const bend = bisect(-WIDEST_BEND, WIDEST_BEND, (degrees) => {
    const curve = arc(from, to, degrees);
    const abreast = bisect(0, 1, (share) => shareAlong(from, to, pointOn(curve, share)) < along);
    return leftOf(from, to, pointOn(curve, abreast)) < leftOf(from, to, through);
  });
  return Math.round(bend) + 0;
}

/** A text beside a state. Its box is `scene.captions[slot]`. */
interface Caption {
  readonly slot: number;
  readonly state: Ellipse;
  readonly size: Size;
}

interface Drawing {
  readonly scene: Scene;
  readonly arrows: readonly RoutedArrow[];
  /** By state: its author's caption, and FSA's own. */
  readonly captions: readonly { readonly remark?: Caption; readonly hint?: Caption }[];
}

function drawn(diagram: Diagram, places: readonly Point[], unit: number): Drawing {
  const ellipses = diagram.states.map(({ name }, index): Ellipse => {
    const { rx, ry } = shapeOf(name);
    return { x: places[index].x * unit, y: places[index].y * unit, rx, ry };
  });
  const starts = diagram.states.flatMap(({ start }, index) => (start ? [index] : []));
  const arrows = arrowsOf(diagram);
  const scene = new Scene(ellipses, starts, arrows);
  function addCaption(state: Ellipse, size: Size): Caption {
    scene.captions.push(usualCaptionBox(state, size));
    return { slot: scene.captions.length - 1, state, size };
  }
  const captions = diagram.states.map((state, index) => {
    const hint = captionOf(state);
    return {
      hint: hint ? addCaption(ellipses[index], captionSize(hint)) : undefined,
      remark: state.remark ? addCaption(ellipses[index], remarkOf(state.remark)) : undefined,
    };
  });

  drawArrows(scene, arrows);
  // Texts make way for the lines that were drawn after them, and a hint for its state's own caption.
  for (const { slot, state, size } of captions.flatMap(({ hint, remark }) => [hint ?? [], remark ?? []].flat())) {
    scene.captions[slot] = undefined;
    scene.captions[slot] = captionSpot(scene, state, size).box;
  }
  for (const arrow of arrows) {
    const { box, place } = labelSpot(scene, arrow, arrow.stroke!, arrow.degrees!, arrow.size);
    arrow.label = box;
    arrow.labelPlace = place;
  }
  return { scene, arrows, captions };
}

function arrowsOf({ states, edges }: Diagram): RoutedArrow[] {
  const indexOf = new Map(states.map(({ id }, index) => [id, index]));
  const trap = trapOf(states)?.id;
  const arrows = edges.map(({ from, to, label, bend }): RoutedArrow => ({
    from: indexOf.get(from)!,
    to: indexOf.get(to)!,
    isFaint: to === trap,
    size: labelOf(label),
    bend,
    twin: undefined,
    degrees: undefined,
    stroke: undefined,
    label: undefined,
    labelPlace: undefined,
  }));
  const byEnds = new Map(arrows.map((arrow) => [edgeKey(arrow), arrow]));
  for (const arrow of arrows) {
    if (arrow.from !== arrow.to) arrow.twin = byEnds.get(edgeKey({ from: arrow.to, to: arrow.from }));
  }
  return arrows;
}

function extentOf(scene: Scene): Box {
  const boxes: Box[] = [
    ...scene.stateBoxes,
    ...scene.startArrows,
    ...scene.captions.flatMap((box) => box ?? []),
    ...scene.arrows.flatMap(({ stroke, label }) => [stroke!.box, label!]),
  ];
  const corners = boxes.flatMap(({ left, top, right, bottom }) => [
    { x: left, y: top },
    { x: right, y: bottom },
  ]);
  return boxOf(corners.length > 0 ? corners : [{ x: 0, y: 0 }]);
}

function frameOf(box: Box): Pick<Layout, 'left' | 'top' | 'width' | 'height'> {
  const left = Math.floor(box.left - MARGIN);
  const top = Math.floor(box.top - MARGIN);
  return { left, top, width: Math.ceil(box.right + MARGIN) - left, height: Math.ceil(box.bottom + MARGIN) - top };
}
