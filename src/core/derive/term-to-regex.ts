import { MAX_NESTING, nestedTooDeeply } from '../limits';
import { childrenOf, EMPTY_WORD, joined, repeat, symbols, type Regex } from '../regex/regex';
import type { SymbolClasses } from '../symbols/symbol-classes';
import { factorsOf, isSameList, type Term } from './term';

/** `count` copies of a sequence of factors, for any count from `min` to `max`. */
interface Run {
  readonly unit: readonly Term[];
  min: number;
  max: number;
}

/** Longer units are not searched for repeats, which keeps the search linear. */
const LONGEST_UNIT = 8;

/** Writes a term as a person would: classes for unions of symbols, `x?`, `x+` and `x{n}`. */
export function termToRegex(whole: Term, classes: SymbolClasses): Regex {
  const converted = new Map<Term, Regex>();

  function convert(term: Term): Regex {
    let regex = converted.get(term);
    if (!regex) {
      converted.set(
        term,
        (regex =
          term.kind === 'label'
            ? symbols(classes.sets[term.label])
            : term.kind === 'union'
              ? union(term)
              : sequence(factorsOf(term))),
      );
    }
    return regex;
  }

  function union(term: Term): Regex {
    const run = asRun(term);
    return run.min === 0 ? fromRun(run) : alternatives(term.items);
  }

  function alternatives(items: readonly Term[]): Regex {
    const labels = items.filter((item) => item.kind === 'label').map((item) => item.label);
    const others = items
      .filter((item) => item.kind !== 'label' && !isEpsilon(item))
      .sort((a, b) => a.size - b.size || firstLabel(a) - firstLabel(b));
    const body = joined('union', [
      ...(labels.length > 0 ? [symbols(classes.setOf(labels))] : []),
      ...others.map(convert),
    ]);
    return items.some(isEpsilon) ? repeat(body, 0, 1) : body;
  }

  function sequence(factors: readonly Term[]): Regex {
    return factors.length === 0 ? EMPTY_WORD : joined('concat', runsOf(factors).map(fromRun));
  }

  function fromRun({ unit, min, max }: Run): Regex {
    const [only] = unit;
    const body = unit.length > 1 ? sequence(unit) : only.kind === 'union' ? alternatives(only.items) : convert(only);
    return min === 1 && max === 1 ? body : repeat(body, min, max);
  }

  const regex = convert(whole);
  if (bracketDepth(regex, new Map()) > MAX_NESTING) throw nestedTooDeeply();
  return regex;
}

function isEpsilon(term: Term): boolean {
  return term.kind === 'concat' && term.items.length === 0;
}

function firstLabel(term: Term): number {
  return term.items.length > 0 ? firstLabel(term.items[0]) : term.label;
}

function asRun(factor: Term): Run {
  if (factor.kind === 'star') return { unit: factorsOf(factor.items[0]), min: 0, max: Infinity };
  if (factor.kind !== 'union' || !factor.items.some(isEpsilon)) return { unit: [factor], min: 1, max: 1 };
  const others = factor.items.filter((item) => !isEpsilon(item));
  if (others.length > 1) return { unit: [{ ...factor, items: others }], min: 0, max: 1 };
  // (x(x)?)? is x{0,2}.
  const [inner, ...rest] = runsOf(factorsOf(others[0]));
  return rest.length === 0 && inner.min <= 1 ? { ...inner, min: 0 } : { unit: factorsOf(others[0]), min: 0, max: 1 };
}

function isSameUnit(a: readonly Term[], b: readonly Term[]): boolean {
  // A union that lost its ε is a copy, so it is compared by its items.
  return (
    isSameList(a, b) ||
    (a.length === 1 &&
      b.length === 1 &&
      a[0].kind === 'union' &&
      b[0].kind === 'union' &&
      isSameList(a[0].items, b[0].items))
  );
}

const runsCache = new WeakMap<readonly Term[], Run[]>();

function runsOf(factors: readonly Term[]): Run[] {
  let runs = runsCache.get(factors);
  if (!runs) runsCache.set(factors, (runs = mergeRuns(factors)));
  return runs;
}

function mergeRuns(factors: readonly Term[]): Run[] {
  const runs: Run[] = [];
  const isOnce = (run: Run): boolean => run.min === 1 && run.max === 1;
  let index = 0;
  while (index < factors.length) {
    const run = longestRepeatAt(factors, index) ?? { ...asRun(factors[index]) };
    index += Math.max(1, run.min * run.unit.length);
    const { unit } = run;
    // Takes in the copies of the unit on both sides, so that x x* and x* x are both x+.
    for (
      ;
      index + unit.length <= factors.length && isSameUnit(factors.slice(index, index + unit.length), unit);
      index += unit.length
    ) {
      run.min++;
      run.max++;
    }
    while (runs.length > 0) {
      const tail = runs.slice(-unit.length);
      const spellsUnit =
        tail.every(isOnce) &&
        isSameUnit(
          tail.flatMap((earlier) => earlier.unit),
          unit,
        );
      if (!spellsUnit && !isSameUnit(runs[runs.length - 1].unit, unit)) break;
      const [earlier] = runs.splice(spellsUnit ? -unit.length : -1);
      run.min += earlier.min;
      run.max += earlier.max;
    }
    runs.push(run);
    for (let merged; runs.length > 1 && (merged = fillGaps(runs[runs.length - 2], runs[runs.length - 1]));) {
      runs.splice(-2, 2, merged);
    }
  }
  return runs;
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

/** An upper bound on how deep the printed brackets go. */
function bracketDepth(regex: Regex, known: Map<Regex, number>): number {
  let depth = known.get(regex);
  if (depth === undefined) {
    const isBracketed = (child: Regex): boolean =>
      regex.kind === 'repeat' ||
      (regex.kind === 'concat' && child.kind !== 'concat' && !(child.kind === 'repeat' && child.max === Infinity));
    depth = childrenOf(regex).reduce(
      (deepest, child) => Math.max(deepest, bracketDepth(child, known) + (isBracketed(child) ? 1 : 0)),
      0,
    );
    known.set(regex, depth);
  }
  return depth;
}
