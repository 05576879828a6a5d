import { LimitError } from './limits';

/**
 * Work that pauses every millisecond or so, yielding how many states it has built.
 * To cancel a task, stop resuming it.
 */
export type Task<T> = Generator<number, T, void>;

/** Elementary steps between pauses. Counted, not timed, so that results never depend on the clock. */
export const SLICE = 1 << 15;

export function runToEnd<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Tells a loop when it has done a slice of work. */
export class Pacer {
  private work = 0;

  due(work: number): boolean {
    this.work += work;
    if (this.work < SLICE) return false;
    this.work = 0;
    return true;
  }
}

/**
 * Takes turns between methods for one question.
 * The first to finish answers; all must run out of budget for it to be unknown.
 */
export function* race<T>(tasks: Task<T>[]): Task<T> {
  const running = [...tasks];
  let progress = 0;
  for (let turn = 0; ; turn++) {
    const index = turn % running.length;
    try {
      const step = running[index].next();
      if (step.done) return step.value;
      progress = Math.max(progress, step.value);
    } catch (error) {
      running.splice(index, 1);
      if (!(error instanceof LimitError) || running.length === 0) throw error;
    }
    yield progress;
  }
}

/** A task that runs once, however many ask for it. Whoever is waiting resumes it, so it survives a cancelled caller. */
export class SharedTask<T> {
  private outcome?: { value: T } | { error: unknown };

  constructor(private readonly task: Task<T>) {}

  *result(): Task<T> {
    while (!this.outcome) {
      let progress = 0;
      try {
        const step = this.task.next();
        if (step.done) this.outcome = { value: step.value };
        else progress = step.value;
      } catch (error) {
        this.outcome = { error };
      }
      if (!this.outcome) yield progress;
    }
    if ('error' in this.outcome) throw this.outcome.error;
    return this.outcome.value;
  }
}

/** The task's result, or the limit that stopped it. */
export function* orLimit<T>(task: Task<T>): Task<T | LimitError> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof LimitError) return error;
    throw error;
  }
}
