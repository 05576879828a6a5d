import { useLayoutEffect, useState } from 'preact/hooks';
import type { ParamsOf, QueryName, ResultOf } from '../protocol/queries';
import { ask } from './bridge';
import { useSession } from './session';
import { onceForPress } from './single-press';
import { inTurn } from './turns';

export interface QueryState<T> {
  /** The latest answer. It outlives its text only for a moment, or while the text is broken and the page says so. */
  readonly value?: T;
  readonly refusal?: string;
  /** Whether the answer has been on its way for long enough to say so. */
  readonly isSlow?: boolean;
  /** That the answer is slow, or the refusal unless the page's banner has it. */
  readonly notice?: string;
}

const SLOW_MS = 400;
const RETRY_MS = 1000;
const EDITING_QUERIES: readonly QueryName[] = ['applyResult', 'keepWord', 'applyFix', 'insertForDrawing'];

/** Asks again when the parameters or the file change. An old value stays while `scope`, what it is about, does. */
export function useQuery<Name extends QueryName>(
  name: Name,
  params: ParamsOf<Name> | undefined,
  scope: unknown = '',
): QueryState<ResultOf<Name>> {
  const { uri, revision } = useSession().session;
  const [state, setState] = useState<QueryState<ResultOf<Name>> & { scope?: string }>({});
  const [attempt, setAttempt] = useState(0);
  const scopeKey = JSON.stringify([uri, scope]);
  useLayoutEffect(() => {
    if (!uri || !params) return undefined;
    const controller = new AbortController();
    const merge = (change: QueryState<ResultOf<Name>>): void =>
      setState((old) => ({ value: old.scope === scopeKey ? old.value : undefined, ...change, scope: scopeKey }));
    const timer = setTimeout(() => merge({ value: undefined, isSlow: true, notice: 'Working…' }), SLOW_MS);
    const askAgain = (): void => {
      if (!controller.signal.aborted) setAttempt(attempt + 1);
    };
    void ask(uri, name, params, controller.signal).then((answer) => {
      clearTimeout(timer);
      // An edit that overtakes a query announces itself, but a server that is starting over may not.
      if (!answer) setTimeout(askAgain, RETRY_MS);
      else if (answer.refusal === undefined) merge({ value: answer.value });
      else if (answer.isBroken) merge({ refusal: answer.refusal });
      else merge({ refusal: answer.refusal, value: undefined, notice: answer.refusal });
    });
    return () => controller.abort();
  }, [name, JSON.stringify(params), scopeKey, revision, attempt]);
  return params && state.scope === scopeKey ? state : {};
}

/** Asks once, for a button. A refusal is shown to the user, and gives undefined. */
export function useCommand(): <Name extends QueryName>(
  name: Name,
  params: ParamsOf<Name>,
) => Promise<ResultOf<Name> | undefined> {
  const { session, notify } = useSession();
  return (name, params) => {
    async function askOnce(): Promise<ResultOf<typeof name> | undefined> {
      const answer = await ask(session.uri!, name, params);
      if (answer?.value === undefined) notify(answer?.refusal ?? 'The text changed meanwhile. Try again.');
      return answer?.value;
    }
    return EDITING_QUERIES.includes(name) ? onceForPress(() => inTurn(askOnce)) : askOnce();
  };
}
