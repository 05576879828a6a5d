import { TRAP_NAME } from '../../core/construct/complete';
import { freshStateName } from '../../core/names';
import { spellName } from '../../core/symbols/spelling';
import { insertMembers, lastMemberOf } from '../../edits/insert';
import { insertAt } from '../../edits/text-edits';
import { namesWithRole } from '../../syntax/walk';
import { spellLabels, stateInMessage, symbolsInMessage } from '../automaton/describe-parts';
import type { StateTable } from '../automaton/state-table';
import { missingLabels, usefulnessOf } from '../automaton/usefulness';
import type { Fix } from '../diagnostic';
import { changeKind } from '../fixes/automaton-edits';
import type { CheckContext } from '../model';

export function checkCompleteness(context: CheckContext, table: StateTable): void {
  for (const state of usefulnessOf(table).incomplete) {
    const symbols = symbolsInMessage(table, missingLabels(table, state));
    const message = `${stateInMessage(table, state)} has no move on ${symbols}. A \`dfa\` needs one for every symbol.`;
    context.reporter.report('missing-transition', table.states[state].declaration, message, {
      fixes: () => completionFixes(context, table, state),
    });
  }
}

function completionFixes({ source }: CheckContext, table: StateTable, state: number): Fix[] {
  const { node } = table;
  const trap = freshStateName(table.skeleton, TRAP_NAME);
  const lastListed = namesWithRole(node, 'states').at(-1);
  const trapLine = insertMembers(source, node, [`trap ${trap}`], lastMemberOf(node, ['states', 'start', 'accept']));
  const name = spellName(table.states[state].name);
  const loop = `${name} -> ${name} on ${spellLabels(table, missingLabels(table, state))}`;
  const trapEdits = lastListed ? [insertAt(lastListed.end, `, ${trap}`), trapLine] : [trapLine];
  const lastLine = table.moves[state].at(-1)?.line ?? node.members.at(-1);
  const loopLine = insertMembers(source, node, [loop], lastLine);
  return [
    { title: 'Add a trap for all missing moves', edits: trapEdits },
    ...changeKind(source, node, 'partial dfa'),
    { title: `Add the missing moves of ${name}, as a loop to edit`, edits: [loopLine] },
  ];
}
