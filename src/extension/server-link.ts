import * as vscode from 'vscode';
import {
  CloseAction,
  ErrorAction,
  ErrorCodes,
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
} from '../protocol/server-messages';
import { DeathCount } from './death-count';
import { LastingCommands } from './lasting-commands';
import { middlewareWith } from './middleware';

export const LANGUAGE_ID = 'fsa';

export type ClientFactory = (options: LanguageClientOptions) => BaseLanguageClient;

const KEEPS_STOPPING =
  'The FSA language server keeps stopping. Lower the setting fsa.maxStates, and then run "FSA: Restart Language Server".';

/** The language server, started when it is first needed and again whenever it dies. */
export class ServerLink implements vscode.Disposable {
  private readonly analyzed = new vscode.EventEmitter<DidAnalyzeParams>();
  readonly onDidAnalyze = this.analyzed.event;
  private readonly commands = new LastingCommands();
  private client: BaseLanguageClient;
  private deaths = new DeathCount();
  private replacing?: Promise<void>;

  constructor(private readonly createClient: ClientFactory) {
    this.client = this.newClient();
  }

  async start(): Promise<void> {
    await this.replacing;
    await this.client.start();
  }

  restart(): Promise<void> {
    this.replacing ??= this.replaceClient();
    return this.start();
  }

  /** Undefined if it was cancelled, overtaken by an edit, or lost with the server. */
  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method][1] | undefined> {
    if (this.deaths.isHopeless) throw new Error(KEEPS_STOPPING);
    await this.start();
    const { client } = this;
    try {
      // A token that is passed as undefined would be sent as a second parameter.
      return await (token ? client.sendRequest(method, params, token) : client.sendRequest(method, params));
    } catch (error) {
      const { code } = error as { code?: number };
      const wasDropped = code === LSPErrorCodes.ContentModified || code === LSPErrorCodes.RequestCancelled;
      const wasLost = code === ErrorCodes.PendingResponseRejected || client.state !== State.Running;
      if (wasDropped || wasLost) return undefined;
      throw error;
    }
  }

  dispose(): Promise<void> {
    this.commands.dispose();
    return this.stop();
  }

  private async stop(): Promise<void> {
    if (this.client.state === State.Running) await this.client.stop();
  }

  /** A client that is used again would take the late end of its old server for the death of the new one. */
  private async replaceClient(): Promise<void> {
    this.deaths = new DeathCount();
    // A stuck server does not answer the request to stop. The client ends it all the same.
    await this.stop().catch(() => undefined);
    this.client = this.newClient();
    this.replacing = undefined;
  }

  private newClient(): BaseLanguageClient {
    const client = this.createClient({
      documentSelector: [{ language: LANGUAGE_ID }],
      initializationOptions: { hasPreview: true } satisfies InitializationOptions,
      errorHandler: { error: () => ({ action: ErrorAction.Continue, handled: true }), closed: () => this.onDeath() },
      middleware: middlewareWith(this.commands),
    });
    client.onNotification(DID_ANALYZE, (params: DidAnalyzeParams) => this.analyzed.fire(params));
    return client;
  }

  private onDeath(): { action: CloseAction; message?: string; handled?: boolean } {
    this.deaths.record(Date.now());
    if (!this.deaths.isHopeless) return { action: CloseAction.Restart, handled: true };
    return { action: CloseAction.DoNotRestart, message: KEEPS_STOPPING };
  }
}
