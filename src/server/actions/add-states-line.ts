import { spellName } from '../../core/symbols/spelling';
import { insertMembers } from '../../edits/insert';
import { linesOf } from '../../syntax/walk';
import { later, type Action, type ActionContext } from './action';

/** Lists the states, after which a misspelt one is an error and not a new state. */
export function addStatesLine({ analysis, definition }: ActionContext): Action[] {
  const table = definition?.table;
  if (!table || table.states.length === 0) return [];
  const { node, states } = table;
  const mayHaveOne = node.brokenMembers.length > 0 || linesOf(node, 'states').length > 0;
  if (mayHaveOne) return [];
  const compute = later(() => {
    const names = states.map(({ name }) => spellName(name));
    return [insertMembers(analysis.source, node, [`states ${names.join(', ')}`])];
  });
  return [{ title: 'Add a states line', compute }];
}
