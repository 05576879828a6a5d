// The constructions that join automata by ε-moves, with the simplest automata and the reversal.

import { align } from '../align';
import { EPSILON, forEachMove, statesWhere, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { checkEntries, checkStates, type Budget } from '../limits';
import type { Alphabet } from '../symbols/alphabet';
import { SymbolClasses } from '../symbols/symbol-classes';
import { symbolRange, type Word } from '../symbols/symbol-set';

/** `alphabet` must hold the word's symbols. */
export function wordAutomaton(word: Word, alphabet: Alphabet, budget: Budget): Automaton {
  const singletons = Array.from(new Set(word), (symbol) => symbolRange(symbol));
  const builder = new AutomatonBuilder(new SymbolClasses(alphabet, singletons), budget);
  builder.addStart(builder.addStates(word.length + 1));
  word.forEach((symbol, index) => builder.addMove(index, builder.classes.labelOf(symbol), index + 1));
  builder.addAccepting(word.length);
  return builder.build();
}

/** The words made of these labels. */
export function wordsOf(labels: readonly number[], classes: SymbolClasses): Automaton {
  const builder = new AutomatonBuilder(classes);
  builder.addStart(builder.addStates());
  builder.addAccepting(0);
  for (const label of labels) builder.addMove(0, label, 0);
  return builder.build();
}

/** Adds a copy of `part` that is entered by ε from `entry`. Returns the copy's accepting states. */
export function attach(builder: AutomatonBuilder, entry: number, part: Automaton): number[] {
  const base = builder.addCopy(part);
  for (const start of part.starts) builder.addMove(entry, EPSILON, base + start);
  return statesWhere(part.accepting).map((state) => base + state);
}

function withNewStart(classes: SymbolClasses, budget: Budget): AutomatonBuilder {
  const builder = new AutomatonBuilder(classes, budget);
  builder.addStart(builder.addStates());
  return builder;
}

/** A new start state with ε-moves to the old ones. */
export function union(operands: readonly Automaton[], budget: Budget): Automaton {
  const parts = align(operands, budget);
  const builder = withNewStart(parts[0].classes, budget);
  for (const part of parts) for (const exit of attach(builder, 0, part)) builder.addAccepting(exit);
  return builder.build();
}

/** ε-moves lead from each part's accepting states to the next part's start. */
export function concatenate(operands: readonly Automaton[], budget: Budget): Automaton {
  const parts = align(operands, budget);
  const builder = new AutomatonBuilder(parts[0].classes, budget);
  let exits: number[] = [];
  parts.forEach((part, index) => {
    const base = builder.addCopy(part);
    for (const start of part.starts) {
      if (index === 0) builder.addStart(base + start);
      for (const exit of exits) builder.addMove(exit, EPSILON, base + start);
    }
    exits = statesWhere(part.accepting).map((state) => base + state);
  });
  for (const exit of exits) builder.addAccepting(exit);
  return builder.build();
}

/** The start is new: an old start may be re-entered midway through a word, so it must not accept. */
export function star(part: Automaton, budget: Budget): Automaton {
  return loop(part, true, budget);
}

export function plus(part: Automaton, budget: Budget): Automaton {
  return loop(part, false, budget);
}

function loop(part: Automaton, allowNone: boolean, budget: Budget): Automaton {
  const builder = withNewStart(part.classes, budget);
  if (allowNone) builder.addAccepting(0);
  for (const exit of attach(builder, 0, part)) {
    builder.addAccepting(exit);
    for (const start of part.starts) builder.addMove(exit, EPSILON, 1 + start);
  }
  return builder.build();
}

export function optional(part: Automaton, budget: Budget): Automaton {
  const builder = withNewStart(part.classes, budget);
  for (const exit of [0, ...attach(builder, 0, part)]) builder.addAccepting(exit);
  return builder.build();
}

export function power(part: Automaton, exponent: number, budget: Budget): Automaton {
  if (exponent === 0) return wordAutomaton([], part.classes.alphabet, budget);
  checkStates(part.size * exponent, budget);
  checkEntries(part.labels.length * exponent, budget);
  return concatenate(new Array<Automaton>(exponent).fill(part), budget);
}

/** The same states with every move turned round. With no accepting state, the result has no start. */
export function reverseMoves(automaton: Automaton): Automaton {
  const builder = new AutomatonBuilder(automaton.classes);
  builder.addStates(automaton.size);
  for (const state of statesWhere(automaton.accepting)) builder.addStart(state);
  for (const start of automaton.starts) builder.addAccepting(start);
  forEachMove(automaton, (from, label, to) => builder.addMove(to, label, from));
  return builder.build(automaton.nameOf);
}

export function reverse(automaton: Automaton): Automaton {
  // The empty language is its own reversal, and this keeps its start state.
  return automaton.accepting.includes(1) ? reverseMoves(automaton) : automaton;
}
