// Where a node is, in centimetres, with y growing upwards.

import type { Point } from '../../diagram/geometry';

const CM_PER_UNIT: Record<string, number | undefined> = {
  '': 1,
  cm: 1,
  mm: 0.1,
  in: 2.54,
  pt: 0.035,
  bp: 0.035,
  em: 0.35,
};
const USUAL_DISTANCE = 2;
const RELATIVE = /^((?:above|below)?\s?(?:left|right)?)(?: of=|=.*?\bof )(.+)$/;

function lengthOf(text: string): number {
  const [, number, unit] = /^([-+]?[\d.]+)\s*([a-z]*)$/.exec(text.trim()) ?? [];
  return Number(number) * (CM_PER_UNIT[unit] ?? NaN);
}

/** `(1, 2cm)` or `(90:2)`. */
export function pointAt(coordinates: string): Point | undefined {
  const [first, second] = coordinates.split(/[,:]/).map(lengthOf);
  if (!Number.isFinite(first) || !Number.isFinite(second)) return undefined;
  const angle = (first * Math.PI) / 180;
  return coordinates.includes(':')
    ? { x: second * Math.cos(angle), y: second * Math.sin(angle) }
    : { x: first, y: second };
}

/** By `right of=p` or `right=of p`, which keep their direction but not their distance. With neither, the origin. */
export function pointBeside(
  options: readonly string[],
  pointOf: (name: string) => Point | undefined,
): Point | undefined {
  const relative = options.map((option) => RELATIVE.exec(option)).find((match) => match?.[1]);
  if (!relative) return { x: 0, y: 0 };
  const [, direction, name] = relative;
  const anchor = pointOf(name.trim());
  const step = (towards: string, away: string): number =>
    USUAL_DISTANCE * (Number(direction.includes(towards)) - Number(direction.includes(away)));
  return anchor && { x: anchor.x + step('right', 'left'), y: anchor.y + step('above', 'below') };
}
