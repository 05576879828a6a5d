// Compares a numeral with a constant digit by digit, in states that follow the constant's length and not its size.

import { HOLDS_OF_DIFFERENCE, remainder } from '../arithmetic';
import type { Comparator } from '../description';
import { verdictOf, type Rules, type Verdict } from './monitor';
import type { Numeral } from './registers';

/** How many of the threshold's digits have been passed, and the sign of the comparison over those. */
type Progress = readonly [passed: number, order: number];

/** For `coefficient × numeral + constant` against 0. `length` is how many digits the threshold has. */
export function thresholdRules(
  { base, digits, isLowestFirst }: Numeral,
  coefficient: bigint,
  constant: bigint,
  comparator: Comparator,
): Rules<Progress> & { length: number } {
  // The verdict is one and the same for all numerals below the threshold, and for all above it.
  const root = floorOfQuotient(-constant, coefficient);
  const threshold = root > 0n ? root : 0n;
  const verdicts = [-1n, 0n, 1n].map((order) =>
    verdictOf(HOLDS_OF_DIFFERENCE[comparator](coefficient * (threshold + order) + constant)),
  );
  const verdictAt = (order: number): Verdict => verdicts[order + 1];
  const written = threshold === 0n ? [] : Array.from(threshold.toString(base), (digit) => parseInt(digit, base));
  if (isLowestFirst) written.reverse();
  return {
    length: written.length,
    start: [0, 0],
    step(progress, label) {
      const [passed, order] = progress;
      const isPadding = digits[label] === 0 && passed === (isLowestFirst ? written.length : 0);
      if (isPadding) return progress;
      if (passed === written.length) return verdictAt(1);
      const here = Math.sign(digits[label] - written[passed]);
      return [passed + 1, isLowestFirst ? here || order : order || here];
    },
    verdict: ([passed, order]) => verdictAt(passed < written.length ? -1 : order),
  };
}

function floorOfQuotient(dividend: bigint, divisor: bigint): bigint {
  if (divisor < 0n) return floorOfQuotient(-dividend, -divisor);
  return (dividend - remainder(dividend, divisor)) / divisor;
}
