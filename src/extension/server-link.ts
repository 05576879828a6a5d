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
import type { LayoutJob } from '../protocol/layout-messages';
import {
  DID_ANALYZE,
  DID_GRADE,
  LAY_OUT,
  READ_SUBMISSION,
  type DidAnalyzeParams,
  type DidGradeParams,
  type InitializationOptions,
  type Requests,
} from '../protocol/server-messages';
import { DeathCount } from './death-count';
import { readAsBase64, showFailure } from './files';
import { LastingCommands } from './lasting-commands';
import type { LayoutThread } from './layout-thread';
import { middlewareWith } from './middleware';
import { Problems } from './problems';

export const LANGUAGE_ID = 'fsa';

export type ClientFactory = (options: LanguageClientOptions) => BaseLanguageClient;

const KEEPS_STOPPING =
  'The FSA language server keeps stopping. Lower the setting fsa.maxStates, and then run "FSA: Restart Language Server".';

const DROPPED = new Set<number | undefined>([
  LSPErrorCodes.ContentModified,
  LSPErrorCodes.RequestCancelled,
  ErrorCodes.PendingResponseRejected,
]);

/** The language server, started when it is first needed and again whenever it dies. */
export class ServerLink implements vscode.Disposable {
  private readonly analyzed = new vscode.EventEmitter<DidAnalyzeParams>();
  readonly onDidAnalyze = this.analyzed.event;
  private readonly graded = new vscode.EventEmitter<DidGradeParams>();
  readonly onDidGrade = this.graded.event;
  /** The URIs of the files that the server may ask for. */
  readonly submissions = new Set<string>();
  private readonly commands = new LastingCommands();
  private readonly problems = new Problems();
  private readonly output = vscode.window.createOutputChannel('FSA');
  private deaths = new DeathCount();
  /** Each server gets a client of its own, since one that is used again confuses the old server's end with the new. */
  private client?: BaseLanguageClient;
  private stopping?: Promise<void>;

  constructor(
    private readonly createClient: ClientFactory,
    private readonly layoutThread: LayoutThread,
  ) {}

  /** Resolves to a running client. */
  async start(): Promise<BaseLanguageClient> {
    await this.stopping;
    if (this.deaths.isHopeless) throw new Error(KEEPS_STOPPING);
    this.client ??= this.newClient();
    const { client } = this;
    try {
      await client.start();
    } catch (error) {
      if (client === this.client) throw error;
    }
    return client === this.client ? client : this.start();
  }

  async restart(): Promise<void> {
    this.deaths = new DeathCount();
    this.stopping = this.stop();
    await this.start();
  }

  /** Undefined if it was cancelled, overtaken by an edit, or lost with the server. */
  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method][1] | undefined> {
    const client = await this.start();
    try {
      // A token that is passed as undefined would be sent as a second parameter.
      const sent = token ? client.sendRequest(method, params, token) : client.sendRequest(method, params);
      return await unlessStopped(client, sent as Promise<Requests[Method][1]>);
    } catch (error) {
      if (DROPPED.has((error as { code?: number }).code) || client !== this.client) return undefined;
      throw error;
    }
  }

  async dispose(): Promise<void> {
    this.commands.dispose();
    this.problems.dispose();
    this.layoutThread.stop();
    await this.stop();
    this.output.dispose();
  }

  private async stop(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    // A stuck server does not answer the request to stop. The client ends it all the same.
    if (client?.state === State.Running) await client.stop().catch(() => undefined);
  }

  private newClient(): BaseLanguageClient {
    const client: BaseLanguageClient = this.createClient({
      documentSelector: [{ language: LANGUAGE_ID }],
      initializationOptions: { hasPreview: true, hasLayoutWorker: true } satisfies InitializationOptions,
      outputChannel: this.output,
      middleware: middlewareWith(this.commands, this.problems),
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => {
          if (client === this.client) this.onDeath();
          return { action: CloseAction.DoNotRestart, handled: true };
        },
      },
    });
    // The library's own notifications, one for each failed start, would crowd out the one that says what to do.
    const logError = client.error.bind(client);
    client.error = (message, data: unknown) => logError(message, data, false);
    client.onNotification(DID_ANALYZE, (params: DidAnalyzeParams) => this.analyzed.fire(params));
    client.onRequest(LAY_OUT, (job: LayoutJob) => this.layoutThread.layOut(job));
    client.onNotification(DID_GRADE, (params: DidGradeParams) => this.graded.fire(params));
    client.onRequest(READ_SUBMISSION, ({ uri }: { uri: string }) => {
      if (!this.submissions.has(uri)) throw new Error('It is not being graded.');
      return readAsBase64(vscode.Uri.parse(uri));
    });
    return client;
  }

  private onDeath(): void {
    this.client = undefined;
    this.deaths.record(Date.now());
    if (this.deaths.isHopeless) return showFailure(KEEPS_STOPPING);
    // The restarts that are still under way fail with the last one, and VS Code 1.93 hides a message that comes twice.
    this.start().catch((error: unknown) => {
      if (!this.deaths.isHopeless) showFailure(error);
    });
  }
}

/** The requests of a stuck server are never settled, not even when it is replaced. */
function unlessStopped<T>(client: BaseLanguageClient, answer: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const watch = client.onDidChangeState(() => resolve(undefined));
    void answer.then(resolve, reject).finally(() => void watch.dispose());
  });
}
