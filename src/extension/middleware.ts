// What VS Code needs on top of the language client's own handling.
import * as vscode from 'vscode';
import type { Middleware } from 'vscode-languageclient';
import type { LastingCommands } from './lasting-commands';
import type { Problems } from './problems';

type Resolved = vscode.CodeAction | null | undefined;

export function middlewareWith(commands: LastingCommands, problems: Problems): Middleware {
  function withLastingCommand<Action extends vscode.CodeAction | vscode.Command>(action: Action): Action {
    if (action instanceof vscode.CodeAction && action.command?.arguments) {
      action.command = commands.bind(action.command);
    }
    return action;
  }

  return {
    handleDiagnostics: (uri, diagnostics, next) => problems.report(uri, diagnostics, next),
    async provideCodeActions(document, range, context, token, next) {
      const actions = await next(document, range, context, token);
      return actions?.map(withLastingCommand);
    },
    async resolveCodeAction(action, token, next) {
      return withLastingCommand(await withoutStaleEdit(action, async () => next(action, token)));
    },
  };
}

/** The client library drops an edit's version, so a change that crossed the answer on its way is caught here. */
async function withoutStaleEdit(
  action: vscode.CodeAction,
  resolve: () => Promise<Resolved>,
): Promise<vscode.CodeAction> {
  const before = vscode.workspace.textDocuments.map((document) => ({ document, version: document.version }));
  const resolved = await resolve();
  const edit = resolved?.edit;
  if (!edit) return action;
  const isStale = before.some(({ document, version }) => edit.has(document.uri) && document.version !== version);
  if (!isStale) return resolved;
  void vscode.window.showWarningMessage('The text changed before the result was ready, so nothing was inserted.');
  return action;
}
