import { EPSILON, type Automaton } from '../automaton';
import { checkEntries, type Budget } from '../limits';
import { freshStateName } from '../names';

export const TRAP_NAME = 'trap';

function countMissingMoves({ size, classes, offsets, labels }: Automaton): number {
  let missing = size * classes.count;
  for (let state = 0; state < size; state++) {
    let previous = EPSILON;
    for (let move = offsets[state]; move < offsets[state + 1]; move++) {
      if (labels[move] !== previous) missing--;
      previous = labels[move];
    }
  }
  return missing;
}

export function isComplete(automaton: Automaton): boolean {
  return countMissingMoves(automaton) === 0;
}

/** Sends every missing move to a new last state, the trap. An automaton that misses none comes back as it is. */
export function complete(automaton: Automaton, budget: Budget, trapName?: string): Automaton {
  const missing = countMissingMoves(automaton);
  if (missing === 0) return automaton;
  const { classes, size: trap } = automaton;
  const moveCount = automaton.labels.length + missing + classes.count;
  checkEntries(moveCount, budget);
  const offsets = new Int32Array(trap + 2);
  const labels = new Int32Array(moveCount);
  const targets = new Int32Array(moveCount);
  let written = 0;
  for (let state = 0; state <= trap; state++) {
    let move = automaton.offsets[state];
    const past = state < trap ? automaton.offsets[state + 1] : move;
    for (let label = EPSILON; label < classes.count; label++) {
      const first = move;
      for (; move < past && automaton.labels[move] === label; move++) {
        labels[written] = label;
        targets[written++] = automaton.targets[move];
      }
      if (move > first || label === EPSILON) continue;
      labels[written] = label;
      targets[written++] = trap;
    }
    offsets[state + 1] = written;
  }
  const accepting = new Uint8Array(trap + 1);
  accepting.set(automaton.accepting);
  const nameOf = (state: number): string => {
    if (state !== trap) return automaton.nameOf(state);
    trapName ??= freshStateName(automaton, TRAP_NAME);
    return trapName;
  };
  return { classes, size: trap + 1, starts: automaton.starts, accepting, offsets, labels, targets, nameOf };
}
