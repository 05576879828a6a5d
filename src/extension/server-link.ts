import * as vscode from 'vscode';
import {
  CloseAction,
  ErrorAction,
  LSPErrorCodes,
  State,
  type BaseLanguageClient,
  type LanguageClientOptions,
} from 'vscode-languageclient';
import {
  DID_ANALYZE,
  type DidAnalyzeParams,
  type InitializationOptions,
  type Requests,
  type ShowRequest,
} from '../protocol/server-messages';

export const LANGUAGE_ID = 'fsa';

export type ClientFactory = (options: LanguageClientOptions) => BaseLanguageClient;

/** More deaths than this within the window mean that restarting does not help. */
const MOST_RESTARTS = 5;
const RESTART_WINDOW_MS = 180_000;
const KEEPS_STOPPING =
  'The FSA language server keeps stopping. Lower the setting fsa.maxStates, and then run "FSA: Restart Language Server".';

/** The language server, started when it is first needed and again whenever it dies. */
export class ServerLink implements vscode.Disposable {
  private readonly analyzed = new vscode.EventEmitter<DidAnalyzeParams>();
  readonly onDidAnalyze = this.analyzed.event;
  private readonly client: BaseLanguageClient;
  private deaths: number[] = [];

  constructor(createClient: ClientFactory) {
    this.client = createClient({
      documentSelector: [{ language: LANGUAGE_ID }],
      initializationOptions: { hasPreview: true } satisfies InitializationOptions,
      errorHandler: { error: () => ({ action: ErrorAction.Continue, handled: true }), closed: () => this.onDeath() },
      middleware: { resolveCodeAction: (action, token, next) => withoutStaleEdit(action, () => next(action, token)) },
    });
    this.client.onNotification(DID_ANALYZE, (params: DidAnalyzeParams) => this.analyzed.fire(params));
  }

  start(): Promise<void> {
    return this.client.start();
  }

  async restart(): Promise<void> {
    this.deaths = [];
    // A stuck server does not answer the request to stop. The client ends it all the same.
    await this.dispose().catch(() => undefined);
    await this.start();
  }

  /** Undefined if it was cancelled, overtaken by an edit, or lost with the server. */
  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method][1] | undefined> {
    if (this.deaths.length > MOST_RESTARTS) throw new Error(KEEPS_STOPPING);
    await this.start();
    try {
      // A token that is passed as undefined would be sent as a second parameter.
      return await (token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params));
    } catch (error) {
      const { code } = error as { code?: number };
      if (
        code === LSPErrorCodes.ContentModified ||
        code === LSPErrorCodes.RequestCancelled ||
        this.client.state !== State.Running
      )
        return undefined;
      throw error;
    }
  }

  async dispose(): Promise<void> {
    if (this.client.state === State.Running) await this.client.stop();
  }

  private onDeath(): { action: CloseAction; message?: string; handled?: boolean } {
    this.deaths = [...this.deaths.filter((time) => time > Date.now() - RESTART_WINDOW_MS), Date.now()];
    if (this.deaths.length <= MOST_RESTARTS) return { action: CloseAction.Restart, handled: true };
    return { action: CloseAction.DoNotRestart, message: KEEPS_STOPPING };
  }
}

/** The client library drops an edit's version, so a change that crossed the answer on its way is caught here. */
async function withoutStaleEdit(
  action: vscode.CodeAction,
  resolve: () => vscode.ProviderResult<vscode.CodeAction>,
): Promise<vscode.CodeAction | null | undefined> {
  const versions = new Map(vscode.workspace.textDocuments.map((document) => [document, document.version]));
  const resolved = await resolve();
  const isStale = [...versions].some(
    ([document, version]) => resolved?.edit?.has(document.uri) && document.version !== version,
  );
  if (resolved?.edit && !isStale) return resolved;
  if (isStale)
    void vscode.window.showWarningMessage('The text changed before the result was ready, so nothing was inserted.');
  if (action.command)
    action.command.arguments = action.command.arguments?.map((request: ShowRequest) => ({
      ...request,
      isInserted: false,
    }));
  return action;
}
