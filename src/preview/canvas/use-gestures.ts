import { useMemo, useRef, useState } from 'preact/hooks';
import type { Gesture, Question, StateAt } from '../../edits/gestures/gesture';
import { ask } from '../bridge';
import { useSession } from '../session';
import { inTurn } from '../turns';

/** A gesture that the picture shows before the text has it. */
export interface PendingGesture {
  readonly gesture: Gesture;
  readonly shown: readonly StateAt[];
  /** The version of the text that it was sent for. */
  version?: number;
}

export interface Gestures {
  readonly pending: readonly PendingGesture[];
  /** Resolves to why it was not made, if it was not. A refusal is a question with no choices. */
  readonly send: (gesture: Gesture, shown: readonly StateAt[]) => Promise<Question | undefined>;
}

const OVERTAKEN = 'The text changed meanwhile, so that was not done.';

/**
 * Sends gestures one at a time. One that is made before the picture has caught up builds on the version that the
 * gesture before it gave, so quick hands lose nothing, and any other edit in between still makes it stale.
 */
export function useGestures(declaration: string, version: number): Gestures {
  const { uri } = useSession().session;
  const [sent, setSent] = useState<readonly PendingGesture[]>([]);
  /** For each version that a gesture was made in, the version that it gave. */
  const successors = useRef(new Map<number, number>());
  // A file that is closed and opened again counts its versions from the beginning.
  const newest = useRef(version);
  if (version < newest.current) {
    successors.current.clear();
    setSent([]);
  }
  newest.current = version;
  const isPending = (entry: PendingGesture): boolean => (entry.version ?? Infinity) >= version;
  const pending = useMemo(() => sent.filter(isPending), [sent, version]);

  async function deliver(entry: PendingGesture): Promise<Question | undefined> {
    let current = version;
    while (successors.current.has(current)) current = successors.current.get(current)!;
    entry.version = current;
    const { gesture, shown } = entry;
    const answer = await ask(uri!, 'gesture', { declaration, version: current, gesture, shown });
    if (answer?.value && answer.value.version > current) successors.current.set(current, answer.value.version);
    else setSent((entries) => entries.filter((other) => other !== entry));
    return answer?.value ? answer.value.question : { message: answer?.refusal ?? OVERTAKEN, choices: [] };
  }

  function send(gesture: Gesture, shown: readonly StateAt[]): Promise<Question | undefined> {
    const entry = { gesture, shown };
    setSent((entries) => [...entries.filter(isPending), entry]);
    return inTurn(() => deliver(entry));
  }

  return { pending, send };
}
