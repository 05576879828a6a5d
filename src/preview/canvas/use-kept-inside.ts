import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Point } from '../../diagram/geometry';

const MARGIN = 4;
/** From the top of a field's box to the middle of its text. */
const HALF_LINE = 17;

/** Places a floating box at a point of its parent, or as near to it as fits. */
export function useKeptInside<Box extends HTMLElement>(at: Point, anchor: 'corner' | 'centred'): RefObject<Box | null> {
  const box = useRef<Box>(null);
  useLayoutEffect(() => {
    const { offsetWidth, offsetHeight, parentElement, style } = box.current!;
    const { clientWidth, clientHeight } = parentElement!;
    const wanted = anchor === 'corner' ? at : { x: at.x - offsetWidth / 2, y: at.y - HALF_LINE };
    style.left = `${Math.max(MARGIN, Math.min(wanted.x, clientWidth - offsetWidth - MARGIN))}px`;
    style.top = `${Math.max(MARGIN, Math.min(wanted.y, clientHeight - offsetHeight - MARGIN))}px`;
  });
  return box;
}
