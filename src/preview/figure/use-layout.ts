import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { freshPlaces, pinned } from '../../diagram/arrange';
import { isDrawable, type Diagram } from '../../diagram/diagram';
import type { Layout } from '../../diagram/layout';
import { placesFromGraphviz, shapeAsDot } from '../../diagram/placing/layers';
import { route } from '../../diagram/route';
import { graphviz, knownLayout } from './layout-client';

/** The diagram's picture. While Graphviz lays out a large one, the last stays. `key` names what is shown. */
export function useLayout(diagram: Diagram, key = ''): { layout?: Layout; isCurrent: boolean; problem?: string } {
  const canDraw = isDrawable(diagram);
  const own = useMemo(() => (canDraw ? freshPlaces(diagram) : undefined), [diagram]);
  const dot = useMemo(() => (canDraw && !own ? shapeAsDot(diagram) : undefined), [diagram]);
  const { json, failure } = useGraphviz(dot);

  const last = useRef<Layout>(undefined);
  const current = useMemo(() => {
    const places = json ? placesFromGraphviz(diagram, json) : own;
    return places && route(pinned(diagram, places));
  }, [diagram, json, key]);
  const problem = canDraw ? failure : 'This is too large to draw.';
  last.current = problem ? undefined : (current ?? last.current);
  return { layout: last.current, isCurrent: current !== undefined, problem };
}

function useGraphviz(dot: string | undefined): { json?: string; failure?: string } {
  const [outcome, setOutcome] = useState<{ dot: string; failure?: string }>();
  const json = dot && knownLayout(dot);
  useLayoutEffect(() => {
    if (!dot || json) return undefined;
    const controller = new AbortController();
    const settle = (failure?: string): void => {
      if (!controller.signal.aborted) setOutcome({ dot, failure });
    };
    graphviz(dot, controller.signal).then(
      () => settle(),
      (error: Error) => settle(error.message),
    );
    return () => controller.abort();
  }, [dot, json]);
  return { json, failure: outcome?.dot === dot ? outcome?.failure : undefined };
}
