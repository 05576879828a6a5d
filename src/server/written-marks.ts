import type { StateTable } from '../checker/automaton/state-table';
import { missingLabels, usefulnessOf } from '../checker/automaton/usefulness';
import { findTrap, kindOf, movesFrom } from '../core/automaton';
import { showLabels, type StateMark } from '../diagram/diagram';

/** The marks of a declared automaton's states. As in its diagnostics, unfinished work is not called dead. */
export function writtenMarksOf(table: StateTable): (state: number) => StateMark | undefined {
  const { skeleton, node } = table;
  const { unreachable, dead, incomplete } = usefulnessOf(table);
  const isSink = (state: number): boolean => movesFrom(skeleton, state).every(({ to }) => to === state);
  const finishedTrap = kindOf(skeleton) === 'dfa' && incomplete.size === 0 ? findTrap(skeleton) : undefined;
  const trap = finishedTrap ?? (node.declaredKind === 'dfa' ? [...dead].find(isSink) : undefined);
  return (state) => {
    if (unreachable.has(state)) return 'unreachable';
    if (!dead.has(state) && state !== table.trap) return undefined;
    return state === trap || state === table.trap ? 'trap' : 'dead';
  };
}

/** The symbols on which a state of a `dfa` still needs a move. */
export function lackedSymbols(table: StateTable, state: number): string | undefined {
  if (!usefulnessOf(table).incomplete.has(state)) return undefined;
  return showLabels(table.skeleton, missingLabels(table, state));
}
