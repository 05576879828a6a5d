import type { LimitError } from '../core/limits';
import { advance } from '../core/pace';
import { orLimit, type Task } from '../core/task';

const PATIENCE_MS = 25;

/** The task's result or the limit that stopped it, or undefined if it takes longer than a request may wait. */
export function resultIfQuick<T>(task: Task<T>): T | LimitError | undefined {
  const step = advance(orLimit(task), PATIENCE_MS);
  return step.done ? step.value : undefined;
}
