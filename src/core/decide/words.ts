import type { Automaton } from '../automaton';
import { lowerBound } from '../collections';
import { reverseMoves } from '../construct/rational';
import { trim } from '../construct/restrict';
import { checkEntries, type Budget } from '../limits';
import { Stepper } from '../run';
import { sizeOf, type Word } from '../symbols/symbol-set';
import { Pacer, type Task } from '../task';

/**
 * The first `limit` accepted words in shortlex order.
 * It never determinizes, and never enters a branch that holds no word.
 */
export function* firstWords(source: Automaton, limit: number, budget: Budget): Task<Word[]> {
  const automaton = trim(source);
  const reversed = reverseMoves(automaton);
  const forwards = new Stepper(automaton);
  const backwards = new Stepper(reversed);
  const words: Word[] = [];
  /** finishers[n] holds, ascending, the states that accept some word of exactly n symbols. */
  const finishers: Int32Array[] = [];
  const start = forwards.closure(automaton.starts);
  const pacer = new Pacer();
  let entries = 0;
  let layer = backwards.closure(reversed.starts);
  while (layer.length > 0 && words.length < limit) {
    finishers.push(Int32Array.from(layer).sort());
    for (const word of wordsOfLength(automaton, forwards, start, finishers)) {
      entries += word.length;
      checkEntries(entries, budget);
      words.push(word);
      if (words.length === limit) break;
      if (pacer.due(8 * word.length)) yield automaton.size;
    }
    entries += layer.length + 32;
    checkEntries(entries, budget);
    if (pacer.due(8 * (layer.length + start.length))) yield automaton.size;
    layer = backwards.step(layer, 'any');
  }
  return words;
}

/** The words of length finishers.length − 1, by a depth-first walk with one iterator per position. */
function* wordsOfLength(
  automaton: Automaton,
  stepper: Stepper,
  start: number[],
  finishers: Int32Array[],
): Generator<Word> {
  const { segments, alphabet } = automaton.classes;
  const length = finishers.length - 1;
  const viable = (states: number[], remaining: number): number[] =>
    states.filter((state) => finishers[remaining][lowerBound(finishers[remaining], state)] === state);

  function* choices(states: number[], remaining: number): Generator<[string, number[]]> {
    for (const { from, past, label } of segments) {
      const next = viable(stepper.step(states, label), remaining - 1);
      if (next.length === 0) continue;
      for (let code = from; code < past; code++) yield [alphabet.symbolAt(code), next];
    }
  }

  const first = viable(start, length);
  if (first.length === 0) return;
  if (length === 0) {
    yield [];
    return;
  }
  const word: string[] = [];
  const stack = [choices(first, length)];
  while (stack.length > 0) {
    const choice = stack[stack.length - 1].next();
    if (choice.done) {
      stack.pop();
      continue;
    }
    const [symbol, states] = choice.value;
    word[stack.length - 1] = symbol;
    if (stack.length === length) yield [...word];
    else stack.push(choices(states, length - stack.length));
  }
}

/** How many words of each length from 0 to `maxLength` a possibly partial DFA accepts, exactly. */
export function* countByLength(dfa: Automaton, maxLength: number): Task<bigint[]> {
  const { offsets, labels, targets } = dfa;
  const sizes = dfa.classes.sets.map((set) => BigInt(sizeOf(set)));
  const pacer = new Pacer();
  const counts: bigint[] = [];
  let ways = new Map([[dfa.starts[0], 1n]]);
  while (counts.length <= maxLength) {
    const next = new Map<number, bigint>();
    let accepted = 0n;
    for (const [state, count] of ways) {
      if (dfa.accepting[state]) accepted += count;
      for (let move = offsets[state]; move < offsets[state + 1]; move++) {
        next.set(targets[move], (next.get(targets[move]) ?? 0n) + count * sizes[labels[move]]);
      }
      if (pacer.due(8 * (1 + offsets[state + 1] - offsets[state]))) yield dfa.size;
    }
    counts.push(accepted);
    ways = next;
  }
  return counts;
}

/** The number of words of a trim DFA whose language is finite. */
export function* countWords(dfa: Automaton): Task<bigint> {
  return (yield* countByLength(dfa, dfa.size - 1)).reduce((sum, count) => sum + count, 0n);
}
