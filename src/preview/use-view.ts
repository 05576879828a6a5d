import { useLayoutEffect, useRef } from 'preact/hooks';
import type { View } from '../protocol/queries';
import { host } from './bridge';
import { useSession } from './session';
import { useQuery } from './use-query';

export interface CurrentView {
  readonly view?: View;
  readonly problem?: string;
  /** Whether the view is an earlier one, kept because the text is broken. */
  readonly isStale: boolean;
  readonly isSlow?: boolean;
}

/** The view of the current subject, or the last good one while its text is broken. */
export function useView(): CurrentView {
  const {
    session: { uri, subject, cursor, follow, focus },
    update,
  } = useSession();
  const { value, refusal, isSlow } = useQuery('view', { subject, cursor, follow, focus });
  // The page stays as it is under a notice, so that it does not blink.
  const answered = useRef<{ uri?: string; view: View }>(undefined);
  if (value) answered.current = { uri, view: value };
  const latest = answered.current?.uri === uri ? answered.current?.view : undefined;
  const good = useRef<{ uri?: string; view: View }>(undefined);
  if (latest && !latest.problem?.isBroken) good.current = { uri, view: latest };
  const [before, now] = [good.current?.view.subject?.target, latest?.subject?.target];
  // An assertion that does not parse has no title, and no number of its own.
  const isSameThing =
    good.current?.uri === uri && before?.name === now?.name && (before?.assertion === now?.assertion || !latest?.title);
  const kept =
    latest?.problem?.isBroken && isSameThing && good.current!.view.panes.length > 0 ? good.current!.view : undefined;
  const view = kept ?? latest;

  useLayoutEffect(() => {
    const chosen = view?.subject;
    update((session) =>
      JSON.stringify(session.subject) === JSON.stringify(chosen) || !latest
        ? {}
        : { subject: chosen, focus: [], isInserted: undefined },
    );
  }, [latest]);
  useLayoutEffect(() => {
    if (uri) host.postMessage({ type: 'showing', uri, title: view?.subject?.target.name ?? '' });
  }, [uri, view?.subject?.target.name]);
  return { view, problem: refusal ?? latest?.problem?.message, isStale: kept !== undefined, isSlow };
}
