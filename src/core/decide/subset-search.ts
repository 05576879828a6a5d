// Two searches for a word that tells two NFAs apart, neither of which determinizes them.

import { EPSILON, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { ascending, getOrCreate } from '../collections';
import { checkEntries, checkStates, type Budget } from '../limits';
import { anyAccepting, Stepper } from '../run';
import type { Word } from '../symbols/symbol-set';
import { Pacer, type Task } from '../task';
import { WordTree } from './shortest-words';
import type { Sought } from './walk-in-step';

/** The states of the left and right NFA after one word, numbered in their disjoint union. */
type Pair = readonly [left: number[], right: number[]];

/**
 * Decides what is left of a pair to explore, given the pairs admitted so far, and remembers it.
 * What it drops must have no witness that an earlier pair lacks; the search then still finds a shortest one.
 */
interface Pruner {
  admit(pair: Pair): Pair | undefined;
  /** Elementary steps since this was last reset. */
  work: number;
}

/** Bisimulation up to congruence (Bonchi and Pous): a pair is dropped when it follows from earlier ones by unions. */
export function searchUpToCongruence(
  left: Automaton,
  right: Automaton,
  sought: Sought,
  budget: Budget,
): Task<Word | undefined> {
  return search(left, right, sought, new CongruencePruner(left.size + right.size, sought), budget);
}

/** Antichains (De Wulf, Doyen, Henzinger and Raskin): a state is dropped when it has already faced a smaller set. */
export function searchWithAntichains(
  left: Automaton,
  right: Automaton,
  sought: Sought,
  budget: Budget,
): Task<Word | undefined> {
  return search(left, right, sought, new AntichainPruner(left.size + right.size, sought), budget);
}

/** These sets live on the JavaScript heap, where a member costs several times what it does in a typed array. */
const HEAP_COST = 8;

function* search(
  left: Automaton,
  right: Automaton,
  sought: Sought,
  pruner: Pruner,
  budget: Budget,
): Task<Word | undefined> {
  const builder = new AutomatonBuilder(left.classes);
  for (const side of [left, right]) builder.addMarks(side, builder.addCopy(side));
  const both = builder.build();
  const stepper = new Stepper(both);
  const words = new WordTree(both.classes);
  const pacer = new Pacer();
  const isWitness = (pair: Pair): boolean => {
    const [inLeft, inRight] = pair.map((states) => anyAccepting(both, states));
    return inLeft !== inRight && (inLeft || sought === 'either');
  };
  const sizeOf = ([first, second]: Pair): number => first.length + second.length;
  const start: Pair = [stepper.closure(left.starts), stepper.closure(right.starts.map((state) => left.size + state))];
  if (isWitness(start)) return [];
  let entries = 0;
  let level = [{ pair: start, node: 0 }];
  while (level.length > 0) {
    const next: typeof level = [];
    // Small pairs go first, since it is they that make the large ones redundant.
    for (const { pair: whole, node } of level.sort((a, b) => sizeOf(a.pair) - sizeOf(b.pair))) {
      const pair = pruner.admit(whole);
      if (pacer.due(pruner.work + 8)) yield words.count;
      pruner.work = 0;
      if (!pair) continue;
      for (const label of labelsOut(both, sought === 'either' ? pair.flat() : pair[0])) {
        const after: Pair = [stepper.step(pair[0], label), stepper.step(pair[1], label)];
        next.push({ pair: after, node: words.extend(node, label) });
        if (isWitness(after)) return words.wordAt(words.count - 1);
        entries += HEAP_COST * (4 + sizeOf(after));
        checkEntries(entries, budget);
        if (pacer.due(8 * (2 + sizeOf(pair)))) yield words.count;
      }
      checkStates(words.count, budget);
    }
    level = next;
  }
  return undefined;
}

function labelsOut({ offsets, labels }: Automaton, states: number[]): number[] {
  const found = new Set<number>();
  for (const state of states) {
    for (let move = offsets[state]; move < offsets[state + 1]; move++) found.add(labels[move]);
  }
  found.delete(EPSILON);
  return [...found].sort(ascending);
}

/** A set of states that is emptied in constant time. */
class Marks {
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(size: number) {
    this.stamps = new Int32Array(size);
  }

  reset(states: number[]): void {
    this.stamp++;
    this.add(states);
  }

  add(states: number[]): void {
    for (const state of states) this.stamps[state] = this.stamp;
  }

  hasAll(states: number[]): boolean {
    for (const state of states) if (this.stamps[state] !== this.stamp) return false;
    return true;
  }
}

class CongruencePruner implements Pruner {
  work = 0;
  /** Each rule says that its second set accepts nothing that its first does not. */
  private readonly rules: Pair[] = [];
  private readonly marks: Marks;

  constructor(
    size: number,
    private readonly sought: Sought,
  ) {
    this.marks = new Marks(size);
  }

  admit(pair: Pair): Pair | undefined {
    const claims: Pair[] = this.sought === 'either' ? [[pair[1], pair[0]], pair] : [[pair[1], pair[0]]];
    if (claims.every((claim) => this.follows(claim))) return undefined;
    this.rules.push(...claims);
    return pair;
  }

  private follows([premise, conclusion]: Pair): boolean {
    const { marks } = this;
    marks.reset(premise);
    let unused = this.rules;
    while (!marks.hasAll(conclusion)) {
      this.work += unused.length;
      const remaining: Pair[] = [];
      for (const rule of unused) {
        if (marks.hasAll(rule[0])) {
          marks.add(rule[1]);
          this.work += rule[1].length;
        } else {
          remaining.push(rule);
        }
      }
      if (remaining.length === unused.length) return false;
      unused = remaining;
    }
    return true;
  }
}

class AntichainPruner implements Pruner {
  work = 0;
  /** For a state, the sets on the other side that it has been held against. */
  private readonly faced = new Map<number, number[][]>();
  private readonly marks: Marks;

  constructor(
    size: number,
    private readonly sought: Sought,
  ) {
    this.marks = new Marks(size);
  }

  admit([left, right]: Pair): Pair | undefined {
    const newLeft = this.unsettled(left, right);
    if (this.sought === 'left-only') return newLeft.length > 0 ? [newLeft, right] : undefined;
    // Each side is also what the other is held against, so neither may be thinned.
    return newLeft.length + this.unsettled(right, left).length > 0 ? [left, right] : undefined;
  }

  private unsettled(states: number[], against: number[]): number[] {
    this.marks.reset(against);
    return states.filter((state) => {
      const sets = getOrCreate(this.faced, state, () => []);
      const settledBy = sets.findIndex((set) => this.marks.hasAll(set));
      this.work += 2 + (settledBy < 0 ? sets.length : settledBy);
      if (settledBy < 0) sets.push(against);
      return settledBy < 0;
    });
  }
}
