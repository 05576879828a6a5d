import { minBy } from '../core/collections';
import { distance, samplesOf, type Box, type Point } from './geometry';

const GAP = 2;
/** How far a label may slide along its edge to find room. */
const REACH = 40;

/**
 * Graphviz may leave the label of a slanted edge nearer to a neighbour than to that edge.
 * This draws each label up to its own edge, at the nearest spot that no line, state or other label takes.
 */
export function placeLabels(
  labels: readonly Box[],
  curves: readonly (readonly Point[])[],
  states: readonly Box[],
): Point[] {
  const samples = curves.map(samplesOf);
  const lines = samples.flat();
  const placed = [...labels];
  labels.forEach((label, index) => {
    const { width, height } = label;
    const isNear = ({ x, y }: Point): boolean =>
      Math.abs(x - label.x) < width + 2 * REACH && Math.abs(y - label.y) < height + 2 * REACH;
    const boxes = [...states, ...placed.filter((_, other) => other !== index)];
    const obstacles = [...lines.filter(isNear).map((point) => ({ ...point, width: 0, height: 0 })), ...boxes];
    const isFree = ({ x, y }: Point): boolean =>
      obstacles.every(
        (box) => 2 * Math.abs(box.x - x) > width + box.width || 2 * Math.abs(box.y - y) > height + box.height - GAP,
      );
    const spots = samples[index]
      .slice(1)
      .flatMap((point, previous) =>
        distance(point, label) < REACH + width / 2 ? [beside(samples[index][previous], point, label)] : [],
      );
    const best = minBy(spots.filter(isFree), (spot) => distance(spot, label));
    if (best) placed[index] = { ...label, ...best };
  });
  return placed;
}

/** Where the label just clears the line through two points, on the side where it is now. */
function beside(from: Point, to: Point, label: Box): Point {
  const length = distance(from, to) || 1;
  const dx = (from.y - to.y) / length;
  const dy = (to.x - from.x) / length;
  const side = Math.sign((label.x - to.x) * dx + (label.y - to.y) * dy) || 1;
  const clearance = side * ((Math.abs(dx) * label.width + Math.abs(dy) * label.height) / 2 + GAP);
  return { x: to.x + dx * clearance, y: to.y + dy * clearance };
}
