import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** For a field that takes the focus when it appears or `occasion` changes, if the user is in the preview. */
export function useFieldFocus<Field extends HTMLElement>(occasion?: unknown): RefObject<Field | null> {
  const field = useRef<Field>(null);
  useEffect(() => {
    // Someone who types in the editor, or walks along the tabs with the arrow keys, must be able to go on.
    const isWalkingTabs = document.activeElement?.matches('[role=tab]:focus-visible');
    if (document.hasFocus() && !isWalkingTabs) field.current?.focus();
  }, [occasion]);
  return field;
}
