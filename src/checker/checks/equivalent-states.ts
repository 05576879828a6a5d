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
  const { skeleton } = table;
  const useful = statesWhere(usefulStates(skeleton));
  if (!isDeterministic(skeleton) || useful.length < 2) return [];
  const { blockOf } = yield* equivalentStates(restrict(skeleton, useful));
  const blocks = groupBy(useful.keys(), (index) => blockOf[index]);
  return [...blocks.values()].flatMap((block) => {
    const [first, ...others] = block.map((index) => useful[index]);
    return others.map((state) => equivalenceHint(table, state, first));
  });
}

function equivalenceHint(table: StateTable, state: number, first: number): Diagnostic {
  const { states } = table;
  const twin = stateInMessage(table, first);
  const message = `${stateInMessage(table, state)} accepts the same words as ${twin}, so the two could be one state.`;
  const related = [{ span: states[first].declaration, message: `${twin} is declared here.` }];
  return diagnostic('equivalent-states', states[state].declaration, message, { related });
}
