import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type CodeAction,
  type CodeActionParams,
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
import type { Host } from '../host';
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
/** For clients without `codeAction/resolve`: the server computes the edit and applies it. */
export const APPLY_COMMAND = 'fsa.applyAction';

/** Enough to find an action again. */
export interface ActionData {
  readonly uri: string;
  readonly version: number;
  readonly range: Range;
  readonly title: string;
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
export function workspaceEdit(analysis: Analysis, edits: readonly Edit[], { capabilities }: Host): WorkspaceEdit {
  const { uri, version } = analysis;
  const textEdits = analysis.textEdits(edits);
  return capabilities.workspace?.workspaceEdit?.documentChanges
    ? { documentChanges: [{ textDocument: { uri, version }, edits: textEdits }] }
    : { changes: { [uri]: textEdits } };
}

export function codeActions(analysis: Analysis, { range, context }: CodeActionParams, host: Host): CodeAction[] {
  const canResolve = host.capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit');
  const isWanted = (kind: string): boolean => context?.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  return actionsAt(analysis, range).flatMap(({ title, edits, compute, diagnostic, isPreferred, show }) => {
    const kind = diagnostic ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite;
    if (!isWanted(kind) || (!edits && !compute && !host.hasPreview)) return [];
    const data: ActionData | undefined = compute && { uri: analysis.uri, version: analysis.version, range, title };
    const command =
      data && !canResolve
        ? { title, command: APPLY_COMMAND, arguments: [data] }
        : show && host.hasPreview
          ? { title, command: SHOW_COMMAND, arguments: [show] }
          : undefined;
    return [
      {
        title,
        kind,
        isPreferred,
        diagnostics: diagnostic && [lspDiagnostic(analysis, diagnostic)],
        edit: edits && workspaceEdit(analysis, edits, host),
        data,
        command,
      },
    ];
  });
}

/** Undefined if it could not be computed, which the user is then told. A stale result never becomes an edit. */
export async function computeEdit(
  analysis: Analysis | undefined,
  data: ActionData,
  host: Host,
  token: CancellationToken,
): Promise<WorkspaceEdit | undefined> {
  const tell = (message: string): void =>
    void host.connection.sendNotification('window/showMessage', { type: 2, message });
  const action =
    analysis?.version === data.version
      ? actionsAt(analysis, data.range).find(({ title, compute }) => compute && title === data.title)
      : undefined;
  try {
    if (!analysis || !action) throw new CancelledError();
    return workspaceEdit(
      analysis,
      await host.run(action.compute!(), data.title, token, () => analysis.isObsolete),
      host,
    );
  } catch (error) {
    if (!(error instanceof CancelledError)) return void tell(refusalOf(error));
    if (token.isCancellationRequested)
      throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The action was cancelled.');
    tell('The text changed before the result was ready, so nothing was inserted.');
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed.');
  }
}
