// Pictures made without the `automata` library, whose states are plain round nodes.

import type { TikzNode } from './paths';
import type { Picture } from './picture';

export function isRoundOption(option: string): boolean {
  return /^(?:shape=)?(?:circle|ellipse)$/.test(option);
}

/** The same picture, with `state` on each round node that stands for one, and `double` where a ring is added. */
export function withCirclesAsStates(picture: Picture): Picture {
  const circles = picture.nodes.filter(isCircle);
  const nameIn = (point: string): string => point.replace(/\.[a-z ]+$/, '');
  const endsOf = (segments: Picture['segments']): Set<string | undefined> =>
    new Set(segments.flatMap(({ from, to }) => [nameIn(from), nameIn(to)]));
  const joined = endsOf(picture.segments);
  const onLabelledArrow = endsOf(picture.segments.filter(({ labels }) => !labels.every(isBlank)));
  // A blank circle with only blank arrows is the dot that a start arrow leaves from.
  const states = new Set(circles.filter((node) => (isBlank(node.text) ? onLabelledArrow.has(node.name) : node.name)));
  const rings = circles.filter((node) => !states.has(node) && !joined.has(node.name));
  const centres = [...picture.circleCentres, ...rings.flatMap(({ at }) => at ?? [])];
  const ringed = new Set<string | undefined>(centres.map(placeOf));
  const asState = (node: TikzNode): TikzNode => {
    const hasRing = [node.name, node.at].some((place) => place !== undefined && ringed.has(placeOf(place)));
    return { ...node, options: [...node.options, 'state', ...(hasRing ? ['double'] : [])] };
  };
  return { ...picture, nodes: picture.nodes.map((node) => (states.has(node) ? asState(node) : node)) };
}

function isCircle({ options }: TikzNode): boolean {
  const shape = options.findLast(
    (option) => isRoundOption(option) || /^(?:shape=|rectangle$|coordinate$)/.test(option),
  );
  const isPainted = (paint: RegExp): boolean =>
    !(options.findLast((option) => paint.test(option)) ?? '=none').endsWith('=none');
  return isRoundOption(shape ?? '') && (isPainted(/^draw(?:=|$)/) || isPainted(/^fill(?:=|$)/));
}

function isBlank(text: string): boolean {
  return /^[\s$]*$/.test(text);
}

function placeOf(point: string): string {
  return point.replace(/\s|\.center$/g, '');
}
