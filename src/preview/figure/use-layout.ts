import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { arrange, type Arrangement } from '../../diagram/arrange';
import { isDrawable, type Diagram } from '../../diagram/diagram';
import type { Layout } from '../../diagram/layout';
import { recordPlaces } from '../export/shown-places';
import { graphviz, knownLayout } from './layout-client';

interface Shown {
  readonly key: string;
  readonly diagram: Diagram;
  readonly layout: Layout;
  /** What the next picture holds on to: this one, or if it is provisional, the one before. */
  readonly settled?: Layout;
}

/** The search for a better picture waits this long, so that it delays no key press. */
const REVIEW_DELAY_MS = 200;

/**
 * The diagram's picture. While `key` stays the same, each diagram is taken as an edit of the last, whose states hold
 * still. While Graphviz lays out a large one, the last picture stays.
 */
export function useLayout(diagram: Diagram, key: string): { layout?: Layout; isCurrent: boolean; problem?: string } {
  const last = useRef<Shown>(undefined);
  const before = useMemo(() => pictureToKeep(last.current, diagram, key), [diagram, key]);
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
  if (layout) last.current = { key, diagram, layout, settled: isProvisional ? before : layout };
  else if (problem) last.current = undefined;
  return { layout: last.current?.layout, isCurrent: layout !== undefined, problem };
}

/** Taking away all the positions, as Tidy does, asks for a fresh picture. */
function pictureToKeep(last: Shown | undefined, diagram: Diagram, key: string): Layout | undefined {
  if (last?.key !== key) return undefined;
  const hasPositions = ({ states }: Diagram): boolean => states.some(({ at }) => at);
  return hasPositions(last.diagram) && !hasPositions(diagram) ? undefined : last.settled;
}
