import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { arrange, type Arrangement } from '../../diagram/arrange';
import { isDrawable, type Diagram } from '../../diagram/diagram';
import type { Layout } from '../../diagram/layout';
import { recordPlaces } from '../export/shown-places';
import { graphviz, knownLayout } from './layout-client';
import { PictureMemory } from './picture-memory';

/** The search for a better picture waits this long, so that it delays no key press. */
const REVIEW_DELAY_MS = 200;

/**
 * The diagram's picture. While `key` stays the same, each diagram is taken as an edit of the last, whose states hold
 * still. While Graphviz lays out a large one, the last picture stays.
 */
export function useLayout(diagram: Diagram, key: string): { layout?: Layout; isCurrent: boolean; problem?: string } {
  const last = useRef<Layout>(undefined);
  const memory = useMemo(() => new PictureMemory(), [key]);
  const before = useMemo(() => memory.pictureBefore(diagram), [diagram, memory]);
  const [answer, setAnswer] = useState<{ dot: string; failure?: string }>();
  const canDraw = isDrawable(diagram);
  const [reviewed, setReviewed] = useState<Diagram>();
  const isHurried = reviewed !== diagram;
  const { layout, dot, isProvisional } = useMemo(
    (): Arrangement => (canDraw ? arrange(diagram, { before, isHurried, answerTo: knownLayout }) : {}),
    [diagram, before, isHurried, answer],
  );

  useLayoutEffect(() => {
    const timer = isProvisional ? setTimeout(() => setReviewed(diagram), REVIEW_DELAY_MS) : undefined;
    return () => clearTimeout(timer);
  }, [diagram, isProvisional]);

  useLayoutEffect(() => {
    if (dot === undefined) return undefined;
    const controller = new AbortController();
    const settle = (failure?: string): void => {
      if (!controller.signal.aborted) setAnswer({ dot, failure });
    };
    graphviz(dot, controller.signal).then(
      () => settle(),
      (error: Error) => settle(error.message),
    );
    return () => controller.abort();
  }, [dot]);
  useLayoutEffect(() => layout && recordPlaces(diagram, layout), [layout]);

  const failure = !layout && answer?.dot === dot ? answer?.failure : undefined;
  const problem = canDraw ? failure : 'This is too large to draw.';
  if (layout || problem) {
    last.current = layout;
    // A provisional picture is not held on to.
    memory.record(diagram, isProvisional ? before : layout);
  }
  return { layout: last.current, isCurrent: layout !== undefined, problem };
}
