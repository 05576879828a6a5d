import { isDeterministic, numberedName, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { LimitError, type Budget } from '../limits';
import { liveStates } from '../reachability';
import type { SymbolClasses } from '../symbols/symbol-classes';
import { orLimit, SLICE, type Task } from '../task';
import { complete, isComplete, TRAP_NAME } from './complete';
import { partialDfa } from './determinize';
import type { Partition } from './fingerprints';
import { equivalentStates } from './hopcroft';
import { mergeBisimilar } from './merge-bisimilar';
import { trim } from './restrict';

/** The minimal complete DFA, numbered canonically: breadth first from the start, with any trap last. */
export function* minimize(automaton: Automaton, budget: Budget): Task<Automaton> {
  return withTrap(yield* minimalTrimDfa(automaton, budget), budget);
}

/** From a minimal trim DFA to the minimal complete one. */
export function withTrap(minimal: Automaton, budget: Budget): Automaton {
  return minimal.accepting.includes(1) ? complete(minimal, budget, TRAP_NAME) : onlyTrap(minimal.classes);
}

/** The size of `withTrap(minimal)`, without building it. */
export function sizeWithTrap(minimal: Automaton): number {
  return minimal.accepting.includes(1) && !isComplete(minimal) ? minimal.size + 1 : minimal.size;
}

/** The minimal DFA without its trap. For the empty language that is one bare start state. */
export function* minimalTrimDfa(automaton: Automaton, budget: Budget): Task<Automaton> {
  const dfa = isDeterministic(automaton) ? trim(automaton) : yield* trimDfa(automaton, budget);
  if (dfa.size > SLICE) yield dfa.size;
  const partition = yield* equivalentStates(dfa);
  if (dfa.size > SLICE) yield dfa.size;
  return canonicalQuotient(dfa, partition);
}

/** Subsets per NFA state and move, past which determinizing has cost about what merging copies of states would. */
const BLOW_UP = 4;

function* trimDfa(automaton: Automaton, budget: Budget): Task<Automaton> {
  // Every non-empty subset of live states is live, so the DFA needs no trimming of its own.
  const nfa = liveStates(automaton).includes(0) ? trim(automaton) : automaton;
  const modest = BLOW_UP * (nfa.size + nfa.labels.length) + 1000;
  const first = yield* orLimit(partialDfa(nfa, { ...budget, maxStates: Math.min(modest, budget.maxStates) }));
  return first instanceof LimitError ? yield* partialDfa(yield* mergeBisimilar(nfa), budget) : first;
}

function canonicalQuotient(dfa: Automaton, { blockOf, count }: Partition): Automaton {
  if (count === dfa.size && isBreadthFirst(dfa)) return { ...dfa, nameOf: numberedName };
  const numberOf = new Int32Array(count).fill(-1);
  const representatives = new Int32Array(count);
  const accepting = new Uint8Array(count);
  const offsets = new Int32Array(count + 1);
  const capacity = Math.min(dfa.labels.length, count * dfa.classes.count);
  const labels = new Int32Array(capacity);
  const targets = new Int32Array(capacity);
  representatives[0] = dfa.starts[0];
  numberOf[blockOf[dfa.starts[0]]] = 0;
  let written = 0;
  let numbered = 1;
  for (let state = 0; state < count; state++) {
    const old = representatives[state];
    accepting[state] = dfa.accepting[old];
    for (let move = dfa.offsets[old]; move < dfa.offsets[old + 1]; move++) {
      const block = blockOf[dfa.targets[move]];
      if (numberOf[block] < 0) {
        numberOf[block] = numbered;
        representatives[numbered++] = dfa.targets[move];
      }
      labels[written] = dfa.labels[move];
      targets[written++] = numberOf[block];
    }
    offsets[state + 1] = written;
  }
  const moves = { offsets, labels: labels.subarray(0, written), targets: targets.subarray(0, written) };
  return { classes: dfa.classes, size: count, starts: [0], accepting, ...moves, nameOf: numberedName };
}

/** For a DFA whose states are all reachable. */
function isBreadthFirst({ starts, targets }: Automaton): boolean {
  let highest = 0;
  for (let move = 0; move < targets.length; move++) {
    if (targets[move] <= highest) continue;
    highest++;
    if (targets[move] !== highest) return false;
  }
  return starts[0] === 0;
}

function onlyTrap(classes: SymbolClasses): Automaton {
  const builder = new AutomatonBuilder(classes);
  builder.addStart(builder.addStates());
  for (let label = 0; label < classes.count; label++) builder.addMove(0, label, 0);
  return builder.build(() => TRAP_NAME);
}
