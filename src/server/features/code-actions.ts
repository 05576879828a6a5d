import {
  CodeActionKind,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type CancellationToken,
  type CodeAction,
  type CodeActionParams,
  type Command,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { CancelledError } from '../../core/pace';
import { SHOW_COMMAND } from '../../protocol/server-messages';
import type { Edit } from '../../syntax/tree';
import type { Action, ActionProvider } from '../actions/action';
import { addAssertions } from '../actions/add-assertions';
import { addStatesLine } from '../actions/add-states-line';
import { convertActions } from '../actions/convert';
import { quickFixes } from '../actions/quick-fixes';
import { removeUselessStates } from '../actions/remove-useless-states';
import { renumberStates } from '../actions/renumber-states';
import type { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';
import { refusalOf } from '../refusal';
import { lspDiagnostic } from './diagnostics';

const PROVIDERS: ActionProvider[] = [
  quickFixes,
  convertActions,
  removeUselessStates,
  renumberStates,
  addStatesLine,
  addAssertions,
];

export const ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite];
/** For a client that can neither be given an edit with its action nor ask for it later: the server applies it. */
export const APPLY_COMMAND = 'fsa.applyAction';

/** Enough to find an action again. */
export interface ActionData {
  readonly uri: string;
  readonly version: number;
  readonly range: Range;
  readonly title: string;
  /** Those that are known at once. A title would not find them again, as two fixes in a selection can share one. */
  readonly edits?: readonly Edit[];
}

function actionsAt(analysis: Analysis, range: Range): Action[] {
  const span = analysis.spanOf(range);
  const node = analysis.declarationAt(span.start);
  const definition = analysis.definitionOf(node);
  return PROVIDERS.flatMap((provider) =>
    provider({ analysis, span, definition: definition?.kind === 'language' ? definition : undefined }),
  );
}

/** With its version where the client takes one, so that it refuses the edit if the text has changed. */
export function workspaceEdit(
  analysis: Analysis,
  edits: readonly Edit[],
  { supports }: ConnectedEditor,
): WorkspaceEdit {
  const { uri, version } = analysis;
  const textEdits = analysis.textEdits(edits);
  return supports.versionedEdits
    ? { documentChanges: [{ textDocument: { uri, version }, edits: textEdits }] }
    : { changes: { [uri]: textEdits } };
}

function kindOf({ diagnostic }: Action): CodeActionKind {
  return diagnostic ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite;
}

/** Leaves out the actions that this client could not carry out. */
export function codeActions(
  analysis: Analysis,
  { range, context }: CodeActionParams,
  editor: ConnectedEditor,
): (CodeAction | Command)[] {
  const { uri, version } = analysis;
  const isWanted = (kind: string): boolean => context?.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  const wanted = actionsAt(analysis, range).filter((action) => isWanted(kindOf(action)));
  return wanted.flatMap((action) => {
    const data: ActionData = { uri, version, range, title: action.title, edits: action.edits };
    const offer = editor.supports.actionLiterals
      ? asLiteral(analysis, action, data, editor)
      : asCommand(action, data, editor);
    return offer ? [offer] : [];
  });
}

function asLiteral(
  analysis: Analysis,
  action: Action,
  data: ActionData,
  editor: ConnectedEditor,
): CodeAction | undefined {
  const { title, edits, compute, diagnostic, isPreferred } = action;
  const literal: CodeAction = {
    title,
    kind: kindOf(action),
    isPreferred: editor.supports.preferredActions ? isPreferred : undefined,
    diagnostics: diagnostic && [lspDiagnostic(analysis, diagnostic, editor)],
  };
  if (edits) return { ...literal, edit: workspaceEdit(analysis, edits, editor), command: showCommand(action, editor) };
  if (compute && editor.supports.resolvedEdits) return { ...literal, data, command: showCommand(action, editor) };
  const command = asCommand(action, data, editor);
  return command && { ...literal, command };
}

function asCommand(action: Action, data: ActionData, editor: ConnectedEditor): Command | undefined {
  const { title, edits, compute } = action;
  if (!edits && !compute) return showCommand(action, editor);
  return editor.supports.applyEdit ? { title, command: APPLY_COMMAND, arguments: [data] } : undefined;
}

function showCommand({ title, show }: Action, { hasPreview }: ConnectedEditor): Command | undefined {
  return show && hasPreview ? { title, command: SHOW_COMMAND, arguments: [show] } : undefined;
}

/** Undefined if it could not be computed, which the user is then told. A stale result never becomes an edit. */
export async function computeEdit(
  analysis: Analysis | undefined,
  data: ActionData,
  editor: ConnectedEditor,
  token: CancellationToken,
): Promise<WorkspaceEdit | undefined> {
  const tell = (message: string): void => {
    void editor.connection.sendNotification('window/showMessage', { type: MessageType.Warning, message });
  };
  try {
    if (analysis?.version !== data.version) throw new CancelledError();
    if (data.edits) return workspaceEdit(analysis, data.edits, editor);
    const action = actionsAt(analysis, data.range).find(({ title, compute }) => compute && title === data.title);
    if (!action) throw new CancelledError();
    const edits = await editor.run(action.compute!(), data.title, token, () => analysis.isObsolete);
    return workspaceEdit(analysis, edits, editor);
  } catch (error) {
    if (!(error instanceof CancelledError)) {
      tell(refusalOf(error));
      return undefined;
    }
    if (token.isCancellationRequested) {
      throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The action was cancelled.');
    }
    tell('The text changed before the result was ready, so nothing was inserted.');
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed.');
  }
}
