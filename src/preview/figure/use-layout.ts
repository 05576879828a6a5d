import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { isDrawable, type Diagram } from '../../diagram/diagram';
import { placeDiagram, shapeAsDot, type Layout } from '../../diagram/layout';
import { graphviz, knownLayout } from './layout-client';

/** The diagram with positions. While a new shape is being laid out, the last layout stays. */
export function useLayout(diagram: Diagram): { layout?: Layout; isCurrent: boolean; problem?: string } {
  const dot = useMemo(() => (isDrawable(diagram) ? shapeAsDot(diagram) : undefined), [diagram]);
  const [outcome, setOutcome] = useState<{ dot: string; problem?: string }>();
  const json = dot && knownLayout(dot);
  useLayoutEffect(() => {
    if (!dot || json) return undefined;
    const controller = new AbortController();
    const settle = (problem?: string): void => {
      if (!controller.signal.aborted) setOutcome({ dot, problem });
    };
    graphviz(dot, controller.signal).then(
      () => settle(),
      (error: Error) => settle(error.message),
    );
    return () => controller.abort();
  }, [dot, json]);

  const last = useRef<Layout>(undefined);
  const current = useMemo(() => (json ? placeDiagram(diagram, json) : undefined), [diagram, json]);
  const failure = outcome?.dot === dot ? outcome?.problem : undefined;
  const problem = dot ? failure : 'This is too large to draw.';
  last.current = problem ? undefined : (current ?? last.current);
  return { layout: last.current, isCurrent: current !== undefined, problem };
}
