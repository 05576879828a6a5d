import { EPSILON, hasEpsilonMoves, type Automaton } from '../automaton';
import { HashIndex, mix } from '../hashing';
import { IntList } from '../int-list';
import { LabelBuckets } from '../label-buckets';
import type { SubsetStore } from './subset-store';

/** Subsets of a large NFA as unsorted lists. Their hash is a sum and equality is read off stamps, so none is ever sorted. */
export class ListSubsets implements SubsetStore {
  /** All subsets end to end, then the candidate that is being built. */
  private readonly pool = new IntList();
  private readonly bounds = new IntList();
  /** A state is in the candidate when its stamp is the current one. */
  private readonly stamps: Int32Array;
  private stamp = 1;
  private readonly buckets: LabelBuckets;
  private readonly hasEpsilon: boolean;
  /** The subset that is exactly {q}, plus one. Near-deterministic input rarely needs the hash index. */
  private readonly singletons: Int32Array;
  private index = new HashIndex();
  private readonly subsetOfIndexed = new IntList();

  constructor(private readonly nfa: Automaton, private readonly keepEmpty: boolean) {
    this.stamps = new Int32Array(nfa.size);
    this.singletons = new Int32Array(nfa.size);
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
    const { buckets, nfa, keepEmpty } = this;
    buckets.clear();
    for (let index = this.bounds.data[subset]; index < this.bounds.data[subset + 1]; index++) {
      const state = this.pool.data[index];
      buckets.addAll(nfa.labels, nfa.targets, nfa.offsets[state], nfa.offsets[state + 1]);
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

  private include(state: number): void {
    if (this.stamps[state] === this.stamp) return;
    this.stamps[state] = this.stamp;
    this.pool.push(state);
  }

  private internCandidate(): number {
    const { pool, bounds } = this;
    const first = bounds.data[bounds.length - 1];
    if (this.hasEpsilon) this.closeCandidate(first);
    const subset = pool.length - first === 1 ? (this.singletons[pool.data[first]] ||= bounds.length) - 1 : this.lookUp(first);
    if (subset === this.count) bounds.push(pool.length);
    else pool.length = first;
    this.stamp++;
    return subset;
  }

  private closeCandidate(first: number): void {
    const { offsets, labels, targets } = this.nfa;
    for (let index = first; index < this.pool.length; index++) {
      const state = this.pool.data[index];
      for (let move = offsets[state]; move < offsets[state + 1] && labels[move] === EPSILON; move++) this.include(targets[move]);
    }
  }

  /** The candidate's number, which is `count` if it is new. */
  private lookUp(first: number): number {
    const { index, stamps, stamp } = this;
    const [pool, bounds, past] = [this.pool.data, this.bounds.data, this.pool.length];
    let hash = 0;
    for (let member = first; member < past; member++) hash = (hash + mix(pool[member] + 1)) | 0;
    for (let id = index.first(hash); id >= 0; id = index.next()) {
      const subset = this.subsetOfIndexed.data[id];
      let member = bounds[subset];
      const end = bounds[subset + 1];
      if (end - member !== past - first) continue;
      while (member < end && stamps[pool[member]] === stamp) member++;
      if (member === end) return subset;
    }
    index.add();
    this.subsetOfIndexed.push(this.count);
    return this.count;
  }
}
