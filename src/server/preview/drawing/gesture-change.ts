// Turns a gesture into a change of the file, unless the canvas could not go on from the result.

import { ResponseError } from 'vscode-languageserver';
import { checkSource } from '../../../checker/check';
import type { Budget } from '../../../core/limits';
import { isBareName } from '../../../core/symbols/spelling';
import type { Task } from '../../../core/task';
import { MOST_EDGES_DRAWN, MOST_STATES_DRAWN } from '../../../diagram/diagram';
import type { Gesture, Question } from '../../../edits/gestures/gesture';
import { gestureEdits } from '../../../edits/gestures/gesture-edits';
import { questionAbout } from '../../../edits/gestures/questions/question-about';
import type { GestureRequest } from '../../../protocol/drawing';
import { parseSource } from '../../../syntax/services';
import { applyEdits } from '../../../syntax/spans';
import type { AutomatonDeclaration, Edit } from '../../../syntax/tree';
import type { Analysis } from '../../analysis';
import { renameEdits } from '../../features/rename';
import { namedAt } from '../../occurrences';
import { Refusal } from '../../refusal';
import type { Change } from '../edits';
import { paneOf } from '../panes';
import { findDeclared, firstFault, requireDeclared, whyReadOnly } from './declared';

const UNDO_LABELS: Record<Gesture['type'], string> = {
  addState: 'Add a state',
  addMove: 'Add a move',
  relabel: 'Relabel a move',
  redirect: 'Redirect a move',
  bend: 'Bend an arrow',
  rename: 'Rename a state',
  setCaption: 'Change a caption',
  setAccepting: 'Change the accepting states',
  setStart: 'Set the start',
  move: 'Move states',
  delete: 'Delete',
  tidy: 'Tidy',
  setHeading: 'Change the name, kind or alphabet',
};

export function gestureQuestion(analysis: Analysis, request: GestureRequest): Question | undefined {
  return questionAbout(analysis.source, writableNode(analysis, request), request.gesture);
}

export function* gestureChange(analysis: Analysis, request: GestureRequest): Task<Change> {
  const { source, model } = analysis;
  const { declaration, gesture, shown } = request;
  const node = writableNode(analysis, request);
  const name = gesture.type === 'setHeading' ? gesture.name : declaration;
  const edits = [...nameEdits(analysis, node, name), ...gestureEdits(source, node, gesture, shown)];
  yield 0;
  if (edits.length > 0) requireDrawable(applyEdits(source.text, edits), name, model.budget);
  return { edits, report: UNDO_LABELS[gesture.type] };
}

function writableNode(analysis: Analysis, request: GestureRequest): AutomatonDeclaration {
  const declared = requireDeclared(analysis, request);
  const readOnly = whyReadOnly(analysis, declared);
  if (readOnly) throw new Refusal(readOnly);
  return declared.table.node;
}

/** As the editor's Rename does it, so the assertions about the automaton follow. */
function nameEdits(analysis: Analysis, node: AutomatonDeclaration, name: string): Edit[] {
  if (name === node.name.text) return [];
  if (!isBareName(name)) throw new Refusal('A name has only letters, digits and `_`, such as `Ends_in_ab`.');
  try {
    return renameEdits(analysis, namedAt(analysis.model, node.name.start)!, name);
  } catch (error) {
    throw error instanceof ResponseError ? new Refusal(error.message) : error;
  }
}

function requireDrawable(text: string, name: string, budget: Budget): void {
  const model = checkSource(parseSource(text), { budget });
  const declared = findDeclared(model, name);
  // Only a file that has grown past its limit loses the declaration.
  if (!declared) throw new Refusal(model.diagnostics[0].message);
  const fault = firstFault(model, declared);
  if (fault) throw new Refusal(fault.message);
  const { table } = declared;
  if (paneOf({ title: name, automaton: table.skeleton, table }).focus === undefined) return;
  throw new Refusal(
    `A drawing holds ${MOST_STATES_DRAWN} states and ${MOST_EDGES_DRAWN} arrows at most. Add more in the text.`,
  );
}
