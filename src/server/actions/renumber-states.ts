import { numberedName } from '../../core/automaton';
import { range } from '../../core/collections';
import { breadthFirstOrder } from '../../core/reachability';
import { replace } from '../../edits/text-edits';
import { statesIn } from '../../syntax/walk';
import { later, type Action, type ActionContext } from './action';

/** Names the states q0 … qn: breadth first by the alphabet's order, then the unreachable ones, then the trap. */
export function renumberStates({ definition }: ActionContext): Action[] {
  if (!definition?.table || !definition.value) return [];
  const { node, states, skeleton, numberOf, trap } = definition.table;
  const reachableFirst = new Set([...breadthFirstOrder(skeleton, skeleton.starts), ...range(states.length)]);
  const order = [...reachableFirst].sort((a, b) => Number(a === trap) - Number(b === trap));
  if (order.every((state, position) => states[state].name === numberedName(position))) return [];
  const edits = later(() => {
    const newNames = new Map(order.map((state, position) => [state, numberedName(position)]));
    return node.members.flatMap(statesIn).map((name) => replace(name, newNames.get(numberOf.get(name.text)!)!));
  });
  return [{ title: `Rename states to q0…q${states.length - 1}`, compute: edits }];
}
