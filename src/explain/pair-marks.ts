// Table filling: which pairs of states are marked in which pass, and why. `marking.ts` tells it as steps.

import { targetsOn, type Automaton } from '../core/automaton';
import { range } from '../core/collections';
import type { Word } from '../core/symbols/symbol-set';
import { symbolColumns, type Column } from '../diagram/transition-table';

/** Two states, the earlier one first. */
export type Pair = readonly [number, number];

export interface Mark {
  readonly pair: Pair;
  /** A shortest word that tells the two apart. Its length is the number of the pass. */
  readonly word: Word;
  /** The one of the two from which the word is accepted. */
  readonly acceptor: number;
  /** The move to a pair that an earlier pass marked. Absent in pass 0. */
  readonly cause?: { readonly column: Column; readonly mark: Mark };
}

/** Column by column, as the triangle is read. */
export function pairsOf(size: number): Pair[] {
  return range(size).flatMap((p) =>
    range(size)
      .slice(p + 1)
      .map((q) => [p, q] as const),
  );
}

export function pairKey([p, q]: readonly number[]): string {
  return `${Math.min(p, q)},${Math.max(p, q)}`;
}

export function pairAfter(dfa: Automaton, [p, q]: Pair, label: number): Pair {
  return [targetsOn(dfa, p, label)[0], targetsOn(dfa, q, label)[0]];
}

/**
 * The marks of each pass on a complete DFA, until a pass finds none or no pair is left.
 * A pass uses only the marks of earlier passes, so the order within it makes no difference.
 */
export function markingPasses(dfa: Automaton): Mark[][] {
  const columns = symbolColumns(dfa);
  const marks = new Map<string, Mark>();

  function byAcceptance(pair: Pair): Mark[] {
    const acceptors = pair.filter((state) => dfa.accepting[state] === 1);
    return acceptors.length === 1 ? [{ pair, word: [], acceptor: acceptors[0] }] : [];
  }

  function byMove(pair: Pair): Mark[] {
    for (const column of columns) {
      const targets = pairAfter(dfa, pair, column.label);
      const mark = marks.get(pairKey(targets));
      if (!mark) continue;
      const [symbol] = dfa.classes.alphabet.symbols(column.set);
      const acceptor = pair[targets.indexOf(mark.acceptor)];
      return [{ pair, word: [symbol, ...mark.word], acceptor, cause: { column, mark } }];
    }
    return [];
  }

  const passes: Mark[][] = [];
  let open = pairsOf(dfa.size);
  while (open.length > 0 && passes.at(-1)?.length !== 0) {
    const found = open.flatMap(passes.length === 0 ? byAcceptance : byMove);
    for (const mark of found) marks.set(pairKey(mark.pair), mark);
    open = open.filter((pair) => !marks.has(pairKey(pair)));
    passes.push(found);
  }
  return passes;
}
