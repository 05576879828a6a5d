import { statesWhere, type Automaton } from './automaton';
import { groupOffsets } from './builder';

type Graph = Pick<Automaton, 'size' | 'offsets' | 'targets'>;

/** The states that `roots` lead to, breadth first with each state's moves in order. */
export function breadthFirstOrder(
  { size, offsets, targets }: Graph,
  roots: readonly number[],
  seen = new Uint8Array(size),
): Int32Array {
  const order = new Int32Array(size);
  let count = 0;
  for (const root of roots) {
    if (!seen[root]) order[count++] = root;
    seen[root] = 1;
  }
  for (let head = 0; head < count && count < size; head++) {
    const state = order[head];
    for (let move = offsets[state]; move < offsets[state + 1]; move++) {
      const target = targets[move];
      if (seen[target]) continue;
      seen[target] = 1;
      order[count++] = target;
    }
  }
  return order.subarray(0, count);
}

/** A flag for each state that some word leads to. */
export function reachableStates(automaton: Automaton, roots: readonly number[] = automaton.starts): Uint8Array {
  const seen = new Uint8Array(automaton.size);
  breadthFirstOrder(automaton, roots, seen);
  return seen;
}

/** Most automata settle within a few sweeps, which spares them the cost of reversing every move. */
const SWEEPS = 4;

/** A flag for each state from which one of `goals` can be reached. */
export function liveStates(automaton: Automaton, goals: Uint8Array = automaton.accepting): Uint8Array {
  const live = goals.slice();
  for (let sweep = 0; sweep < SWEEPS; sweep++) if (!spreadBackwards(automaton, live)) return live;
  const seen = new Uint8Array(automaton.size);
  breadthFirstOrder(reversedGraph(automaton), statesWhere(live), seen);
  return seen;
}

function spreadBackwards({ size, offsets, targets }: Graph, live: Uint8Array): boolean {
  let changed = false;
  for (let state = size - 1; state >= 0; state--) {
    for (let move = offsets[state]; !live[state] && move < offsets[state + 1]; move++) {
      if (!live[targets[move]]) continue;
      live[state] = 1;
      changed = true;
    }
  }
  return changed;
}

function reversedGraph({ size, offsets, targets }: Graph): Graph {
  const incoming = groupOffsets(targets, size);
  const next = incoming.slice();
  const sources = new Int32Array(targets.length);
  for (let state = 0; state < size; state++) {
    for (let move = offsets[state]; move < offsets[state + 1]; move++) sources[next[targets[move]]++] = state;
  }
  return { size, offsets: incoming, targets: sources };
}

/** A flag for each state on some accepting path. */
export function usefulStates(automaton: Automaton): Uint8Array {
  const useful = reachableStates(automaton);
  const live = liveStates(automaton);
  for (let state = 0; state < automaton.size; state++) useful[state] &= live[state];
  return useful;
}
