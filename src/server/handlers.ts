import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { CancelledError } from '../core/pace';
import type { ParamsOf, QueryName } from '../protocol/queries';
import type { Requests } from '../protocol/server-messages';
import type { Analysis } from './analysis';
import type { ConnectedEditor } from './connected-editor';
import { APPLY_COMMAND, codeActions, computeEdit, type ActionData } from './features/code-actions';
import { codeLenses } from './features/code-lenses';
import { completion } from './features/completion';
import { withKnownKinds } from './features/completion-kinds';
import { formatting } from './features/formatting';
import { hover } from './features/hover';
import { inlayHints } from './features/inlay-hints';
import { definition, highlights, references } from './features/navigation';
import { foldingRanges, outline } from './features/outline';
import { prepareRename, rename } from './features/rename';
import { semanticTokens } from './features/semantic-tokens';
import { signatureHelp } from './features/signature-help';
import { draw } from './preview/markdown-figures';
import { answerQuery } from './preview/queries';
import { answer, Refusal } from './refusal';
import { checkAssertions } from './requests/check-assertions';
import { importText } from './requests/import-text';
import { convertPasted } from './requests/paste';

type Feature<Params, Result> = (
  analysis: Analysis,
  params: Params,
  editor: ConnectedEditor,
  token: CancellationToken,
) => Result | Promise<Result>;

/** Work that an edit overtook is answered as the protocol asks, so that the client tries again. */
async function orContentModified<T>(result: T | Promise<T>, token: CancellationToken): Promise<T> {
  try {
    return await result;
  } catch (error) {
    if (!(error instanceof CancelledError)) throw error;
    throw new ResponseError(
      token.isCancellationRequested ? LSPErrorCodes.RequestCancelled : LSPErrorCodes.ContentModified,
      'The work was dropped.',
    );
  }
}

/** Takes the place of Langium's default providers, which go by cross-references that this language does not use. */
export function registerHandlers(
  editor: ConnectedEditor,
  latest: (uri: string) => Promise<Analysis | undefined>,
): void {
  const { connection } = editor;
  const on =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(feature: Feature<Params, Result>) =>
    async (params: Params, token: CancellationToken): Promise<NonNullable<Result> | null> => {
      const analysis = await latest(params.textDocument.uri);
      if (!analysis) return null;
      const result = await orContentModified(feature(analysis, params, editor, token), token);
      return result ?? null;
    };
  const onOwn = <Method extends keyof Requests>(
    method: Method,
    handle: (params: Requests[Method][0], token: CancellationToken) => Promise<Requests[Method][1]>,
  ): void => {
    connection.onRequest(method, (params: Requests[Method][0], token: CancellationToken) =>
      orContentModified(handle(params, token), token),
    );
  };

  connection.onHover(on(hover));
  connection.onCompletion(on((analysis, params) => withKnownKinds(completion(analysis, params, editor), editor)));
  connection.onSignatureHelp(on(signatureHelp));
  connection.onDefinition(on(definition));
  connection.onReferences(on(references));
  connection.onDocumentHighlight(on(highlights));
  connection.onPrepareRename(on(prepareRename));
  connection.onRenameRequest(on(rename));
  connection.onDocumentSymbol(on(outline));
  connection.onFoldingRanges(on(foldingRanges));
  connection.languages.semanticTokens.on(
    async (params, token) => (await on(semanticTokens)(params, token)) ?? { data: [] },
  );
  connection.onDocumentFormatting(on(formatting));
  connection.onDocumentRangeFormatting(on(formatting));
  connection.languages.inlayHint.on(on(inlayHints));
  connection.onCodeLens(on(codeLenses));
  connection.onCodeAction(on(codeActions));

  connection.onCodeActionResolve(async (action, token) => {
    const data = action.data as ActionData | undefined;
    if (!data) return action;
    return { ...action, edit: await computeEdit(await latest(data.uri), data, editor, token) };
  });
  connection.onExecuteCommand(async ({ command, arguments: [data] = [] }, token) => {
    if (command !== APPLY_COMMAND) {
      throw new ResponseError(LSPErrorCodes.RequestFailed, `There is no command ${command}.`);
    }
    const edit = await computeEdit(await latest((data as ActionData).uri), data as ActionData, editor, token);
    if (edit) await connection.workspace.applyEdit(edit);
  });

  onOwn('fsa/assertions', (params, token) => checkAssertions(params, editor, token));
  onOwn('fsa/draw', (params, token) => draw(params, editor, token));
  onOwn('fsa/import', (params) => answer(() => importText(params, editor.budget)));
  onOwn('fsa/grade', (params, token) =>
    answer(async () => (await import('./requests/grade')).gradeReport(params, editor, token)),
  );
  onOwn('fsa/feedback', (params, token) =>
    answer(async () => (await import('./requests/grade')).gradeFeedback(params, editor, token)),
  );
  onOwn('fsa/paste', (params) =>
    answer(async () => {
      const analysis = await latest(params.uri);
      return analysis ? convertPasted(params, analysis, editor.budget) : null;
    }),
  );
  onOwn('fsa/query', ({ uri, name, params }, token) =>
    answer(async () => {
      const analysis = await latest(uri);
      if (!analysis) throw new Refusal('Its file is not open.');
      return answerQuery(analysis, name, params as ParamsOf<QueryName>, editor, token);
    }),
  );
}
