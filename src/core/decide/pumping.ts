import { EPSILON, type Automaton, type Move } from '../automaton';
import { removeEpsilon } from '../construct/remove-epsilon';
import { trim } from '../construct/restrict';
import type { Budget } from '../limits';
import { acceptingPath } from '../run';
import type { Word } from '../symbols/symbol-set';
import type { Task } from '../task';
import { shortestAccepted, ShortestWords } from './shortest-words';

/** xyⁱz is accepted for every i, and y is not empty. */
export interface Pump {
  readonly x: Word;
  readonly y: Word;
  readonly z: Word;
}

/** Every accepted word at least this long can be pumped within its first so many symbols. */
export function pumpingLength(automaton: Automaton): number {
  return trim(automaton).size;
}

/**
 * Splits an accepted word at the first loop on an accepting path.
 * Undefined if it is rejected or that path has no loop.
 */
export function pump(automaton: Automaton, word: Word): (Pump & { loop: Move[] }) | undefined {
  const path = acceptingPath(automaton, word);
  if (!path) return undefined;
  const firstVisit = new Map([[path.start, { read: 0, moves: 0 }]]);
  let read = 0;
  for (const [index, move] of path.moves.entries()) {
    if (move.label !== EPSILON) read++;
    const earlier = firstVisit.get(move.to);
    if (!earlier) firstVisit.set(move.to, { read, moves: index + 1 });
    else if (earlier.read < read) {
      return {
        x: word.slice(0, earlier.read),
        y: word.slice(earlier.read, read),
        z: word.slice(read),
        loop: path.moves.slice(earlier.moves, index + 1),
      };
    }
  }
  return undefined;
}

/** The proof that a language is infinite, or undefined if it is finite. */
export function* findPump(automaton: Automaton, budget: Budget): Task<Pump | undefined> {
  const useful = trim(yield* removeEpsilon(trim(automaton), budget));
  const move = findCycleMove(useful);
  if (!move) return undefined;
  const back = new ShortestWords(useful, [move.to]).to(move.from)!;
  return {
    x: new ShortestWords(useful).to(move.from)!,
    y: [useful.classes.sample(move.label), ...back],
    z: shortestAccepted(useful, [move.from])!,
  };
}

const UNSEEN = 0;
const OPEN = 1;
const CLOSED = 2;

/**
 * A move on some reachable cycle, by depth-first search.
 * In a trim automaton without ε, there is one exactly when the language is infinite.
 */
export function findCycleMove({ size, starts, offsets, labels, targets }: Automaton): Move | undefined {
  const status = new Uint8Array(size);
  for (const start of starts) {
    if (status[start] !== UNSEEN) continue;
    status[start] = OPEN;
    const states = [start];
    const nextMoves = [offsets[start]];
    while (states.length > 0) {
      const from = states[states.length - 1];
      const move = nextMoves[states.length - 1]++;
      if (move === offsets[from + 1]) {
        status[states.pop()!] = CLOSED;
        nextMoves.pop();
        continue;
      }
      const to = targets[move];
      if (status[to] === OPEN) return { from, label: labels[move], to };
      if (status[to] === CLOSED) continue;
      status[to] = OPEN;
      states.push(to);
      nextMoves.push(offsets[to]);
    }
  }
  return undefined;
}
