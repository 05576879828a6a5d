// The answers to the canvas's queries.

import type { Task } from '../../../core/task';
import type { DrawingQueries } from '../../../protocol/drawing';
import type { ParamsOf, ResultOf } from '../../../protocol/queries';
import type { Analysis } from '../../analysis';
import type { Change } from '../edits';
import { gestureChange, gestureQuestion } from './gesture-change';
import { applyFix, mistakesOf } from './mistakes';

type Handlers = {
  [Name in keyof DrawingQueries]: (params: ParamsOf<Name>) => ResultOf<Name> | Promise<ResultOf<Name>>;
};

/** Works a change out, and has the editor make it. */
type MakeChange = <Made extends Change>(task: Task<Made>) => Promise<Made>;

export function drawingHandlers(analysis: Analysis, change: MakeChange): Handlers {
  return {
    gesture: async (query) => {
      const question = gestureQuestion(analysis, query);
      if (question) return { version: query.version, question };
      const { edits } = await change(gestureChange(analysis, query));
      return { version: edits.length > 0 ? query.version + 1 : query.version };
    },
    mistakes: (query) => mistakesOf(analysis, query),
    applyFix: async (query) => (await change(applyFix(analysis, query))).report,
  };
}
