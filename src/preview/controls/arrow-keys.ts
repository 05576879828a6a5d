const ARROW_STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** Makes a group one tab stop. Returns the element that took the focus, if the key was an arrow. */
export function moveFocusWithArrows(event: KeyboardEvent, selector: string): HTMLElement | undefined {
  const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(selector)];
  const step = ARROW_STEPS[event.key];
  const index = items.indexOf(event.target as HTMLElement);
  if (step === undefined || index < 0) return undefined;
  event.preventDefault();
  event.stopPropagation();
  const next = items[(index + step + items.length) % items.length];
  next.focus();
  return next;
}
