import { spellName } from '../../core/symbols/spelling';
import { insertMembers, lastMemberOf } from '../../edits/insert';
import { namesWithRole } from '../../syntax/walk';
import type { StateTable } from '../automaton/state-table';
import { code, type Fix } from '../diagnostic';
import { changeKind } from '../fixes/automaton-edits';
import type { CheckContext } from '../model';

export function checkStarts(context: CheckContext, table: StateTable): void {
  const { node } = table;
  const [first, ...others] = namesWithRole(node, 'start');
  if (!first && node.brokenMembers.length === 0) reportNoStart(context, table);
  const second = others.find(({ text }) => text !== first.text);
  if (!second || !table.mustBeDeterministic) return;
  const message = `A \`${node.declaredKind}\` has one start state, and that is already ${code(spellName(first.text))}.`;
  context.reporter.report('multiple-starts', second, message, {
    related: [{ span: first, message: 'The first start state is here.' }],
    fixes: () => changeKind(context.source, node, 'nfa'),
  });
}

function reportNoStart({ reporter, source }: CheckContext, { node, states }: StateTable): void {
  const state = spellName(states[0]?.name ?? 'q0');
  const fixes = (): Fix[] => {
    const line = insertMembers(source, node, [`start ${state}`], lastMemberOf(node, ['states']));
    return [{ title: `Make ${state} the start state`, edits: [line] }];
  };
  const message = `${code(node.name.text)} has no start state. Add a line such as ${code(`start ${state}`)}.`;
  reporter.report('no-start', node.name, message, { fixes });
}
