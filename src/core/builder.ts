import { forEachMove, numberedName, type Automaton } from './automaton';
import { ascending } from './collections';
import { IntList } from './int-list';
import { checkEntries, checkStates, type Budget } from './limits';
import type { SymbolClasses } from './symbols/symbol-classes';

/** Collects states and moves in any order. Without a budget, the caller vouches for the size. */
export class AutomatonBuilder {
  size = 0;
  private readonly starts = new Set<number>();
  private readonly acceptingStates = new IntList();
  private readonly sources = new IntList();
  private readonly labels = new IntList();
  private readonly targets = new IntList();

  constructor(
    readonly classes: SymbolClasses,
    private readonly budget?: Budget,
  ) {}

  /** Returns the first of the new states. */
  addStates(count = 1): number {
    this.size += count;
    if (this.budget) checkStates(this.size, this.budget);
    return this.size - count;
  }

  addStart(state: number): void {
    this.starts.add(state);
  }

  addAccepting(state: number): void {
    this.acceptingStates.push(state);
  }

  addMove(from: number, label: number, to: number): void {
    // The budget is looked at once in 4,096 moves.
    if (this.budget && (this.sources.length & 0xfff) === 0) checkEntries(this.sources.length, this.budget);
    this.sources.push(from);
    this.labels.push(label);
    this.targets.push(to);
  }

  /** Adds the states and moves of `part`, but not its start or accepting marks. Returns the number of its state 0. */
  addCopy(part: Automaton): number {
    const base = this.addStates(part.size);
    forEachMove(part, (from, label, to) => this.addMove(base + from, label, base + to));
    return base;
  }

  /** Marks the start and accepting states of a copy of `part` as such. */
  addMarks(part: Automaton, base = 0): void {
    for (const start of part.starts) this.addStart(base + start);
    for (let state = 0; state < part.size; state++) if (part.accepting[state]) this.addAccepting(base + state);
  }

  build(nameOf: Automaton['nameOf'] = numberedName): Automaton {
    const accepting = new Uint8Array(this.size);
    for (let index = 0; index < this.acceptingStates.length; index++) accepting[this.acceptingStates.data[index]] = 1;
    const moves = sortMoves(this.size, this.sources.view(), this.labels.view(), this.targets.view());
    return {
      classes: this.classes,
      size: this.size,
      starts: [...this.starts].sort(ascending),
      accepting,
      ...moves,
      nameOf,
    };
  }
}

type Moves = Pick<Automaton, 'offsets' | 'labels' | 'targets'>;

/** Where each key's items begin once they are grouped by key, with the total as the last entry. */
export function groupOffsets(keys: Int32Array, keyCount: number): Int32Array {
  const offsets = new Int32Array(keyCount + 1);
  for (let index = 0; index < keys.length; index++) offsets[keys[index] + 1]++;
  for (let key = 0; key < keyCount; key++) offsets[key + 1] += offsets[key];
  return offsets;
}

/** Puts parallel lists of moves into an automaton's order. */
export function sortMoves(
  size: number,
  sources: Int32Array,
  unsortedLabels: Int32Array,
  unsortedTargets: Int32Array,
): Moves {
  const offsets = groupOffsets(sources, size);
  if (isInOrder(sources, unsortedLabels, unsortedTargets)) {
    return { offsets, labels: unsortedLabels, targets: unsortedTargets };
  }
  const labels = new Int32Array(sources.length);
  const targets = new Int32Array(sources.length);
  const next = offsets.slice();
  for (let move = 0; move < sources.length; move++) {
    const position = next[sources[move]]++;
    labels[position] = unsortedLabels[move];
    targets[position] = unsortedTargets[move];
  }
  let kept = 0;
  for (let state = 0; state < size; state++) {
    const first = offsets[state];
    const past = offsets[state + 1];
    sortRow(labels, targets, first, past, size);
    offsets[state] = kept;
    for (let move = first; move < past; move++) {
      if (move > first && labels[move] === labels[kept - 1] && targets[move] === targets[kept - 1]) continue;
      labels[kept] = labels[move];
      targets[kept++] = targets[move];
    }
  }
  offsets[size] = kept;
  return { offsets, labels: labels.subarray(0, kept), targets: targets.subarray(0, kept) };
}

function isInOrder(sources: Int32Array, labels: Int32Array, targets: Int32Array): boolean {
  for (let move = 1; move < sources.length; move++) {
    const order =
      sources[move] - sources[move - 1] || labels[move] - labels[move - 1] || targets[move] - targets[move - 1];
    if (order <= 0) return false;
  }
  return true;
}

const LONGEST_INSERTION_SORT = 24;

function sortRow(labels: Int32Array, targets: Int32Array, first: number, past: number, size: number): void {
  if (past - first > LONGEST_INSERTION_SORT) {
    const keys = new Float64Array(past - first);
    for (let move = first; move < past; move++) keys[move - first] = labels[move] * size + targets[move];
    keys.sort();
    for (let move = first; move < past; move++) {
      labels[move] = Math.floor(keys[move - first] / size);
      targets[move] = keys[move - first] - labels[move] * size;
    }
    return;
  }
  for (let move = first + 1; move < past; move++) {
    const label = labels[move];
    const target = targets[move];
    let slot = move;
    for (; slot > first && (labels[slot - 1] - label || targets[slot - 1] - target) > 0; slot--) {
      labels[slot] = labels[slot - 1];
      targets[slot] = targets[slot - 1];
    }
    labels[slot] = label;
    targets[slot] = target;
  }
}
