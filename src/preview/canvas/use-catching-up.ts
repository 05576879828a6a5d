// The picture cannot foresee an undo as it does a gesture. Keys wait until it has caught up, so that none is lost.

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { KeyPress } from '../key-names';

export interface CatchingUp {
  /** Whether a key that is pressed now has to wait. */
  readonly isBehind: () => boolean;
  readonly hold: (press: KeyPress) => void;
  /** `change` resolves to the version of the text that the picture must reach. */
  readonly waitFor: (change: Promise<{ version?: number } | undefined>) => void;
}

/** `shownVersion` is Infinity while the text is broken, since the picture will not follow it. */
export function useCatchingUp(shownVersion: number, replay: (press: KeyPress) => void): CatchingUp {
  const waiting = useRef({ changes: 0, version: 0, presses: [] as KeyPress[] }).current;
  const [, redraw] = useState({});
  const isOutOfDate = (): boolean => waiting.changes > 0 || waiting.version > 0;
  if (shownVersion >= waiting.version) waiting.version = 0;

  // One key for each render, since a key may depend on the picture that the one before it left.
  useLayoutEffect(() => {
    if (isOutOfDate() || waiting.presses.length === 0) return;
    replay(waiting.presses.shift()!);
    redraw({});
  });

  function waitFor(change: Promise<{ version?: number } | undefined>): void {
    waiting.changes++;
    void change.then((outcome) => {
      waiting.changes--;
      waiting.version = outcome?.version ?? waiting.version;
      redraw({});
    });
  }

  return {
    isBehind: () => isOutOfDate() || waiting.presses.length > 0,
    hold: (press) => void waiting.presses.push(press),
    waitFor,
  };
}
