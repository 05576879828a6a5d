// Practise asks for a step before it is shown. An answered question stays on the page until the student goes on.

import type { Question } from '../../explain/questions';
import type { Explanation, Scene, Step } from '../../explain/steps';
import { useSession } from '../session';
import { useKept } from '../use-kept';

export type Outcome = 'open' | 'solved' | 'shown';

export interface Practice {
  /** The construction that asks. */
  readonly scope: string;
  /** Differs from one question to the next. */
  readonly key: string;
  readonly question: Question;
  readonly posed: Scene;
  readonly outcome: Outcome;
  /** Whether it is answered, and no question follows. */
  readonly isLast: boolean;
  readonly settle: (outcome: Exclude<Outcome, 'open'>) => void;
  readonly goOn: () => void;
}

interface Settled {
  readonly key: string;
  /** The step that asked. */
  readonly asked: number;
  /** The step that has the whole answer. */
  readonly position: number;
  readonly outcome: Outcome;
}

interface KeptDraft<Draft> {
  readonly key: string;
  readonly draft: Draft;
}

export function usePractice(
  explanation: Explanation | undefined,
  scope: string,
  position: number,
  moveTo: (position: number) => void,
): Practice | undefined {
  const { isPractising } = useSession().session;
  const [latest, setLatest] = useKept<Settled | undefined>(['settled', scope], undefined);
  const [, keepDraft] = useKept(draftKey(scope), undefined);
  if (!isPractising || !explanation) return undefined;
  const { steps } = explanation;
  // An edit may change the question that a step asks.
  const keyOf = (step: number): string => JSON.stringify([scope, step, steps[step]?.question]);
  const settled = latest?.position === position && latest.key === keyOf(latest.asked) ? latest : undefined;
  const asked = settled?.asked ?? position + 1;
  const step = steps.at(asked);
  if (!step?.question || !step.posed) return undefined;
  const key = keyOf(asked);
  const isLast = settled !== undefined && !steps[position + 1]?.question;

  function settle(outcome: Outcome): void {
    const answered = answeringStep(steps, asked);
    setLatest({ key, asked, position: answered, outcome });
    // Whoever comes back to this question starts afresh.
    keepDraft(undefined);
    moveTo(answered);
  }

  function goOn(): void {
    setLatest(undefined);
    if (isLast) moveTo(position + 1);
  }

  return {
    scope,
    key,
    question: step.question,
    posed: step.posed,
    outcome: settled?.outcome ?? 'open',
    isLast,
    settle,
    goOn,
  };
}

/** The student's unfinished answer. It is kept until the construction asks something else. */
export function useDraft<Draft>({ scope, key }: Practice, blank: Draft): [Draft, (draft: Draft) => void] {
  const [kept, keep] = useKept<KeptDraft<Draft> | undefined>(draftKey(scope), undefined);
  return [kept?.key === key ? kept.draft : blank, (draft) => keep({ key, draft })];
}

function draftKey(scope: string): string[] {
  return ['draft', scope];
}

/** A row that is filled in two steps, or a pass that is marked in many, is asked for once. */
function answeringStep(steps: readonly Step[], asked: number): number {
  return steps.findIndex(({ table }, index) => index >= asked && !table?.pending && table?.marks === undefined);
}
