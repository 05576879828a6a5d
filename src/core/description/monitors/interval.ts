// Arithmetic on numbers that are known only to lie between two bounds. Every result holds all that it could be.

import { calculate, HOLDS_OF_DIFFERENCE, isPowerTooLarge, isPrime, remainder } from '../arithmetic';
import type { Comparator } from '../description';
import { MAYBE, NO, verdictOf, type Verdict } from './monitor';

/** A plain number is always `Infinity` or `-Infinity`. */
export type Bound = bigint | number;
export type Interval = readonly [low: Bound, high: Bound];

const ANYTHING: Interval = [-Infinity, Infinity];

export function exactly(value: bigint): Interval {
  return [value, value];
}

function exactValue([low, high]: Interval): bigint | undefined {
  return low === high ? (low as bigint) : undefined;
}

const smaller = (a: Bound, b: Bound): Bound => (a < b ? a : b);
const larger = (a: Bound, b: Bound): Bound => (a > b ? a : b);

function plus(a: Bound, b: Bound): Bound {
  if (typeof a === 'number') return a;
  return typeof b === 'number' ? b : a + b;
}

function times(a: Bound, b: Bound): Bound {
  if (typeof a === 'bigint' && typeof b === 'bigint') return a * b;
  if (a === 0n || b === 0n) return 0n;
  return a > 0 === b > 0 ? Infinity : -Infinity;
}

export function sum(a: Interval, b: Interval): Interval {
  return [plus(a[0], b[0]), plus(a[1], b[1])];
}

export function product(a: Interval, b: Interval): Interval {
  const corners = [times(a[0], b[0]), times(a[0], b[1]), times(a[1], b[0]), times(a[1], b[1])];
  return [corners.reduce(smaller), corners.reduce(larger)];
}

export function absolute([low, high]: Interval): Interval {
  if (low >= 0) return [low, high];
  return high <= 0 ? [-high, -low] : [0n, larger(-low, high)];
}

/** What it gives for a remainder by 0 does not matter. */
export function modulo(value: Interval, modulus: Interval): Interval {
  const dividend = exactValue(value);
  const divisor = exactValue(modulus);
  if (divisor === 0n) return exactly(0n);
  if (dividend !== undefined && divisor !== undefined) return exactly(remainder(dividend, divisor));
  const [least, most] = absolute(modulus);
  return value[0] >= 0 && value[1] < least ? value : [0n, plus(most, -1n)];
}

/** What it gives for a negative exponent does not matter. */
export function power(base: Interval, exponent: Interval): Interval {
  const raise = (a: Bound, b: Bound): bigint | undefined =>
    typeof a === 'number' || typeof b === 'number' || isPowerTooLarge(a, b) ? undefined : calculate(a, '^', b);
  const lowest = raise(base[0], exponent[0]);
  const isExact = base[0] === base[1] && exponent[0] === exponent[1];
  const neverFalls = base[0] >= 1 ? exponent[0] >= 0 : base[0] >= 0 && exponent[0] >= 1;
  if (lowest === undefined || !(isExact || neverFalls)) return ANYTHING;
  return [lowest, raise(base[1], exponent[1]) ?? Infinity];
}

/** Forgets how far past `limit`, either way, a number is. That leaves finitely many intervals. */
export function widened([low, high]: Interval, limit: bigint): Interval {
  return [low < -limit ? -Infinity : smaller(low, limit), high > limit ? Infinity : larger(high, -limit)];
}

export function compareToZero([low, high]: Interval, comparator: Comparator): Verdict {
  const signs: bigint[] = [];
  if (low < 0) signs.push(-1n);
  if (low <= 0 && high >= 0) signs.push(0n);
  if (high > 0) signs.push(1n);
  const outcomes = signs.map(HOLDS_OF_DIFFERENCE[comparator]);
  return outcomes.includes(!outcomes[0]) ? MAYBE : verdictOf(outcomes[0]);
}

export function primality(interval: Interval): Verdict {
  if (interval[1] < 2) return NO;
  const value = exactValue(interval);
  const answer = value === undefined ? undefined : isPrime(value);
  return answer === undefined ? MAYBE : verdictOf(answer);
}
