// Runs a task by the clock, in slices that leave the thread free for other work.

import type { Task } from './task';

export class CancelledError extends Error {
  override readonly name = 'CancelledError';
}

export interface Pace {
  /** Lets the host handle what is waiting. It must be a real turn of the event loop, not a resolved promise. */
  readonly pause: () => Promise<void>;
  readonly isCancelled?: () => boolean;
  /** Told at each pause how many states the task has built. */
  readonly onProgress?: (states: number) => void;
}

export const SLICE_MS = 4;

/** Resumes a task for about one slice of time. */
export function advance<T>(task: Task<T>, milliseconds: number = SLICE_MS): IteratorResult<number, T> {
  const deadline = performance.now() + milliseconds;
  for (;;) {
    const step = task.next();
    if (step.done || performance.now() >= deadline) return step;
  }
}

/** Runs a task without holding up the thread. Rejects with `CancelledError` if it is cancelled. */
export async function runInSlices<T>(task: Task<T>, { pause, isCancelled, onProgress }: Pace): Promise<T> {
  for (;;) {
    if (isCancelled?.()) throw new CancelledError();
    const step = advance(task);
    if (step.done) return step.value;
    onProgress?.(step.value);
    await pause();
  }
}
