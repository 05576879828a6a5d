import * as vscode from 'vscode';
import type { FileOutcome, FileRequest, FromPreview, OwnerRequest, ToPreview } from '../protocol/preview-messages';
import type { Answer } from '../protocol/queries';
import type { Exporter } from './exporter';
import { showFailure } from './files';
import { previewOptions, previewPage } from './preview-page';
import type { ServerLink } from './server-link';
import { originalOf } from './translations';

/** What every page needs of the extension. */
export interface PageServices {
  readonly extensionUri: vscode.Uri;
  readonly server: ServerLink;
  readonly exporter: Exporter;
}

/** What differs between the preview and the view of another tool's file. */
export interface PageOwner {
  /** The server knows only open files. False if this one cannot be opened any more. */
  ensureOpen(uri: vscode.Uri): Promise<boolean>;
  /** `wasAwaited` tells whether any message was kept for this moment. */
  onReady(wasAwaited: boolean): void;
  onRequest(request: OwnerRequest): void | Promise<void>;
  /** Absent if the file cannot be changed. What it throws is shown to the user. */
  actOnFile?(request: FileRequest): Promise<FileOutcome>;
}

/** One webview with the preview's page in it. It relays the page's queries, and the page remembers what is shown. */
export class PageLink {
  /** A hidden page is discarded, and says that it is ready when it has been built again. */
  private isReady = false;
  /** What it must hear of by then. */
  private readonly pending: ToPreview[] = [];
  private readonly running = new Map<number, vscode.CancellationTokenSource>();

  constructor(
    readonly panel: vscode.WebviewPanel,
    private readonly services: PageServices,
    private readonly owner: PageOwner,
  ) {
    const { webview } = panel;
    webview.options = previewOptions(services.extensionUri);
    webview.html = previewPage(webview, services.extensionUri);
    webview.onDidReceiveMessage((message: FromPreview) => this.receive(message).catch(showFailure));
    panel.onDidChangeViewState(() => {
      if (!panel.visible) this.forgetPage();
    });
    panel.onDidDispose(() => {
      this.isReady = false;
      this.forgetPage();
    });
  }

  /** For what a page that is built later will find out by itself. */
  post(message: ToPreview): void {
    if (this.isReady) void this.panel.webview.postMessage(message);
  }

  postWhenReady(message: ToPreview): void {
    if (this.isReady) this.post(message);
    else this.pending.push(message);
  }

  private forgetPage(): void {
    for (const [id, source] of this.running) {
      source.cancel();
      // A page that was hidden too briefly to be discarded then asks again.
      this.post({ type: 'answer', id, answer: undefined });
    }
    this.isReady = false;
    this.running.clear();
  }

  private async receive(message: FromPreview): Promise<void> {
    switch (message.type) {
      case 'ready':
        this.isReady = true;
        this.owner.onReady(this.pending.length > 0);
        for (const waiting of this.pending.splice(0)) this.post(waiting);
        return;
      case 'query':
        // A restored page asks before it says that it is ready, and the answer may be quicker than that.
        this.isReady = true;
        return this.relay(message);
      case 'file':
        return this.post({ type: 'answer', id: message.id, answer: await this.actOnFile(message) });
      case 'cancel':
        return this.running.get(message.id)?.cancel();
      case 'copy':
        return vscode.env.clipboard.writeText(message.text);
      case 'save': {
        const origin = originalOf(vscode.Uri.parse(message.uri));
        return this.services.exporter.save(origin, message.fileName, message.content);
      }
      case 'showing':
      case 'reveal':
      case 'foreign':
        return this.owner.onRequest(message);
    }
  }

  private async actOnFile(request: FileRequest): Promise<Answer<FileOutcome>> {
    if (!this.owner.actOnFile) return { refusal: 'This file is only shown here. Save it as .fsa to change it.' };
    try {
      return { value: await this.owner.actOnFile(request) };
    } catch (error) {
      return { refusal: (error as Error).message };
    }
  }

  private async relay({ id, uri, name, params }: FromPreview & { type: 'query' }): Promise<void> {
    const source = new vscode.CancellationTokenSource();
    this.running.set(id, source);
    let answer: Answer<unknown> | undefined;
    try {
      if (await this.owner.ensureOpen(vscode.Uri.parse(uri))) {
        answer = await this.services.server.request('fsa/query', { uri, name, params }, source.token);
      }
    } catch (error) {
      answer = { refusal: (error as Error).message };
    }
    if (this.running.get(id) === source) {
      this.running.delete(id);
      this.post({ type: 'answer', id, answer });
    }
    source.dispose();
  }
}
