import { lowerBound } from '../collections';
import {
  CODE_POINTS,
  hasSymbol,
  indexOfLong,
  intersect,
  isCodePoint,
  isSameSet,
  pairsOf,
  sizeOf,
  subtract,
  symbolRange,
  unionOf,
  type SymbolSet,
} from './symbol-set';

/** An inclusive range of code points, or one symbol of any length when `from` equals `to`. */
export interface SymbolRun {
  readonly from: string;
  readonly to: string;
}

/** Half-open codes. A code is a code point, or a number past them that stands for a long symbol. */
export type CodeSpan = readonly [from: number, past: number];

/** Fewer neighbours than this read better spelled out: `a, b, c` but `a..d`. */
const SHORTEST_INFERRED_RANGE = 4;

/** An ordered set of symbols. It keeps ranges as ranges, so its cost does not follow its size. */
export class Alphabet {
  readonly set: SymbolSet;
  readonly size: number;
  /** In the declared order, without overlap. */
  readonly spans: readonly CodeSpan[];
  private readonly spansByCode: number[];
  private readonly spanEnds: number[];

  /** `name` is how a `.fsa` file refers to it, if it can. */
  constructor(
    runs: readonly SymbolRun[],
    readonly name?: string,
  ) {
    let sets = runs.map((run) => symbolRange(run.from, run.to));
    this.set = unionOf(sets);
    this.size = sizeOf(this.set);
    if (sets.reduce((sum, set) => sum + sizeOf(set), 0) > this.size) sets = withoutOverlap(sets);
    this.spans = sets.flatMap((set) => this.spansOf(set));
    this.spansByCode = this.spans.map((_, index) => index).sort((a, b) => this.spans[a][0] - this.spans[b][0]);
    this.spanEnds = this.spansByCode.map((index) => this.spans[index][1]);
  }

  static of(symbols: Iterable<string>): Alphabet {
    return new Alphabet(Array.from(symbols, (symbol) => ({ from: symbol, to: symbol })));
  }

  /** Ordered by code point. */
  static inferred(set: SymbolSet): Alphabet {
    const runs: SymbolRun[] = set.long.map((symbol) => ({ from: symbol, to: symbol }));
    for (const [from, past] of pairsOf(set.bounds)) {
      const step = past - from < SHORTEST_INFERRED_RANGE ? 1 : past - from;
      for (let code = from; code < past; code += step) {
        runs.push({ from: String.fromCodePoint(code), to: String.fromCodePoint(code + step - 1) });
      }
    }
    return new Alphabet(runs.sort((a, b) => compareCodePoints(a.from, b.from)));
  }

  /** The first alphabet that holds everything, if one does, so that its order and name survive. */
  static covering(alphabets: readonly Alphabet[], extra: readonly SymbolSet[] = []): Alphabet {
    const all = unionOf([...alphabets.map((alphabet) => alphabet.set), ...extra]);
    return alphabets.find((alphabet) => isSameSet(alphabet.set, all)) ?? Alphabet.inferred(all);
  }

  get hasLongSymbols(): boolean {
    return this.set.long.length > 0;
  }

  has(symbol: string): boolean {
    return hasSymbol(this.set, symbol);
  }

  /** -1 for a long symbol that is not in the alphabet. */
  codeOf(symbol: string): number {
    if (isCodePoint(symbol)) return symbol.codePointAt(0)!;
    const index = indexOfLong(this.set, symbol);
    return index < 0 ? -1 : CODE_POINTS + index;
  }

  symbolAt(code: number): string {
    return code < CODE_POINTS ? String.fromCodePoint(code) : this.set.long[code - CODE_POINTS];
  }

  /** The members of `set` that are in the alphabet, by ascending code. */
  spansOf(set: SymbolSet): CodeSpan[] {
    const inside = intersect(set, this.set);
    return [
      ...pairsOf(inside.bounds),
      ...inside.long.map((symbol): CodeSpan => [this.codeOf(symbol), this.codeOf(symbol) + 1]),
    ];
  }

  /** The members of `set` in the alphabet's order. Only what was declared as a range comes back as one. */
  runs(set: SymbolSet = this.set): SymbolRun[] {
    const pieces: { order: number; from: number; past: number }[] = [];
    for (const [from, past] of this.spansOf(set)) {
      for (let index = lowerBound(this.spanEnds, from + 1); index < this.spanEnds.length; index++) {
        const order = this.spansByCode[index];
        const span = this.spans[order];
        if (span[0] >= past) break;
        pieces.push({ order, from: Math.max(from, span[0]), past: Math.min(past, span[1]) });
      }
    }
    const run = (from: number, to: number): SymbolRun => ({ from: this.symbolAt(from), to: this.symbolAt(to) });
    return pieces
      .sort((a, b) => a.order - b.order || a.from - b.from)
      .flatMap(({ from, past }) =>
        past - from === 2 ? [run(from, from), run(from + 1, from + 1)] : [run(from, past - 1)],
      );
  }

  *symbols(set: SymbolSet = this.set): Generator<string> {
    for (const run of this.runs(set)) {
      const last = this.codeOf(run.to);
      for (let code = this.codeOf(run.from); code <= last; code++) yield this.symbolAt(code);
    }
  }
}

export const ASCII = new Alphabet([{ from: '\0', to: '\x7f' }], 'ascii');
export const UNICODE = new Alphabet([{ from: '\0', to: '\u{10ffff}' }], 'unicode');
export const PREDEFINED_ALPHABETS: ReadonlyMap<string, Alphabet> = new Map([
  ['ascii', ASCII],
  ['unicode', UNICODE],
]);

/** Undefined for a file's own alphabet, even one that is called `ascii`. */
export function predefinedNameOf(alphabet: Alphabet): string | undefined {
  return PREDEFINED_ALPHABETS.get(alphabet.name ?? '') === alphabet ? alphabet.name : undefined;
}

/** Each symbol stays in the first set that has it. Halving keeps this O(n log² n). */
function withoutOverlap(sets: SymbolSet[]): SymbolSet[] {
  if (sets.length <= 1) return sets;
  const earlier = sets.slice(0, sets.length >> 1);
  const taken = unionOf(earlier);
  return [...withoutOverlap(earlier), ...withoutOverlap(sets.slice(earlier.length).map((set) => subtract(set, taken)))];
}

function compareCodePoints(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = a.codePointAt(index)! - b.codePointAt(index)!;
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}
