import { removeStates } from '../../checker/fixes/automaton-edits';
import { range } from '../../core/collections';
import { reachableStates, usefulStates } from '../../core/reachability';
import type { Action, ActionContext } from './action';

/** Removes every unreachable or dead state. A trap that is declared and in use stays. */
export function removeUselessStates({ analysis, definition }: ActionContext): Action[] {
  if (!definition?.table || !definition.value) return [];
  const { table } = definition;
  const useful = usefulStates(table.skeleton);
  const reachable = reachableStates(table.skeleton);
  // With no useful state at all, one start state must stay.
  const kept = useful.includes(1) ? undefined : table.skeleton.starts[0];
  const isTrapInUse = (state: number): boolean => state === table.trap && reachable[state] === 1;
  const useless = range(table.states.length).filter((state) => !useful[state] && state !== kept && !isTrapInUse(state));
  return useless.length > 0 ? removeStates(analysis.source, table, useless, 'Remove all useless states') : [];
}
