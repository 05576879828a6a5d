import { spellName } from '../../core/symbols/spelling';
import { insertMembers } from '../../edits/insert';
import { linesOf } from '../../syntax/walk';
import { later, type Action, type ActionContext } from './action';

/** Lists the states, after which a misspelt one is an error and not a new state. */
export function addStatesLine({ analysis, definition }: ActionContext): Action[] {
  const table = definition?.table;
  if (
    !table ||
    table.states.length === 0 ||
    table.node.brokenMembers.length > 0 ||
    linesOf(table.node, 'states').length > 0
  ) {
    return [];
  }
  const compute = later(() => [
    insertMembers(analysis.source, table.node, [
      `states ${table.states.map(({ name }) => spellName(name)).join(', ')}`,
    ]),
  ]);
  return [{ title: 'Add a states line', compute }];
}
