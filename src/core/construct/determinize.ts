import { numberedName, type Automaton } from '../automaton';
import { IntList } from '../int-list';
import { checkEntries, checkStates, type Budget } from '../limits';
import { stateSetName } from '../names';
import { SLICE, type Task } from '../task';
import { BitsetSubsets, fitsBitsets } from './bitset-subsets';
import { ListSubsets } from './list-subsets';
import type { SubsetStore } from './subset-store';

/** The complete DFA of the reachable subsets, in order of discovery and named like `{q0,q1}`, with ∅ as the trap. */
export function* determinize(nfa: Automaton, budget: Budget): Task<Automaton> {
  const store = storeFor(nfa, true);
  const dfa = yield* explore(nfa, store, budget);
  return { ...dfa, nameOf: (subset) => stateSetName(nfa, store.members(subset)) };
}

/** The same without ∅ or the subsets' names, for constructions that only want a DFA. */
export function* partialDfa(nfa: Automaton, budget: Budget): Task<Automaton> {
  return yield* explore(nfa, storeFor(nfa, false), budget);
}

function storeFor(nfa: Automaton, keepEmpty: boolean): SubsetStore {
  return fitsBitsets(nfa) ? new BitsetSubsets(nfa, keepEmpty) : new ListSubsets(nfa, keepEmpty);
}

function* explore(nfa: Automaton, store: SubsetStore, budget: Budget): Task<Automaton> {
  const offsets = new IntList();
  const labels = new IntList();
  const targets = new IntList();
  offsets.push(0);
  for (;;) {
    expandSlice(store, offsets, labels, targets);
    checkStates(store.count, budget);
    checkEntries(labels.length + store.entries, budget);
    if (offsets.length > store.count) break;
    yield store.count;
  }
  store.seal();
  return {
    classes: nfa.classes,
    size: store.count,
    starts: [0],
    accepting: acceptingSubsets(store),
    offsets: offsets.view(),
    labels: labels.view(),
    targets: targets.view(),
    nameOf: numberedName,
  };
}

function expandSlice(store: SubsetStore, offsets: IntList, labels: IntList, targets: IntList): void {
  for (let work = 0; work < SLICE && offsets.length <= store.count;) {
    work += store.expand(offsets.length - 1, labels, targets);
    offsets.push(labels.length);
  }
}

function acceptingSubsets(store: SubsetStore): Uint8Array {
  const accepting = new Uint8Array(store.count);
  for (let subset = 0; subset < accepting.length; subset++) if (store.isAccepting(subset)) accepting[subset] = 1;
  return accepting;
}
