import { MAX_NESTING, nestedTooDeeply } from '../limits';

/** A regex over symbol classes. Equal terms are the same object, so a term's text may be far larger than its memory. */
export interface Term {
  readonly id: number;
  /** `concat` of nothing is ε and `union` of nothing is ∅. Neither directly holds its own kind. */
  readonly kind: 'label' | 'concat' | 'union' | 'star';
  readonly label: number;
  /** A union's are ordered by id. */
  readonly items: readonly Term[];
  /** Symbols in the text. */
  readonly size: number;
  /** Operators in the text, which breaks ties between terms of one size. */
  readonly operators: number;
  readonly nullable: boolean;
  readonly depth: number;
}

/** A bracket in the text costs up to three levels, and counted repetition removes some. */
const MAX_DEPTH = 5 * MAX_NESTING;

/** Makes terms exactly as asked. `Simplifier` is the one that chooses good ones. */
export class TermPool {
  private readonly byHash = new Map<number, Term[]>();
  private readonly labels: Term[] = [];
  count = 0;
  readonly epsilon: Term = this.make('concat', []);
  readonly nothing: Term = this.make('union', []);

  constructor(private readonly sizeOfLabel: (label: number) => number) {}

  label(label: number): Term {
    this.labels[label] ??= {
      id: this.count++,
      kind: 'label',
      label,
      items: [],
      size: this.sizeOfLabel(label),
      operators: 0,
      nullable: false,
      depth: 0,
    };
    return this.labels[label];
  }

  make(kind: 'concat' | 'union' | 'star', items: readonly Term[]): Term {
    if (items.length === 1 && kind !== 'star') return items[0];
    let hash = kind.length;
    for (const item of items) hash = (Math.imul(hash, 0x01000193) ^ item.id) & 0x3fffffff;
    let candidates = this.byHash.get(hash);
    if (!candidates) {
      candidates = [];
      this.byHash.set(hash, candidates);
    }
    for (const term of candidates) if (term.kind === kind && isSameList(term.items, items)) return term;
    let size = 0;
    let operators = kind === 'concat' ? 0 : 1;
    let depth = 0;
    let nullables = 0;
    for (const item of items) {
      size += item.size;
      operators += item.operators;
      depth = Math.max(depth, item.depth + 1);
      if (item.nullable) nullables++;
    }
    if (depth > MAX_DEPTH) throw nestedTooDeeply();
    const nullable = kind === 'star' || (kind === 'union' ? nullables > 0 : nullables === items.length);
    const term: Term = { id: this.count++, kind, label: -1, items, size, operators, nullable, depth };
    candidates.push(term);
    return term;
  }
}

export function isSameList(a: readonly Term[], b: readonly Term[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

export function isEpsilon(term: Term): boolean {
  return term.kind === 'concat' && term.items.length === 0;
}

export function factorsOf(term: Term): readonly Term[] {
  return term.kind === 'concat' ? term.items : [term];
}

export function alternativesOf(term: Term): readonly Term[] {
  return term.kind === 'union' ? term.items : [term];
}

/** Lower reads better. Symbols decide; operators only break ties. */
export function costOf(term: Term): number {
  return term.size + term.operators / 64;
}
