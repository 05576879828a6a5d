import { EPSILON, hasEpsilonMoves, type Automaton } from '../automaton';
import { HashIndex, mix } from '../hashing';
import { IntList } from '../int-list';
import { LabelBuckets } from '../label-buckets';
import type { SubsetStore } from './subset-store';

// What is known of an NFA state sits in one record, so that visiting it costs one cache miss and not five.
const RECORD = 4;
/** The state is in the candidate when this is the current stamp. */
const STAMP = 0;
/** The subset that is just this state, plus one. Nearly deterministic input rarely needs the hash index. */
const SINGLETON = 1;
/** The state's move, if it has exactly one and that reads a symbol. Otherwise the label is `NO_MOVE` or `EPSILON`. */
const ONLY_LABEL = 2;
const ONLY_TARGET = 3;
const NO_MOVE = EPSILON - 1;

/** How many members' records are fetched at a time. They must still be in the cache when their turn comes. */
const FETCH_AHEAD = 512;

/**
 * Subsets of a large NFA as unsorted lists.
 * Their hash is a sum and equality is read off stamps, so none is ever sorted.
 */
export class ListSubsets implements SubsetStore {
  /** All subsets end to end, then the candidate that is being built. */
  private readonly pool: IntList;
  private readonly bounds = new IntList();
  private readonly records: Int32Array;
  private stamp = 1;
  private readonly buckets: LabelBuckets;
  private readonly hasEpsilon: boolean;
  private index = new HashIndex();
  private readonly subsetOfIndexed = new IntList();
  private fetchedUpTo = 0;
  /** Never read. Keeping it stops the compiler from dropping the loads that make it. */
  fetched = 0;

  constructor(
    private readonly nfa: Automaton,
    private readonly keepEmpty: boolean,
  ) {
    this.pool = new IntList(2 * nfa.size);
    this.records = recordsOf(nfa);
    this.buckets = new LabelBuckets(nfa.classes.count);
    this.hasEpsilon = hasEpsilonMoves(nfa);
    this.bounds.push(0);
    for (const start of nfa.starts) this.include(start);
    this.internCandidate();
  }

  get count(): number {
    return this.bounds.length - 1;
  }

  get entries(): number {
    return this.pool.length;
  }

  expand(subset: number, labels: IntList, targets: IntList): number {
    const { buckets, nfa, keepEmpty, records } = this;
    if (this.bounds.data[subset + 1] > this.fetchedUpTo) this.fetchFrom(this.bounds.data[subset]);
    buckets.clear();
    for (let index = this.bounds.data[subset]; index < this.bounds.data[subset + 1]; index++) {
      const state = this.pool.data[index];
      const label = records[state * RECORD + ONLY_LABEL];
      if (label >= 0) buckets.add(label, records[state * RECORD + ONLY_TARGET]);
      else if (label !== NO_MOVE) buckets.addAll(nfa.labels, nfa.targets, nfa.offsets[state], nfa.offsets[state + 1]);
    }
    buckets.sortLabels();
    const entries = buckets.entries.data;
    const labelCount = keepEmpty ? nfa.classes.count : buckets.labelCount;
    let work = buckets.entries.length;
    for (let index = 0; index < labelCount; index++) {
      const label = keepEmpty ? index : buckets.labels[index];
      for (let entry = buckets.firstEntry(label); entry !== 0; entry = entries[entry + 1]) this.include(entries[entry]);
      const target = this.internCandidate();
      labels.push(label);
      targets.push(target);
      work += 1 + this.bounds.data[target + 1] - this.bounds.data[target];
    }
    return work;
  }

  isAccepting(subset: number): boolean {
    for (let index = this.bounds.data[subset]; index < this.bounds.data[subset + 1]; index++) {
      if (this.nfa.accepting[this.pool.data[index]]) return true;
    }
    return false;
  }

  members(subset: number): number[] {
    return Array.from(this.pool.data.subarray(this.bounds.data[subset], this.bounds.data[subset + 1]));
  }

  seal(): void {
    this.index = new HashIndex();
  }

  /** Loads that do not wait for each other miss the cache together, where `expand` would miss it once for each. */
  private fetchFrom(first: number): void {
    const { records, pool } = this;
    const past = Math.min(first + FETCH_AHEAD, pool.length);
    let fetched = 0;
    for (let index = first; index < past; index++) {
      const target = records[pool.data[index] * RECORD + ONLY_TARGET];
      fetched |= records[target * RECORD + STAMP];
    }
    this.fetched = fetched;
    this.fetchedUpTo = past;
  }

  private include(state: number): void {
    if (this.records[state * RECORD + STAMP] === this.stamp) return;
    this.records[state * RECORD + STAMP] = this.stamp;
    this.pool.push(state);
  }

  private internCandidate(): number {
    const { pool, bounds } = this;
    const first = bounds.data[bounds.length - 1];
    if (this.hasEpsilon) this.closeCandidate(first);
    const subset = pool.length - first === 1 ? this.lookUpSingleton(pool.data[first]) : this.lookUp(first);
    if (subset === this.count) bounds.push(pool.length);
    else pool.length = first;
    this.stamp++;
    return subset;
  }

  private closeCandidate(first: number): void {
    const { offsets, labels, targets } = this.nfa;
    for (let index = first; index < this.pool.length; index++) {
      const state = this.pool.data[index];
      for (let move = offsets[state]; move < offsets[state + 1] && labels[move] === EPSILON; move++) {
        this.include(targets[move]);
      }
    }
  }

  /** The number of the subset that is just this state, which is `count` if it is new. */
  private lookUpSingleton(state: number): number {
    const field = state * RECORD + SINGLETON;
    if (this.records[field] === 0) this.records[field] = this.count + 1;
    return this.records[field] - 1;
  }

  /** The candidate's number, which is `count` if it is new. */
  private lookUp(first: number): number {
    const { index, records, stamp } = this;
    const { data: pool, length: past } = this.pool;
    const bounds = this.bounds.data;
    let hash = 0;
    for (let member = first; member < past; member++) hash = (hash + mix(pool[member] + 1)) | 0;
    for (let id = index.first(hash); id >= 0; id = index.next()) {
      const subset = this.subsetOfIndexed.data[id];
      let member = bounds[subset];
      const end = bounds[subset + 1];
      if (end - member !== past - first) continue;
      while (member < end && records[pool[member] * RECORD + STAMP] === stamp) member++;
      if (member === end) return subset;
    }
    index.add();
    this.subsetOfIndexed.push(this.count);
    return this.count;
  }
}

function recordsOf({ size, offsets, labels, targets }: Automaton): Int32Array {
  const records = new Int32Array(size * RECORD);
  for (let state = 0; state < size; state++) {
    const moves = offsets[state + 1] - offsets[state];
    if (moves === 1) {
      records[state * RECORD + ONLY_LABEL] = labels[offsets[state]];
      records[state * RECORD + ONLY_TARGET] = targets[offsets[state]];
    } else {
      records[state * RECORD + ONLY_LABEL] = moves === 0 ? NO_MOVE : EPSILON;
    }
  }
  return records;
}
