import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Point, Size } from '../../diagram/geometry';

/** Places a box in its parent, once both their sizes are known. */
export function useFloating<Box extends HTMLElement>(
  cornerFor: (size: Size, view: Size) => Point,
): RefObject<Box | null> {
  const box = useRef<Box>(null);
  useLayoutEffect(() => {
    const { offsetWidth, offsetHeight, parentElement, style } = box.current!;
    const view = { width: parentElement!.clientWidth, height: parentElement!.clientHeight };
    const { x, y } = cornerFor({ width: offsetWidth, height: offsetHeight }, view);
    style.left = `${x}px`;
    style.top = `${y}px`;
  });
  return box;
}
