import { freshName } from '../../core/names';
import { spellName } from '../../core/symbols/spelling';
import { insertMembers, lastMemberOf } from '../../edits/insert';
import { namesWithRole } from '../../syntax/walk';
import type { StateTable } from '../automaton/state-table';
import { code, type Fix } from '../diagnostic';
import { changeKind } from '../fixes/automaton-edits';
import type { CheckContext } from '../model';

export function checkStarts(
  { reporter, source }: CheckContext,
  { node, states, numberOf, mustBeDeterministic }: StateTable,
): void {
  const [first, ...others] = namesWithRole(node, 'start');
  if (!first && node.brokenMembers.length === 0) {
    const fixes = (): Fix[] => {
      const state = spellName(states[0]?.name ?? freshName('q0', (name) => numberOf.has(name)));
      return [
        {
          title: `Make ${state} the start state`,
          edits: [insertMembers(source, node, [`start ${state}`], lastMemberOf(node, ['states']))],
        },
      ];
    };
    reporter.report(
      'no-start',
      node.name,
      `${code(node.name.text)} has no start state. Add a line such as \`start q0\`.`,
      { fixes },
    );
  }
  const second = mustBeDeterministic && others.find(({ text }) => text !== first.text);
  if (!second) return;
  const message = `A \`${node.declaredKind}\` has one start state, and that is already ${code(spellName(first.text))}.`;
  reporter.report('multiple-starts', second, message, {
    related: [{ span: first, message: 'The first start state is here.' }],
    fixes: () => changeKind(source, node, 'nfa'),
  });
}
