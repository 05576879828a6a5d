// Finds the repeats in a sequence of factors, so that they can be written as `x?`, `x+` and `x{m,n}`.

import { getOrCreate } from '../collections';
import { factorsOf, isEpsilon, isSameList, type Term } from './term';

/** `count` copies of a sequence of factors, for any count from `min` to `max`. */
export interface Run {
  readonly unit: readonly Term[];
  min: number;
  max: number;
}

/** Longer units are not searched for repeats, which keeps the search linear. */
const LONGEST_UNIT = 8;

export function asRun(factor: Term): Run {
  if (factor.kind === 'star') return { unit: factorsOf(factor.items[0]), min: 0, max: Infinity };
  if (factor.kind !== 'union' || !factor.items.some(isEpsilon)) return { unit: [factor], min: 1, max: 1 };
  const others = factor.items.filter((item) => !isEpsilon(item));
  if (others.length > 1) return { unit: [{ ...factor, items: others }], min: 0, max: 1 };
  // (x(x)?)? is x{0,2}.
  const [inner, ...rest] = runsOf(factorsOf(others[0]));
  return rest.length === 0 && inner.min <= 1 ? { ...inner, min: 0 } : { unit: factorsOf(others[0]), min: 0, max: 1 };
}

function isSameUnit(a: readonly Term[], b: readonly Term[]): boolean {
  if (isSameList(a, b)) return true;
  // A union that lost its ε is a copy, so it is compared by its items.
  return isLoneUnion(a) && isLoneUnion(b) && isSameList(a[0].items, b[0].items);
}

function isLoneUnion(unit: readonly Term[]): boolean {
  return unit.length === 1 && unit[0].kind === 'union';
}

const runsCache = new WeakMap<readonly Term[], Run[]>();

export function runsOf(factors: readonly Term[]): Run[] {
  return getOrCreate(runsCache, factors, () => mergeRuns(factors));
}

/** Each run takes in the copies of its unit on both sides, so that x x* and x* x are both x+. */
function mergeRuns(factors: readonly Term[]): Run[] {
  const runs: Run[] = [];
  let index = 0;
  while (index < factors.length) {
    const run = longestRepeatAt(factors, index) ?? { ...asRun(factors[index]) };
    const { unit } = run;
    index += Math.max(1, run.min * unit.length);
    while (isSameUnit(factors.slice(index, index + unit.length), unit)) {
      run.min++;
      run.max++;
      index += unit.length;
    }
    absorbEarlierCopies(runs, run);
    runs.push(run);
    fillLastGaps(runs);
  }
  return runs;
}

/** Moves the copies of a run's unit from the end of `runs` into that run. */
function absorbEarlierCopies(runs: Run[], run: Run): void {
  const { unit } = run;
  while (runs.length > 0) {
    const spellsUnit = spells(runs.slice(-unit.length), unit);
    if (!spellsUnit && !isSameUnit(runs[runs.length - 1].unit, unit)) return;
    const [earlier] = runs.splice(spellsUnit ? -unit.length : -1);
    run.min += earlier.min;
    run.max += earlier.max;
  }
}

function spells(runs: readonly Run[], unit: readonly Term[]): boolean {
  if (!runs.every(({ min, max }) => min === 1 && max === 1)) return false;
  const factors = runs.flatMap((run) => run.unit);
  return isSameUnit(factors, unit);
}

function fillLastGaps(runs: Run[]): void {
  while (runs.length > 1) {
    const merged = fillGaps(runs[runs.length - 2], runs[runs.length - 1]);
    if (!merged) return;
    runs.splice(-2, 2, merged);
  }
}

/** (xx)? beside x{1,2} is x{1,4}, because the finer run fills the gaps that the coarser one leaves. */
function fillGaps(a: Run, b: Run): Run | undefined {
  const [fine, coarse] = a.unit.length <= b.unit.length ? [a, b] : [b, a];
  const stride = coarse.unit.length / fine.unit.length;
  if (!Number.isInteger(stride) || fine.max - fine.min + 1 < stride) return undefined;
  const isMultiple = coarse.unit.every((factor, index) => isSameUnit([factor], [fine.unit[index % fine.unit.length]]));
  return isMultiple
    ? { unit: fine.unit, min: fine.min + stride * coarse.min, max: fine.max + stride * coarse.max }
    : undefined;
}

/** Three or more copies of a unit of several factors, such as `ababab`. */
function longestRepeatAt(factors: readonly Term[], index: number): Run | undefined {
  for (let length = 2; length <= LONGEST_UNIT; length++) {
    let past = index + length;
    while (past < factors.length && factors[past] === factors[past - length]) past++;
    const unit = factors.slice(index, index + length);
    const count = Math.floor((past - index) / length);
    if (count >= 3) return unit.every((factor) => factor === unit[0]) ? undefined : { unit, min: count, max: count };
  }
  return undefined;
}
