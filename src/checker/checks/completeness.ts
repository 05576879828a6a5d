import { EPSILON, movesFrom } from '../../core/automaton';
import { range } from '../../core/collections';
import { TRAP_NAME } from '../../core/construct/complete';
import { freshStateName } from '../../core/names';
import { spellName } from '../../core/symbols/spelling';
import { spellLabels, stateInMessage, symbolsInMessage } from '../automaton/describe-parts';
import type { StateTable } from '../automaton/state-table';
import { namesWithRole } from '../automaton/states';
import type { Fix } from '../diagnostic';
import { changeKind } from '../fixes/automaton-edits';
import { insertAt, insertMembers, lastMemberOf } from '../fixes/text-edits';
import type { CheckContext } from '../model';

/** The symbol classes on which a state has no move. */
function missingLabels({ skeleton }: StateTable, state: number): number[] {
  const present = new Set(movesFrom(skeleton, state).map(({ label }) => label));
  return range(skeleton.classes.count).filter((label) => !present.has(label));
}

/** Returns the states that lack a move. */
export function checkCompleteness(context: CheckContext, table: StateTable): number[] {
  const {
    node,
    skeleton: { offsets, labels, classes },
  } = table;
  // A `trap` line that did not parse, or names no state, would have supplied every missing move.
  if (namesWithRole(node, 'trap').length > 0 || node.brokenMembers.some((names) => names[0] === 'trap')) return [];
  const incomplete = range(table.states.length).filter((state) => {
    let present = 0;
    for (let move = offsets[state]; move < offsets[state + 1]; move++) {
      if (labels[move] !== EPSILON && (move === offsets[state] || labels[move] !== labels[move - 1])) present++;
    }
    return present < classes.count && !table.doubtful.has(state);
  });
  for (const state of incomplete) {
    const message = `${stateInMessage(table, state)} has no move on ${symbolsInMessage(table, missingLabels(table, state))}. A \`dfa\` needs one for every symbol.`;
    context.reporter.report('missing-transition', table.states[state].declaration, message, {
      fixes: () => completionFixes(context, table, state),
    });
  }
  return incomplete;
}

function completionFixes({ source }: CheckContext, table: StateTable, state: number): Fix[] {
  const { node } = table;
  const trap = freshStateName(table.skeleton, TRAP_NAME);
  const lastListed = namesWithRole(node, 'states').at(-1);
  const trapLine = insertMembers(source, node, [`trap ${trap}`], lastMemberOf(node, ['states', 'start', 'accept']));
  const name = spellName(table.states[state].name);
  const loop = `${name} -> ${name} on ${spellLabels(table, missingLabels(table, state))}`;
  return [
    {
      title: 'Add a trap for all missing moves',
      edits: [...(lastListed ? [insertAt(lastListed.end, `, ${trap}`)] : []), trapLine],
    },
    ...changeKind(source, node, 'partial dfa'),
    {
      title: `Add the missing moves of ${name}, as a loop to edit`,
      edits: [insertMembers(source, node, [loop], table.moves[state].at(-1)?.line ?? node.members.at(-1))],
    },
  ];
}
