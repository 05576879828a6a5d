import { checkEntries, type Budget } from '../limits';
import { SLICE } from '../task';

/** What the parts of one piece of work have spent together. It is counted, so no result depends on the clock. */
export class Effort {
  steps = 0;
  private entries = 0;
  private stepsAtPause = 0;

  constructor(readonly budget: Budget) {}

  spend(steps: number): void {
    this.steps += steps;
  }

  /** For what stays in memory. */
  keep(entries: number): void {
    this.steps += entries;
    this.entries += entries;
    checkEntries(this.entries, this.budget);
  }

  isPauseDue(): boolean {
    if (this.steps - this.stepsAtPause < SLICE) return false;
    this.stepsAtPause = this.steps;
    return true;
  }
}
