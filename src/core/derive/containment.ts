import { factorsOf, isEpsilon, type Term } from './term';

/** Larger terms are not compared: it rarely pays, and the cost could be their product. */
const LARGEST_COMPARED = 40;

/** True only if every word of `inner` is in `outer`. It goes by shape, so false means "not evidently". */
export function contains(outer: Term, inner: Term): boolean {
  if (outer === inner) return true;
  if (isEpsilon(inner)) return outer.nullable;
  if (outer.kind === 'label' || (inner.nullable && !outer.nullable)) return false;
  if (outer.size > LARGEST_COMPARED || inner.size > LARGEST_COMPARED) {
    return outer.kind === 'star' && outer.items[0] === inner;
  }
  if (inner.kind === 'union') return inner.items.every((item) => contains(outer, item));
  if (outer.kind === 'union') return outer.items.some((item) => contains(item, inner));
  if (outer.kind === 'concat') return covers(outer.items, factorsOf(inner));
  if (inner.kind === 'star') return contains(outer, inner.items[0]);
  if (contains(outer.items[0], inner)) return true;
  return inner.kind === 'concat' && inner.items.every((item) => contains(outer, item));
}

/** Greedily matches factors in order. A star may take several, and a nullable factor none. */
function covers(outer: readonly Term[], inner: readonly Term[]): boolean {
  let matched = 0;
  for (const factor of outer) {
    const before = matched;
    while (matched < inner.length && contains(factor, inner[matched])) {
      matched++;
      if (factor.kind !== 'star') break;
    }
    if (matched === before && !factor.nullable) return false;
  }
  return matched === inner.length;
}
