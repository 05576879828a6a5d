import type { CancellationToken, Range } from 'vscode-languageserver';
import { CancelledError } from '../../core/pace';
import { Pacer, type Task } from '../../core/task';
import { showName } from '../../diagram/diagram';
import { nameOf } from '../../explain/steps';
import { writeSteps } from '../../formats/steps';
import type { Exhibit, ParamsOf, QueryName, ResultOf } from '../../protocol/queries';
import type { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';
import { workspaceEdit } from '../features/code-actions';
import { Refusal, refusalOf } from '../refusal';
import { drawingHandlers } from './drawing/handlers';
import { insertForDrawing } from './drawing/insert-for-drawing';
import { applyResult, keepWord, textOfResult, type Change } from './edits';
import { exhibited } from './exhibits';
import { exportLines, exportMachine, exportRefusals, exportShown, type Found } from './exports';
import { languageSummary, separate } from './language-summary';
import { openSummary, testWord } from './open-language';
import { drawnAutomaton } from './panes';
import { nerodeTable, pumped, pumpingGame } from './proofs';
import { runWord } from './runs';
import { workSteps } from './steps';
import { findLanguage, showPane } from './subjects';
import { view } from './view';

const MOST_MATCHES = 12;

type Handlers = { [Name in QueryName]: (params: ParamsOf<Name>) => ResultOf<Name> | Promise<ResultOf<Name>> };

/** Answers the preview from one version of a file. Rejects with `CancelledError` if the text changes meanwhile. */
export async function answerQuery<Name extends QueryName>(
  analysis: Analysis,
  name: Name,
  params: ParamsOf<Name>,
  editor: ConnectedEditor,
  token: CancellationToken,
): Promise<ResultOf<Name>> {
  const { model } = analysis;
  const run = <T>(task: Task<T>): Promise<T> =>
    editor.run(task, 'Preparing the preview', token, () => analysis.isObsolete);

  async function change<Made extends Change>(task: Task<Made>): Promise<Made> {
    const stale = new Refusal('The text changed before the result was ready, so the file was left alone.');
    const made = await run(task).catch((error: unknown) => {
      throw error instanceof CancelledError ? stale : error;
    });
    if (made.edits.length === 0) return made;
    const edit = workspaceEdit(analysis, made.edits, editor);
    const { applied } = await editor.connection.workspace.applyEdit({ label: made.report, edit });
    if (!applied) throw stale;
    return made;
  }
  const find = (exhibit: Exhibit): Promise<Found> =>
    run(exhibited(model, exhibit)).catch((error: unknown) => ({ refusal: refusalOf(error) }));

  const means = { budget: model.budget, layOut: editor.layOut };
  const handlers: Handlers = {
    view: (query) => run(view(analysis, query)),
    search: (query) => run(search(analysis, query)),
    locate: (query) => locate(analysis, query),
    run: (query) => run(runWord(model, query)),
    steps: async (query) => (await run(workSteps(model, query))).explanation,
    languageSummary: (query) => run(languageSummary(analysis, query)),
    separate: (query) => run(separate(analysis, query)),
    pump: (query) => run(pumped(model, query)),
    openSummary: (query) => run(openSummary(model, query)),
    nerodeTable: (query) => run(nerodeTable(model, query)),
    pumpingGame: (query) => run(pumpingGame(model, query)),
    testWord: (query) => run(testWord(model, query)),
    resultText: (query) => run(textOfResult(analysis, query)),
    applyResult: async (query) => (await change(applyResult(analysis, query))).report,
    keepWord: async (query) => (await change(keepWord(analysis, query))).report,
    ...drawingHandlers(analysis, change),
    insertForDrawing: async ({ subject }) => ({ name: (await change(insertForDrawing(model, subject))).name }),
    exportSteps: async (query) => {
      const { explanation } = await run(workSteps(model, query));
      return exportLines((warn) => writeSteps(explanation, query.format, warn, editor.layOut));
    },
    exportMachine: async ({ subject, pane, format }) =>
      exportMachine(await run(showPane(model, subject, pane)), format, means),
    exportShown: async ({ exhibit, format }) => exportShown(exhibit, await find(exhibit), format, means),
    exportRefusals: async ({ exhibit }) => exportRefusals(exhibit, await find(exhibit), means),
  };
  return handlers[name](params);
}

/** An exact match comes first. */
function* search({ model }: Analysis, { subject, pane, text }: ParamsOf<'search'>): Task<ResultOf<'search'>> {
  const automaton = drawnAutomaton(yield* showPane(model, subject, pane));
  const pacer = new Pacer();
  const matches: number[] = [];
  for (let state = 0; state < automaton.size; state++) {
    const name = automaton.nameOf(state);
    if (name === text) {
      matches.unshift(state);
      if (matches.length > MOST_MATCHES) break;
    } else if (matches.length < MOST_MATCHES && name.includes(text)) matches.push(state);
    if (pacer.due(4 * name.length)) yield automaton.size;
  }
  return matches.slice(0, MOST_MATCHES).map((id) => ({ id, name: nameOf(automaton, id) }));
}

/** It goes by names, so a picture that is older than the text still leads to the right place. */
function locate(analysis: Analysis, { declaration, from, to }: ParamsOf<'locate'>): Range | null {
  const definition = findLanguage(analysis.model, declaration);
  if (!definition) return null;
  const { table, node } = definition;
  if (!table) return analysis.rangeOf(node.name);
  const stateNamed = (name?: string): number => table.states.findIndex((state) => showName(state.name) === name);
  const source = stateNamed(from);
  const target = stateNamed(to);
  const line = table.moves[source]?.find((move) => move.to === target)?.line;
  // A move that no line writes is one that the trap implies.
  const state = table.states[to === undefined ? source : target];
  return analysis.rangeOf(line ?? state?.declaration ?? node.name);
}
