// Exact arithmetic as descriptions define it.

import { formatCount, LimitError } from '../limits';
import type { ArithmeticOperator, Comparator } from './description';

const MOST_BITS_OF_POWER = 100_000;

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Never negative. `modulus` is not 0. */
export function remainder(value: bigint, modulus: bigint): bigint {
  const rest = value % modulus;
  return rest < 0n ? rest + abs(modulus) : rest;
}

export function isPowerTooLarge(base: bigint, exponent: bigint): boolean {
  return leastBitsOfPower(base, exponent) > MOST_BITS_OF_POWER;
}

function leastBitsOfPower(base: bigint, exponent: bigint): bigint {
  return BigInt(abs(base).toString(2).length - 1) * exponent;
}

/** A number's length is counted in limbs. Arithmetic on numbers of less than one is a plain step. */
const LIMB_BITS = 128;
const LIMB = 2n ** BigInt(LIMB_BITS);

function limbsOf(value: bigint): number {
  return abs(value) < LIMB ? 0 : Math.floor((4 * value.toString(16).length) / LIMB_BITS);
}

/** What an operation costs beyond a plain step, by the methods that are taught at school. */
export function stepsOfArithmetic(left: bigint, operator: ArithmeticOperator, right: bigint): number {
  const lengths = limbsOf(left) + limbsOf(right);
  if (operator === '+' || operator === '-') return lengths;
  if (operator !== '^') return lengths + limbsOf(left) * limbsOf(right);
  const bits = leastBitsOfPower(left, right);
  const isCalculated = bits > 0n && bits <= MOST_BITS_OF_POWER;
  return lengths + (isCalculated ? Math.floor(Number(bits) / LIMB_BITS) ** 2 : 0);
}

function power(base: bigint, exponent: bigint): bigint {
  if (isPowerTooLarge(base, exponent)) {
    throw new LimitError('fixed', `a power has more than ${formatCount(MOST_BITS_OF_POWER)} bits`);
  }
  // The engine refuses a vast exponent even for 0, 1 and -1, whose powers only alternate.
  return abs(base) <= 1n && exponent > 2n ? base ** (2n + (exponent % 2n)) : base ** exponent;
}

/** Undefined for a remainder by 0 and for a negative power. */
export function calculate(left: bigint, operator: ArithmeticOperator, right: bigint): bigint | undefined {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '%':
      return right === 0n ? undefined : remainder(left, right);
    case '^':
      return right < 0n ? undefined : power(left, right);
  }
}

/** Whether a comparison holds, given its left side less its right. */
export const HOLDS_OF_DIFFERENCE: Record<Comparator, (difference: bigint) => boolean> = {
  '==': (difference) => difference === 0n,
  '!=': (difference) => difference !== 0n,
  '<': (difference) => difference < 0n,
  '<=': (difference) => difference <= 0n,
  '>': (difference) => difference > 0n,
  '>=': (difference) => difference >= 0n,
};

/** No composite below 3.3 × 10²⁴ passes Miller and Rabin's test to all these bases (Sorenson and Webster, 2017). */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
const FIRST_UNTESTED = 10n ** 24n;

/** Undefined for a number of more than 24 digits that has no small factor. */
export function isPrime(value: bigint): boolean | undefined {
  if (value < 2n) return false;
  const factor = WITNESSES.find((prime) => value % prime === 0n);
  if (factor !== undefined) return factor === value;
  if (value >= FIRST_UNTESTED) return undefined;
  return WITNESSES.every((witness) => isStrongProbablePrime(value, witness));
}

/** The primes that a word's length can be are cheap, and a longer one takes a step for each bit and witness. */
export function stepsOfPrimeTest(value: bigint): number {
  return value < 2n ** 32n ? 0 : WITNESSES.length * FIRST_UNTESTED.toString(2).length;
}

function isStrongProbablePrime(value: bigint, witness: bigint): boolean {
  for (let exponent = value - 1n; ; exponent /= 2n) {
    const root = powerModulo(witness, exponent, value);
    if (root !== 1n) return root === value - 1n && exponent !== value - 1n;
    if (exponent % 2n === 1n) return true;
  }
}

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === '1' ? base : 1n)) % modulus;
  return result;
}
