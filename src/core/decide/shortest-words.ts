import { EPSILON, type Automaton } from '../automaton';
import { IntList } from '../int-list';
import { LabelBuckets } from '../label-buckets';
import type { SymbolClasses } from '../symbols/symbol-classes';
import type { Word } from '../symbols/symbol-set';

/** Words that share prefixes, as a search makes them. Node 0 is the empty word. */
export class WordTree {
  private readonly parents = new IntList();
  private readonly labels = new IntList();

  constructor(private readonly classes: SymbolClasses) {
    this.extend(0, EPSILON);
  }

  get count(): number {
    return this.parents.length;
  }

  extend(parent: number, label: number): number {
    this.parents.push(parent);
    this.labels.push(label);
    return this.count - 1;
  }

  wordAt(node: number): Word {
    const word: string[] = [];
    for (; node !== 0; node = this.parents.data[node]) word.push(this.classes.sample(this.labels.data[node]));
    return word.reverse();
  }
}

/** For every state, the first word in shortlex order that leads there from `roots`. Linear in the automaton. */
export class ShortestWords {
  private readonly tree: WordTree;
  private readonly nodeOf: Int32Array;
  /**
   * The reached states by their words.
   * Those that share a word are expanded together, which keeps the order exact for an NFA.
   */
  private readonly order = new IntList();

  constructor(
    private readonly automaton: Automaton,
    roots: readonly number[] = automaton.starts,
  ) {
    const { offsets, labels, targets } = automaton;
    const { order } = this;
    const buckets = new LabelBuckets(automaton.classes.count);
    this.tree = new WordTree(automaton.classes);
    this.nodeOf = new Int32Array(automaton.size).fill(-1);
    for (const root of roots) this.reach(root, 0);
    for (let head = 0; head < order.length; buckets.clear()) {
      const node = this.nodeOf[order.data[head]];
      for (; head < order.length && this.nodeOf[order.data[head]] === node; head++) {
        buckets.addAll(labels, targets, offsets[order.data[head]], offsets[order.data[head] + 1]);
      }
      buckets.sortLabels();
      for (let index = 0; index < buckets.labelCount; index++) {
        const label = buckets.labels[index];
        const before = order.length;
        const entries = buckets.entries.data;
        for (let entry = buckets.firstEntry(label); entry !== 0; entry = entries[entry + 1]) {
          this.reach(entries[entry], this.tree.count);
        }
        if (order.length > before) this.tree.extend(node, label);
      }
    }
  }

  to(state: number): Word | undefined {
    return this.nodeOf[state] < 0 ? undefined : this.tree.wordAt(this.nodeOf[state]);
  }

  accepted(): Word | undefined {
    const state = this.order.view().find((candidate) => this.automaton.accepting[candidate] === 1);
    return state === undefined ? undefined : this.to(state);
  }

  private reach(root: number, node: number): void {
    const { offsets, labels, targets } = this.automaton;
    const { order, nodeOf } = this;
    if (nodeOf[root] >= 0) return;
    nodeOf[root] = node;
    order.push(root);
    for (let index = order.length - 1; index < order.length; index++) {
      const state = order.data[index];
      for (let move = offsets[state]; move < offsets[state + 1] && labels[move] === EPSILON; move++) {
        if (nodeOf[targets[move]] >= 0) continue;
        nodeOf[targets[move]] = node;
        order.push(targets[move]);
      }
    }
  }
}

/** Undefined exactly when nothing is accepted from `roots`. */
export function shortestAccepted(automaton: Automaton, roots: readonly number[] = automaton.starts): Word | undefined {
  return new ShortestWords(automaton, roots).accepted();
}
