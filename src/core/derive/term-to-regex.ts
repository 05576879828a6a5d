import { getOrCreate } from '../collections';
import { MAX_NESTING, nestedTooDeeply } from '../limits';
import { childrenOf, EMPTY_WORD, joined, repeat, symbols, type Regex } from '../regex/regex';
import type { SymbolClasses } from '../symbols/symbol-classes';
import type { SymbolSet } from '../symbols/symbol-set';
import { asRun, runsOf, type Run } from './runs';
import { factorsOf, isEpsilon, type Term } from './term';

/** Writes a term as a person would: classes for unions of symbols, `x?`, `x+` and `x{n}`. */
export function termToRegex(whole: Term, classes: SymbolClasses): Regex {
  const converted = new Map<Term, Regex>();

  function convert(term: Term): Regex {
    let regex = converted.get(term);
    if (!regex) {
      regex = convertAnew(term);
      converted.set(term, regex);
    }
    return regex;
  }

  function convertAnew(term: Term): Regex {
    if (term.kind === 'label') return symbols(classes.sets[term.label]);
    return term.kind === 'union' ? union(term) : sequence(factorsOf(term));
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
      ...(labels.length > 0 ? [symbols(setOfLabels(labels, classes))] : []),
      ...others.map(convert),
    ]);
    return items.some(isEpsilon) ? repeat(body, 0, 1) : body;
  }

  function sequence(factors: readonly Term[]): Regex {
    return factors.length === 0 ? EMPTY_WORD : joined('concat', runsOf(factors).map(fromRun));
  }

  function fromRun({ unit, min, max }: Run): Regex {
    const body = fromUnit(unit);
    return min === 1 && max === 1 ? body : repeat(body, min, max);
  }

  function fromUnit(unit: readonly Term[]): Regex {
    if (unit.length > 1) return sequence(unit);
    const [only] = unit;
    return only.kind === 'union' ? alternatives(only.items) : convert(only);
  }

  const regex = convert(whole);
  if (bracketDepth(regex, new Map()) > MAX_NESTING) throw nestedTooDeeply();
  return regex;
}

/** One object for each set, so that what is worked out about it can be kept. */
const knownSets = new WeakMap<SymbolClasses, Map<string, SymbolSet>>();

function setOfLabels(labels: readonly number[], classes: SymbolClasses): SymbolSet {
  const known = getOrCreate(knownSets, classes, () => new Map<string, SymbolSet>());
  return getOrCreate(known, labels.join(), () => classes.setOf(labels));
}

function firstLabel(term: Term): number {
  return term.items.length > 0 ? firstLabel(term.items[0]) : term.label;
}

/** An upper bound on how deep the printed brackets go. */
function bracketDepth(regex: Regex, known: Map<Regex, number>): number {
  let depth = known.get(regex);
  if (depth !== undefined) return depth;
  depth = 0;
  for (const child of childrenOf(regex)) {
    const brackets = mayBeBracketed(child, regex) ? 1 : 0;
    depth = Math.max(depth, bracketDepth(child, known) + brackets);
  }
  known.set(regex, depth);
  return depth;
}

function mayBeBracketed(child: Regex, parent: Regex): boolean {
  if (parent.kind !== 'concat') return parent.kind === 'repeat';
  const isUnbounded = child.kind === 'repeat' && child.max === Infinity;
  return child.kind !== 'concat' && !isUnbounded;
}
