import type { NumberTerm } from './description';
import { variablesIn } from './terms';
import type { Values } from './values';

export interface Summand {
  /** Not 0. */
  readonly coefficient: bigint;
  /** It has a variable, and is no sum, difference or constant multiple. */
  readonly term: NumberTerm;
}

/** A constant plus multiples of distinct terms. */
export interface LinearForm {
  readonly constant: bigint;
  readonly summands: readonly Summand[];
}

/** `ground` gives no variable a value. A constant part that has none counts as 0. */
export function linearFormOf(whole: NumberTerm, ground: Values): LinearForm {
  let constant = 0n;
  const summands = new Map<string, Summand>();
  const constantOf = (term: NumberTerm): bigint | undefined =>
    variablesIn(term).length === 0 ? (ground.number(term) ?? 0n) : undefined;

  function add(term: NumberTerm, factor: bigint): void {
    const value = constantOf(term);
    if (value !== undefined) constant += ground.product(factor, value);
    else if (!distribute(term, factor)) addSummand(term, factor);
  }

  function distribute(term: NumberTerm, factor: bigint): boolean {
    if (term.kind !== 'arithmetic') return false;
    const { left, operator, right } = term;
    if (operator === '+' || operator === '-') {
      add(left, factor);
      add(right, operator === '+' ? factor : -factor);
      return true;
    }
    if (operator !== '*') return false;
    const leftValue = constantOf(left);
    const multiplier = leftValue ?? constantOf(right);
    if (multiplier !== undefined) add(leftValue === undefined ? left : right, ground.product(factor, multiplier));
    return multiplier !== undefined;
  }

  function addSummand(term: NumberTerm, factor: bigint): void {
    const key = JSON.stringify(term, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
    summands.set(key, { term, coefficient: factor + (summands.get(key)?.coefficient ?? 0n) });
  }

  add(whole, 1n);
  return { constant, summands: [...summands.values()].filter(({ coefficient }) => coefficient !== 0n) };
}
