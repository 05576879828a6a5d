/** A growable list of 32-bit integers, outside the JavaScript heap. */
export class IntList {
  /** Replaced when the list grows, so do not hold it across a `push`. */
  data: Int32Array;
  length = 0;

  constructor(capacity = 16) {
    this.data = new Int32Array(Math.max(capacity, 16));
  }

  push(value: number): void {
    if (this.length === this.data.length) this.reserve(1);
    this.data[this.length++] = value;
  }

  /** Makes room for `extra` more values. */
  reserve(extra: number): void {
    if (this.length + extra <= this.data.length) return;
    const grown = new Int32Array(Math.max(this.length + extra, this.data.length * 2));
    grown.set(this.data);
    this.data = grown;
  }

  /** The values, without a copy. */
  view(): Int32Array {
    return this.data.subarray(0, this.length);
  }
}
