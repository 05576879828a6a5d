// Finds a symmetry of the links, such as the one that swapping 0 and 1 often gives.

import { otherEnd, type Graph } from './graph';

/** There may be exponentially many dead ends. */
const MOST_STEPS = 400;

/** For each state, its mirror image, which may be itself. The start is its own. Undefined if all would be. */
export function mirrorOf({ size, order, linksAt }: Graph): number[] | undefined {
  const neighbours = linksAt.map(
    (links, state) => new Set(links.filter(({ isFaint }) => !isFaint).map((link) => otherEnd(link, state))),
  );
  const images = new Map([[order[0], order[0]]]);
  const fits = (state: number, image: number): boolean =>
    [...neighbours[state]].every((other) => !images.has(other) || neighbours[image].has(images.get(other)!));
  let steps = 0;

  function extend(): boolean {
    const state = order.find((other) => !images.has(other));
    if (state === undefined) return order.some((other) => images.get(other) !== other);
    const others = order.filter((other) => other !== state && !images.has(other));
    for (const image of [...others, state]) {
      if (neighbours[image].size !== neighbours[state].size) continue;
      if (++steps > MOST_STEPS) return false;
      images.set(state, image).set(image, state);
      if (fits(state, image) && fits(image, state) && extend()) return true;
      images.delete(state);
      images.delete(image);
    }
    return false;
  }
  return extend() ? Array.from({ length: size }, (_, state) => images.get(state) ?? state) : undefined;
}
