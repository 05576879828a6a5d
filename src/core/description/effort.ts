import { checkEntries, LimitError, type Budget } from '../limits';
import { SLICE } from '../task';
import { stepsOfArithmetic } from './arithmetic';
import type { ArithmeticOperator } from './description';

const STEPS_PER_BUDGETED_STATE = 32;
const FEWEST_STEPS_ALLOWED = 1_000_000;

export function mostStepsFor({ maxStates }: Budget): number {
  return Math.max(FEWEST_STEPS_ALLOWED, maxStates * STEPS_PER_BUDGETED_STATE);
}

/** What the parts of one piece of work have spent together. It is counted, so no result depends on the clock. */
export class Effort {
  steps = 0;
  private entries = 0;
  private arithmeticSteps = 0;
  private stepsPausedFor = 0;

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

  /** Call before calculating. One term can hold many operations, so this does not wait for the next look at `steps`. */
  spendOnArithmetic(left: bigint, operator: ArithmeticOperator, right: bigint): void {
    const steps = stepsOfArithmetic(left, operator, right);
    if (steps === 0) return;
    this.steps += steps;
    this.arithmeticSteps += steps;
    if (this.arithmeticSteps > mostStepsFor(this.budget)) {
      throw new LimitError('maxStates', 'its numbers are too large to calculate with so often');
    }
  }

  /** True once for each slice of steps, so that counting the pauses counts the work. */
  isPauseDue(): boolean {
    if (this.steps - this.stepsPausedFor < SLICE) return false;
    this.stepsPausedFor += SLICE;
    return true;
  }
}
