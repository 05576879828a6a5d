// Whatever draws the automata tells the Export menu what they are, so that the menu never works that out by itself.

import { useLayoutEffect, useState } from 'preact/hooks';
import type { Exhibit } from '../../protocol/queries';
import { useSession } from '../session';
import { withTrapHidden } from './exhibits';

let onShow: readonly Exhibit[] = [];
let listener: ((exhibits: readonly Exhibit[]) => void) | undefined;

/** For the one component on the page that has the automata. */
export function useShowing(exhibits: readonly Exhibit[]): void {
  const { hidesTrap } = useSession().session;
  useLayoutEffect(() => {
    onShow = hidesTrap ? exhibits.map(withTrapHidden) : exhibits;
    listener?.(onShow);
  });
}

export function exhibitsOnShow(): readonly Exhibit[] {
  return onShow;
}

export function useExhibits(): readonly Exhibit[] {
  const [exhibits, setExhibits] = useState(onShow);
  useLayoutEffect(() => {
    listener = setExhibits;
    setExhibits(onShow);
    return () => {
      listener = undefined;
    };
  }, []);
  return exhibits;
}
