// For formats that are poorer than an automaton: one start state, one symbol per move, and no alphabet.

import { countTransitions, EPSILON, movesFrom, statesWhere, usedLabels, type Automaton } from '../core/automaton';
import { AutomatonBuilder } from '../core/builder';
import { formatCount } from '../core/limits';
import { freshStateName } from '../core/names';
import { showSet } from '../core/symbols/spelling';
import { FormatError, type Warn } from './format';

export function withOneStart(automaton: Automaton, formatName: string, warn: Warn): Automaton {
  if (automaton.starts.length <= 1) return automaton;
  const name = freshStateName(automaton, 'start');
  warn(
    `${formatName} has one start state, so a new one was added with ε-moves to the ${automaton.starts.length} old ones.`,
  );
  const builder = new AutomatonBuilder(automaton.classes);
  builder.addStart(builder.addStates());
  builder.addCopy(automaton);
  for (const start of automaton.starts) builder.addMove(0, EPSILON, 1 + start);
  for (const state of statesWhere(automaton.accepting)) builder.addAccepting(1 + state);
  return builder.build((state) => (state === 0 ? name : automaton.nameOf(state - 1)));
}

export interface SymbolMove {
  /** Undefined for ε. */
  readonly symbol?: string;
  readonly to: number;
}

/** A range may grow into this many moves more than the automaton stores. */
const MOST_EXTRA_MOVES = 1_000_000;

/** Lists a state's moves one symbol at a time. */
export function symbolMoves(automaton: Automaton, formatName: string): (state: number) => SymbolMove[] {
  const count = countTransitions(automaton);
  const isBloated = count > MOST_EXTRA_MOVES + 256 * automaton.labels.length;
  const spellsOutUnicode = automaton.classes.alphabet.size > 0x10000 && count > MOST_EXTRA_MOVES;
  if (isBloated || spellsOutUnicode) {
    throw new FormatError(
      `${formatName} has no ranges, and this automaton has ${formatCount(count)} transitions when they are written one symbol at a time. Use a smaller alphabet, or JSON.`,
    );
  }
  const { alphabet, sets } = automaton.classes;
  const symbolsOf: string[][] = [];
  return (state) =>
    movesFrom(automaton, state).flatMap(({ label, to }): SymbolMove[] => {
      if (label === EPSILON) return [{ to }];
      symbolsOf[label] ??= [...alphabet.symbols(sets[label])];
      return symbolsOf[label].map((symbol) => ({ symbol, to }));
    });
}

export function usedSymbols(automaton: Automaton): string[] {
  const { classes } = automaton;
  return [...classes.alphabet.symbols(classes.setOf(usedLabels(automaton)))];
}

export function warnOfUnusedSymbols(automaton: Automaton, formatName: string, warn: Warn): void {
  const { classes } = automaton;
  const used = new Set(usedLabels(automaton));
  const unused = classes.sets.map((_, label) => label).filter((label) => !used.has(label));
  if (unused.length > 0) {
    const shown = showSet(classes.setOf(unused), classes.alphabet);
    warn(`${formatName} has no alphabet, so the symbols that no move uses are left out: ${shown}.`);
  }
}
