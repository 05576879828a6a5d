import { isDeterministic, statesWhere } from '../../core/automaton';
import { groupBy } from '../../core/collections';
import { equivalentStates } from '../../core/construct/hopcroft';
import { restrict } from '../../core/construct/restrict';
import { usefulStates } from '../../core/reachability';
import type { Task } from '../../core/task';
import { stateInMessage } from '../automaton/describe-parts';
import type { StateTable } from '../automaton/state-table';
import { diagnostic, type Diagnostic } from '../diagnostic';

/** Hints at the states of a DFA that minimizing would merge. Dead and unreachable ones have warnings of their own. */
export function* findEquivalentStates(table: StateTable): Task<Diagnostic[]> {
  const { skeleton, states } = table;
  const useful = statesWhere(usefulStates(skeleton));
  if (!isDeterministic(skeleton) || useful.length < 2) return [];
  const { blockOf } = yield* equivalentStates(restrict(skeleton, useful));
  return [...groupBy(useful.entries(), ([index]) => blockOf[index]).values()].flatMap(([[, first], ...others]) =>
    others.map(([, state]) => {
      const message = `${stateInMessage(table, state)} accepts the same words as ${stateInMessage(table, first)}, so the two could be one state.`;
      const related = [
        { span: states[first].declaration, message: `${stateInMessage(table, first)} is declared here.` },
      ];
      return diagnostic('equivalent-states', states[state].declaration, message, { related });
    }),
  );
}
