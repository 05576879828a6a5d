import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/**
 * For a box that scrolls to its `.current` element whenever an occasion changes.
 * `scrollIntoView` would scroll the panel too, and take the stepper from under the pointer.
 */
export function useCurrentInView<Box extends HTMLElement>(occasions: readonly unknown[]): RefObject<Box | null> {
  const box = useRef<Box>(null);
  useEffect(() => {
    const inner = box.current?.querySelector('.current')?.getBoundingClientRect();
    if (!inner) return;
    const outer = box.current!.getBoundingClientRect();
    const toCentre = (start: 'left' | 'top', size: 'width' | 'height'): number =>
      inner[size] < outer[size] ? inner[start] + inner[size] / 2 - (outer[start] + outer[size] / 2) : 0;
    box.current!.scrollBy(toCentre('left', 'width'), toCentre('top', 'height'));
  }, occasions);
  return box;
}
