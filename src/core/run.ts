import { EPSILON, targetsOn, type Automaton, type Move } from './automaton';
import { ascending, lowerBound } from './collections';
import { OUTSIDE_ALPHABET } from './symbols/symbol-classes';
import type { Word } from './symbols/symbol-set';
import { Pacer, type Task } from './task';

/** Moves sets of states through one automaton. Each result is ε-closed, without repeats and in no particular order. */
export class Stepper {
  /** A state is in the set being built when its stamp is the current one, so nothing is ever cleared. */
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(private readonly automaton: Automaton) {
    this.stamps = new Int32Array(automaton.size);
  }

  closure(states: Iterable<number>): number[] {
    const result = this.begin();
    for (const state of states) this.include(result, state);
    return this.close(result);
  }

  /** The states after a symbol of class `label`, or after any symbol. */
  step(states: readonly number[], label: number | 'any'): number[] {
    const { offsets, labels, targets } = this.automaton;
    const lowest = label === 'any' ? 0 : label;
    const highest = label === 'any' ? Infinity : label;
    const result = this.begin();
    if (label === OUTSIDE_ALPHABET) return result;
    for (const state of states) {
      const past = offsets[state + 1];
      const first = lowerBound(labels, lowest, offsets[state], past);
      for (let move = first; move < past && labels[move] <= highest; move++) this.include(result, targets[move]);
    }
    return this.close(result);
  }

  private begin(): number[] {
    this.stamp++;
    return [];
  }

  private include(result: number[], state: number): void {
    if (this.stamps[state] === this.stamp) return;
    this.stamps[state] = this.stamp;
    result.push(state);
  }

  private close(result: number[]): number[] {
    const { offsets, labels, targets } = this.automaton;
    for (const state of result) {
      for (let move = offsets[state]; move < offsets[state + 1] && labels[move] === EPSILON; move++) {
        this.include(result, targets[move]);
      }
    }
    return result;
  }
}

export function anyAccepting(automaton: Automaton, states: readonly number[]): boolean {
  return states.some((state) => automaton.accepting[state] === 1);
}

/** δ*: the states after each prefix of `word`, the empty prefix first. */
export function trace(automaton: Automaton, word: Word, from: Iterable<number> = automaton.starts): number[][] {
  const stepper = new Stepper(automaton);
  const sets = [stepper.closure(from).sort(ascending)];
  for (const symbol of word) sets.push(stepper.step(sets.at(-1)!, automaton.classes.labelOf(symbol)).sort(ascending));
  return sets;
}

export function* accepts(automaton: Automaton, word: Word): Task<boolean> {
  const stepper = new Stepper(automaton);
  const pacer = new Pacer();
  let states = stepper.closure(automaton.starts);
  for (const symbol of word) {
    states = stepper.step(states, automaton.classes.labelOf(symbol));
    if (pacer.due(states.length + 1)) yield 0;
  }
  return anyAccepting(automaton, states);
}

export interface Path {
  readonly start: number;
  /** ε-moves included. */
  readonly moves: readonly Move[];
}

/** One way for the automaton to accept `word`, if there is any. */
export function acceptingPath(automaton: Automaton, word: Word): Path | undefined {
  interface Visit {
    state: number;
    label: number;
    previous?: Visit;
  }
  const follow = (visits: Iterable<Visit>, label: number, level: Map<number, Visit>): Map<number, Visit> => {
    for (const previous of visits) {
      for (const state of targetsOn(automaton, previous.state, label)) {
        if (!level.has(state)) level.set(state, { state, label, previous });
      }
    }
    return level;
  };
  // A map's iterator also visits what is added on the way, so this reaches the whole closure.
  const close = (level: Map<number, Visit>): Visit[] => [...follow(level.values(), EPSILON, level).values()];

  let visits = close(new Map(automaton.starts.map((state) => [state, { state, label: EPSILON }])));
  for (const symbol of word) {
    const label = automaton.classes.labelOf(symbol);
    visits = label === OUTSIDE_ALPHABET ? [] : close(follow(visits, label, new Map()));
  }
  let visit = visits.find(({ state }) => automaton.accepting[state]);
  if (!visit) return undefined;
  const moves: Move[] = [];
  for (; visit.previous; visit = visit.previous) {
    moves.push({ from: visit.previous.state, label: visit.label, to: visit.state });
  }
  return { start: visit.state, moves: moves.reverse() };
}
