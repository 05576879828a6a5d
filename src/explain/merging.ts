// What both ways of minimizing share: the DFA whose states are groups, and the table of a DFA.

import { targetsOn, type Automaton } from '../core/automaton';
import { range } from '../core/collections';
import { showName } from '../diagram/diagram';
import { transitionTable, type Table } from '../diagram/transition-table';
import { automatonOfRows } from './textbook-definitions';

/** The DFA must be complete, and the groups must be its classes of equivalent states. */
export function mergeGroups(dfa: Automaton, groups: readonly number[][], names: readonly string[]): Automaton {
  const groupOf = (state: number): number => groups.findIndex((group) => group.includes(state));
  const rows = groups.map(([member], group) => ({
    name: names[group],
    accepting: dfa.accepting[member] === 1,
    targets: range(dfa.classes.count).map((label) => [groupOf(targetsOn(dfa, member, label)[0])]),
  }));
  return automatonOfRows(dfa, rows, [groupOf(dfa.starts[0])]);
}

export function dfaTable(dfa: Automaton, meanings?: readonly string[]): Table {
  const { header, rows } = transitionTable(dfa, false);
  return meanings
    ? { header: [...header, 'Stands for'], rows: rows.map((row, state) => [...row, showName(meanings[state])]) }
    : { header, rows };
}
