import type { Automaton } from '../automaton';
import { HashIndex, mix } from '../hashing';
import type { Task } from '../task';

/** States grouped into blocks 0 … count − 1. */
export interface Partition {
  readonly blockOf: Int32Array;
  readonly count: number;
}

const ROUNDS_BETWEEN_COUNTS = 3;
/** Fingerprinting goes on while it multiplies the number of blocks by at least this. */
const WORTHWHILE_GROWTH = 1.5;
const STATES_PER_SLICE = 1 << 16;

/**
 * A head start for Hopcroft: groups the states of a trim DFA by a hash of what they do on short words.
 * Equivalent states always share a block, and accepting and rejecting ones never do.
 * A collision only leaves two states together for Hopcroft to split, so the result stays exact.
 */
export function* fingerprintPartition(dfa: Automaton): Task<Partition> {
  let current = new Int32Array(dfa.accepting);
  let next = new Int32Array(dfa.size);
  const bitmap = new Int32Array(2 ** Math.ceil(Math.log2(dfa.size / 8 + 32)));
  let known = 1;
  for (;;) {
    for (let round = 0; round < ROUNDS_BETWEEN_COUNTS; round++) {
      for (let first = 0; first < dfa.size; first += STATES_PER_SLICE) {
        extend(dfa, current, next, first, Math.min(dfa.size, first + STATES_PER_SLICE));
        if (dfa.size > STATES_PER_SLICE) yield dfa.size;
      }
      [current, next] = [next, current];
    }
    const distinct = estimateDistinct(current, bitmap);
    if (distinct < known * WORTHWHILE_GROWTH) break;
    known = distinct;
  }
  const index = new HashIndex(dfa.size);
  for (let first = 0; first < dfa.size; first += STATES_PER_SLICE) {
    numberBlocks(current, index, first, Math.min(dfa.size, first + STATES_PER_SLICE));
    if (dfa.size > STATES_PER_SLICE) yield dfa.size;
  }
  return { blockOf: current, count: index.count };
}

/** Looks one symbol further. The lowest bit of a fingerprint is always whether the state accepts. */
function extend(
  { offsets, labels, targets, accepting }: Automaton,
  current: Int32Array,
  next: Int32Array,
  first: number,
  past: number,
): void {
  let move = offsets[first];
  for (let state = first; state < past; state++) {
    let hash = current[state];
    for (const end = offsets[state + 1]; move < end; move++) {
      const scrambled = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
      const ofLabel = Math.imul(labels[move] + 1, 0x9e3779b1);
      hash = (scrambled + current[targets[move]] + ofLabel) | 0;
    }
    next[state] = (mix(hash) << 1) | accepting[state];
  }
}

/** A slight undercount, from the bits that the fingerprints set in a bitmap. */
function estimateDistinct(fingerprints: Int32Array, bitmap: Int32Array): number {
  bitmap.fill(0);
  let distinct = 0;
  for (let state = 0; state < fingerprints.length; state++) {
    const word = (fingerprints[state] >>> 5) & (bitmap.length - 1);
    distinct += (~bitmap[word] >>> fingerprints[state]) & 1;
    bitmap[word] |= 1 << fingerprints[state];
  }
  return distinct;
}

/** Replaces each fingerprint by its block. */
function numberBlocks(fingerprints: Int32Array, index: HashIndex, first: number, past: number): void {
  for (let state = first; state < past; state++) {
    const block = index.first(fingerprints[state]);
    fingerprints[state] = block >= 0 ? block : index.add();
  }
}
