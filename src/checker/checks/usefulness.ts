import { range } from '../../core/collections';
import { liveStates, reachableStates } from '../../core/reachability';
import { spellName } from '../../core/symbols/spelling';
import { stateInMessage } from '../automaton/describe-parts';
import type { StateTable } from '../automaton/state-table';
import { code, type Fix } from '../diagnostic';
import { declareTrap, removeStates } from '../fixes/automaton-edits';
import type { CheckContext } from '../model';

/**
 * Reports unreachable and dead states. A state in doubt counts as both reached and alive, and one that is `incomplete`
 * as alive, so that one mistake does not spread.
 */
export function checkUsefulness(
  { reporter, source }: CheckContext,
  table: StateTable,
  incomplete: readonly number[],
): void {
  const { node, skeleton, doubtful, states, trap } = table;
  if (skeleton.starts.length === 0) return;
  const reachable = reachableStates(skeleton, [...skeleton.starts, ...doubtful]);
  const removal = (state: number): Fix[] =>
    removeStates(source, table, [state], `Remove ${spellName(states[state].name)} and its moves`);
  const mayBeEntered = (state: number): boolean => state === trap && table.hasFaultyLines;
  for (const state of range(states.length).filter((candidate) => !reachable[candidate] && !mayBeEntered(candidate))) {
    reporter.report(
      'unreachable-state',
      states[state].declaration,
      `No word leads to ${stateInMessage(table, state)}.`,
      { fixes: () => removal(state) },
    );
  }

  if (!skeleton.accepting.some((accepts, state) => accepts && reachable[state])) {
    const reason = skeleton.accepting.includes(1) ? 'no accepting state can be reached' : 'it has no accepting state';
    if (!table.hasFaultyLines)
      reporter.report('empty-language', node.name, `${code(node.name.text)} accepts no word, because ${reason}.`);
    return;
  }

  const goals = skeleton.accepting.slice();
  for (const state of [...doubtful, ...incomplete]) goals[state] = 1;
  const live = liveStates(skeleton, goals);
  const dead = range(states.length).filter((state) => reachable[state] && !live[state]);
  const isNaturalTrap = node.declaredKind === 'dfa' && dead.length === 1;
  for (const state of dead.filter((candidate) => candidate !== trap)) {
    const message = `No accepting state can be reached from ${stateInMessage(table, state)}.${isNaturalTrap ? ' If that is intended, declare it the `trap`.' : ''}`;
    reporter.report('dead-state', states[state].declaration, message, {
      severity: isNaturalTrap ? 'information' : 'warning',
      fixes: () => [...declareTrap(source, table, state), ...removal(state)],
    });
  }
}
