import { ascending, lowerBound } from '../collections';
import { LimitError } from '../limits';
import type { Alphabet, CodeSpan } from './alphabet';
import { CODE_POINTS, codePointRange, intersect, isEmptySet, symbolRange, unionOf, type SymbolSet } from './symbol-set';

/** A stretch of the alphabet that lies in one class. */
export interface Segment {
  readonly from: number;
  readonly past: number;
  readonly label: number;
}

export const OUTSIDE_ALPHABET = -1;

/** Splitting cannot pause, and n ranges that overlap take n² steps. */
const MOST_STEPS = 40_000_000;
/** What a range takes to keep, in steps. */
const STEPS_PER_SPAN = 16;

const INVISIBLE = /^[\p{C}\p{Z}]$/u;
const READABLE = [
  symbolRange('a', 'z'),
  symbolRange('0', '9'),
  symbolRange('A', 'Z'),
  symbolRange('!', '~'),
  symbolRange('¡', '¬'),
];

function checkSteps(steps: number): void {
  if (steps > MOST_STEPS) throw new LimitError('fixed', 'it has too many ranges of symbols to tell apart');
}

/**
 * An alphabet split into the classes that some sets of symbols tell apart.
 * A class's number is its label on transitions. Classes are ordered by their first symbols.
 */
export class SymbolClasses {
  readonly sets: readonly SymbolSet[];
  /** The whole alphabet, in its order. */
  readonly segments: readonly Segment[];
  /** How often the ranges of the sets are cut by those of others. It can be quadratic in their number. */
  readonly overlap: number;
  /** Cell i holds the codes from cuts[i] up to cuts[i + 1]. */
  private readonly cuts: number[];
  private readonly labelOfCell: Int32Array;
  private readonly samples: string[] = [];

  constructor(
    readonly alphabet: Alphabet,
    distinguished: readonly SymbolSet[],
  ) {
    const distinct = [...new Set(distinguished)];
    const spanCount = distinct.reduce((count, { bounds, long }) => count + bounds.length / 2 + long.length, 0);
    checkSteps(STEPS_PER_SPAN * spanCount);
    const spanLists = distinct.map((set) => alphabet.spansOf(set));
    this.cuts = [...new Set([alphabet.spans, ...spanLists].flat(2))].sort(ascending);
    const cellCount = spanLists.reduce((count, spans) => count + this.countCells(spans), 0);
    checkSteps(cellCount);
    this.overlap = Math.max(0, cellCount - spanCount);
    const groupOfCell = this.groupCells(spanLists);

    const labelOfGroup = new Map<number, number>();
    const members: SymbolSet[][] = [];
    const segments: Segment[] = [];
    this.labelOfCell = new Int32Array(this.cuts.length).fill(OUTSIDE_ALPHABET);
    this.forEachCell(alphabet.spans, (cell) => {
      if (!labelOfGroup.has(groupOfCell[cell])) {
        labelOfGroup.set(groupOfCell[cell], members.length);
        members.push([]);
      }
      const label = labelOfGroup.get(groupOfCell[cell])!;
      this.labelOfCell[cell] = label;
      const from = this.cuts[cell];
      const past = this.cuts[cell + 1];
      segments.push({ from, past, label });
      members[label].push(from < CODE_POINTS ? codePointRange(from, past - 1) : symbolRange(alphabet.symbolAt(from)));
    });
    this.segments = segments;
    this.sets = members.map(unionOf);
  }

  /** A class for every symbol. */
  static singletons(alphabet: Alphabet): SymbolClasses {
    return new SymbolClasses(
      alphabet,
      Array.from(alphabet.symbols(), (symbol) => symbolRange(symbol)),
    );
  }

  get count(): number {
    return this.sets.length;
  }

  labelOf(symbol: string): number {
    return this.labelOfCell[lowerBound(this.cuts, this.alphabet.codeOf(symbol) + 1) - 1] ?? OUTSIDE_ALPHABET;
  }

  /** Ascending. `set` must be a union of classes, as every distinguished set is. */
  labelsOf(set: SymbolSet): number[] {
    const labels = new Set<number>();
    this.forEachCell(this.alphabet.spansOf(set), (cell) => labels.add(this.labelOfCell[cell]));
    return [...labels].sort(ascending);
  }

  setOf(labels: readonly number[]): SymbolSet {
    return unionOf(labels.map((label) => this.sets[label]));
  }

  /** The symbol that stands for its class in a witness: the first, unless nobody could see it. */
  sample(label: number): string {
    this.samples[label] ??= this.chooseSample(this.sets[label]);
    return this.samples[label];
  }

  private chooseSample(set: SymbolSet): string {
    const first = this.alphabet.runs(set)[0].from;
    if (!INVISIBLE.test(first)) return first;
    const readable = READABLE.map((run) => intersect(run, set)).find((part) => !isEmptySet(part));
    return readable ? String.fromCodePoint(readable.bounds[0]) : first;
  }

  /** Two cells share a group when every list holds both or neither. */
  private groupCells(spanLists: readonly CodeSpan[][]): Int32Array {
    const groupOfCell = new Int32Array(this.cuts.length);
    let groups = 1;
    for (const spans of spanLists) {
      const movedTo = new Map<number, number>();
      this.forEachCell(spans, (cell) => {
        if (!movedTo.has(groupOfCell[cell])) movedTo.set(groupOfCell[cell], groups++);
        groupOfCell[cell] = movedTo.get(groupOfCell[cell])!;
      });
    }
    return groupOfCell;
  }

  private countCells(spans: readonly CodeSpan[]): number {
    return spans.reduce((count, [from, past]) => count + lowerBound(this.cuts, past) - lowerBound(this.cuts, from), 0);
  }

  private forEachCell(spans: readonly CodeSpan[], visit: (cell: number) => void): void {
    for (const [from, past] of spans) {
      for (let cell = lowerBound(this.cuts, from); this.cuts[cell] < past; cell++) visit(cell);
    }
  }
}
