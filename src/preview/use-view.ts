import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { View } from '../protocol/queries';
import { webviewApi } from './bridge';
import { useSession, type Session } from './session';
import { useQuery } from './use-query';

export interface CurrentView {
  readonly view?: View;
  readonly problem?: string;
  /** The mistake that keeps the view from being current, whether or not typing has paused. */
  readonly brokenBecause?: string;
  /** Whether to say that the view is an earlier one. */
  readonly isStale: boolean;
  readonly isSlow?: boolean;
}

/** Longer than the gap between two keys of someone who looks for `>` on the keyboard. */
const TYPING_PAUSE_MS = 1200;

/** The view of the current subject, or the last good one while its text is broken. */
export function useView(): CurrentView {
  const { session, update } = useSession();
  const { uri, subject, cursor, follow, focus, revision } = session;
  const { value, refusal, isSlow } = useQuery('view', { subject, cursor, follow, focus });
  // The page stays as it is while an answer is slow, so that it does not blink.
  const latest = useLatest(value, uri);
  const lastGood = useLatest(latest?.problem?.isBroken ? undefined : latest, uri);
  const isKept = latest !== undefined && lastGood !== undefined && canStandIn(lastGood, latest);
  const view = isKept ? lastGood : latest;

  useLayoutEffect(() => {
    if (!view) return;
    const isChosen = (current: Session): boolean => JSON.stringify(current.subject) === JSON.stringify(view.subject);
    update((current) => (isChosen(current) ? {} : { subject: view.subject, focus: [] }));
  }, [latest]);

  const title = view?.subject?.target.name ?? '';
  useLayoutEffect(() => {
    if (uri) webviewApi.postMessage({ type: 'showing', uri, title });
  }, [uri, title]);

  // An automaton with nothing in it yet lacks a start, but its canvas says how to begin.
  const isBlank = latest?.panes.at(0)?.diagram.states.length === 0 && !latest.problem?.isBroken;
  const mistake = useAfterTypingPauses(isBlank ? undefined : latest?.problem?.message, revision);
  const brokenBecause = latest?.problem?.isBroken ? latest.problem.message : undefined;
  const isStale = refusal === undefined ? isKept && mistake !== undefined : view !== undefined;
  return { view, problem: refusal ?? mistake, brokenBecause, isStale, isSlow };
}

/** The last view that there was of this file. */
function useLatest(view: View | undefined, uri: string | undefined): View | undefined {
  const kept = useRef<{ uri?: string; view: View }>(undefined);
  if (view) kept.current = { uri, view };
  return kept.current?.uri === uri ? kept.current?.view : undefined;
}

export function hasContent({ panes, open }: View): boolean {
  return panes.length > 0 || open !== undefined;
}

function canStandIn(good: View, latest: View): boolean {
  const before = good.subject?.target;
  const now = latest.subject?.target;
  // An assertion that does not parse has no title, and no number of its own.
  const isSameThing = before?.name === now?.name && (before?.assertion === now?.assertion || !latest.title);
  return latest.problem?.isBroken === true && isSameThing && hasContent(good);
}

/** Holds a problem back while edits keep coming. Once it is shown, it stays until it is solved. */
function useAfterTypingPauses(problem: string | undefined, revision: number): string | undefined {
  const [pausedAt, setPausedAt] = useState(revision);
  useEffect(() => {
    const timer = setTimeout(() => setPausedAt(revision), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [revision]);
  const isShown = useRef(false);
  isShown.current = problem !== undefined && (isShown.current || pausedAt === revision);
  return isShown.current ? problem : undefined;
}
