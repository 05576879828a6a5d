import { statesWhere, type Automaton } from '../automaton';
import { HashIndex, mix } from '../hashing';
import { IntList } from '../int-list';
import { Stepper } from '../run';
import type { SubsetStore } from './subset-store';

/** Past this many integers the successor table falls out of cache and costs more to fill than it saves. */
const LARGEST_TABLE = 1 << 19;

function wordsFor(automaton: Automaton): number {
  return Math.ceil(automaton.size / 32);
}

export function fitsBitsets(automaton: Automaton): boolean {
  const rows = Math.ceil(automaton.size / 8) * 256;
  const rowLength = automaton.classes.count * wordsFor(automaton);
  return rows * rowLength <= LARGEST_TABLE;
}

/** Subsets of a small NFA as bitsets. A table gives the successors of eight states at once, on every label. */
export class BitsetSubsets implements SubsetStore {
  private readonly words: number;
  /** One bitset per label. */
  private readonly rowLength: number;
  /** Row 256 b + v holds the successors of the states whose bits are v in byte b. */
  private readonly table: Int32Array;
  private readonly acceptingBits: Int32Array;
  private readonly successors: Int32Array;
  private readonly bits = new IntList();
  private index = new HashIndex();
  count = 0;

  constructor(
    nfa: Automaton,
    private readonly keepEmpty: boolean,
  ) {
    const stepper = new Stepper(nfa);
    this.words = wordsFor(nfa);
    this.rowLength = this.words * nfa.classes.count;
    this.table = this.tabulate(nfa, stepper);
    this.acceptingBits = this.toBits(statesWhere(nfa.accepting));
    this.successors = new Int32Array(this.rowLength);
    this.intern(this.toBits(stepper.closure(nfa.starts)), 0);
  }

  get entries(): number {
    return this.bits.length;
  }

  expand(subset: number, labels: IntList, targets: IntList): number {
    const { words, rowLength, table, successors } = this;
    const bits = this.bits.data;
    for (let index = 0; index < rowLength; index++) successors[index] = 0;
    for (let word = 0; word < words; word++) {
      let rest = bits[subset * words + word];
      for (let byte = word * 4; rest !== 0; byte++) {
        const value = rest & 255;
        rest >>>= 8;
        if (value === 0) continue;
        const row = (byte * 256 + value) * rowLength;
        for (let index = 0; index < rowLength; index++) successors[index] |= table[row + index];
      }
    }
    for (let label = 0; label * words < rowLength; label++) {
      const offset = label * words;
      let any = 0;
      for (let word = 0; word < words; word++) any |= successors[offset + word];
      if (any === 0 && !this.keepEmpty) continue;
      labels.push(label);
      targets.push(this.intern(successors, offset));
    }
    return 2 * rowLength + 1;
  }

  isAccepting(subset: number): boolean {
    for (let word = 0; word < this.words; word++) {
      if (this.bits.data[subset * this.words + word] & this.acceptingBits[word]) return true;
    }
    return false;
  }

  members(subset: number): number[] {
    const members: number[] = [];
    for (let state = 0; state < this.words * 32; state++) {
      if (this.bits.data[subset * this.words + (state >> 5)] & (1 << state)) members.push(state);
    }
    return members;
  }

  seal(): void {
    this.index = new HashIndex();
  }

  private intern(source: Int32Array, offset: number): number {
    const { words, index, bits } = this;
    let hash = 0;
    for (let word = 0; word < words; word++) hash = mix(hash ^ source[offset + word]);
    for (let id = index.first(hash); id >= 0; id = index.next()) {
      // `mix` is a bijection, so with equal hashes the last word is equal once the others are.
      let word = 0;
      while (word < words - 1 && bits.data[id * words + word] === source[offset + word]) word++;
      if (word === words - 1) return id;
    }
    for (let word = 0; word < words; word++) bits.push(source[offset + word]);
    this.count++;
    return index.add();
  }

  private toBits(states: readonly number[]): Int32Array {
    const bits = new Int32Array(this.words);
    for (const state of states) bits[state >> 5] |= 1 << state;
    return bits;
  }

  private tabulate(nfa: Automaton, stepper: Stepper): Int32Array {
    const { words, rowLength } = this;
    const table = new Int32Array(Math.ceil(nfa.size / 8) * 256 * rowLength);
    for (let state = 0; state < nfa.size; state++) {
      const byteRows = (state >> 3) * 256;
      const bit = 1 << (state & 7);
      const own = (byteRows + bit) * rowLength;
      for (let label = 0; label < nfa.classes.count; label++) {
        table.set(this.toBits(stepper.step([state], label)), own + label * words);
      }
      for (let lower = 1; lower < bit; lower++) {
        const row = own + lower * rowLength;
        const lowerRow = (byteRows + lower) * rowLength;
        for (let index = 0; index < rowLength; index++) {
          table[row + index] = table[own + index] | table[lowerRow + index];
        }
      }
    }
    return table;
  }
}
