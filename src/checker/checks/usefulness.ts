import { spellName } from '../../core/symbols/spelling';
import { stateInMessage } from '../automaton/describe-parts';
import type { StateTable } from '../automaton/state-table';
import { usefulnessOf } from '../automaton/usefulness';
import { code, type Fix } from '../diagnostic';
import { declareTrap, removeStates } from '../fixes/automaton-edits';
import type { CheckContext } from '../model';

/** Reports unreachable and dead states, and an automaton that accepts nothing. */
export function checkUsefulness({ reporter, source }: CheckContext, table: StateTable): void {
  const { node, skeleton, states, trap, hasFaultyLines } = table;
  const { unreachable, dead, acceptsNothing } = usefulnessOf(table);
  const removal = (state: number): Fix[] =>
    removeStates(source, table, [state], `Remove ${spellName(states[state].name)} and its moves`);

  for (const state of unreachable) {
    // A faulty line may be what leads into the trap.
    if (state === trap && hasFaultyLines) continue;
    const message = `No word leads to ${stateInMessage(table, state)}.`;
    reporter.report('unreachable-state', states[state].declaration, message, { fixes: () => removal(state) });
  }

  if (acceptsNothing && !hasFaultyLines) {
    const reason = skeleton.accepting.includes(1) ? 'no accepting state can be reached' : 'it has no accepting state';
    reporter.report('empty-language', node.name, `${code(node.name.text)} accepts no word, because ${reason}.`);
  }

  const isNaturalTrap = node.declaredKind === 'dfa' && dead.size === 1;
  const advice = isNaturalTrap ? ' If that is intended, declare it the `trap`.' : '';
  for (const state of dead) {
    if (state === trap) continue;
    const message = `No accepting state can be reached from ${stateInMessage(table, state)}.${advice}`;
    reporter.report('dead-state', states[state].declaration, message, {
      severity: isNaturalTrap ? 'information' : 'warning',
      fixes: () => [...declareTrap(source, table, state), ...removal(state)],
    });
  }
}
