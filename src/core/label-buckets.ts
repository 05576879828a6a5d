import { IntList } from './int-list';

/** Groups values by label as linked lists, at a cost that follows the values and not the number of labels. */
export class LabelBuckets {
  /** The labels in use, in order of first use. */
  readonly labels: Int32Array;
  labelCount = 0;
  /** Entry e has its value at e and its next entry at e + 1. Entry 0 ends a list. */
  readonly entries = new IntList();
  private readonly heads: Int32Array;

  constructor(classCount: number) {
    this.labels = new Int32Array(classCount);
    this.heads = new Int32Array(classCount);
    this.clear();
  }

  add(label: number, value: number): void {
    const { heads, entries } = this;
    if (heads[label] === 0) this.labels[this.labelCount++] = label;
    entries.push(value);
    entries.push(heads[label]);
    heads[label] = entries.length - 2;
  }

  /** Adds values[i] under labels[i] for each i in [first, past) that is not an ε-move. */
  addAll(labels: Int32Array, values: Int32Array, first: number, past: number): void {
    const { heads, entries } = this;
    entries.reserve(2 * (past - first));
    const data = entries.data;
    let entry = entries.length;
    for (let index = first; index < past; index++) {
      const label = labels[index];
      if (label < 0) continue;
      if (heads[label] === 0) this.labels[this.labelCount++] = label;
      data[entry] = values[index];
      data[entry + 1] = heads[label];
      heads[label] = entry;
      entry += 2;
    }
    entries.length = entry;
  }

  firstEntry(label: number): number {
    return this.heads[label];
  }

  sortLabels(): void {
    const { labels, labelCount } = this;
    if (labelCount > 16) {
      labels.subarray(0, labelCount).sort();
      return;
    }
    for (let index = 1; index < labelCount; index++) {
      const label = labels[index];
      let slot = index;
      for (; slot > 0 && labels[slot - 1] > label; slot--) labels[slot] = labels[slot - 1];
      labels[slot] = label;
    }
  }

  clear(): void {
    while (this.labelCount > 0) this.heads[this.labels[--this.labelCount]] = 0;
    this.entries.length = 2;
  }
}
