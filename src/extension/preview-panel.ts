import * as vscode from 'vscode';
import type { FromPreview, ToPreview } from '../protocol/preview-messages';
import type { Answer } from '../protocol/queries';
import type { DidAnalyzeParams, ShowRequest } from '../protocol/server-messages';
import type { Exporter } from './exporter';
import { baseName, openDocument, showFailure } from './files';
import { previewOptions, previewPage } from './preview-page';
import { LANGUAGE_ID, type ServerLink } from './server-link';
import { goneMessage, isGone, ShownFile, type FileEvent } from './shown-file';

export const PREVIEW_TYPE = 'fsa.preview';

type Cause = (ToPreview & { type: 'cursor' })['cause'];

/** The one preview. It relays between the page and the server, and the page itself remembers what is shown. */
export class PreviewPanel implements vscode.WebviewPanelSerializer, vscode.Disposable {
  private panel?: vscode.WebviewPanel;
  /** A hidden page is discarded, and says that it is ready when it has been built again. */
  private isReady = false;
  /** What it must hear of by then. */
  private pending: ToPreview[] = [];
  private readonly file = new ShownFile((event) => this.onFileEvent(event));
  private readonly running = new Map<number, vscode.CancellationTokenSource>();
  private readonly subscriptions: vscode.Disposable[];
  private revealed?: { uri: string; selection: vscode.Range };
  /** The edit that the page has heard of, and the server has not yet reported on. */
  private announced?: { uri: string; version: number };
  private editedAt?: { document: vscode.TextDocument; version: number };

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly server: ServerLink,
    private readonly exporter: Exporter,
  ) {
    this.subscriptions = [
      this.file,
      server.onDidAnalyze((params) => this.onAnalysis(params)),
      vscode.workspace.onDidChangeTextDocument((event) => this.onEdit(event)),
      vscode.window.onDidChangeActiveTextEditor((editor) =>
        this.postCursor(editor, this.revealed?.uri === editor?.document.uri.toString() ? 'drifted' : 'moved'),
      ),
      vscode.window.onDidChangeTextEditorSelection((event) => this.onSelection(event)),
    ];
  }

  open(editor: vscode.TextEditor): void {
    this.deliver(cursorMessage(editor, 'opened'));
  }

  show(request: ShowRequest): void {
    this.deliver({ type: 'show', ...request });
  }

  deserializeWebviewPanel(panel: vscode.WebviewPanel): Promise<void> {
    if (this.panel) panel.dispose();
    else this.attach(panel);
    return Promise.resolve();
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private deliver(message: ToPreview): void {
    const { panel } = this;
    if (panel?.visible) return this.postWhenReady(message);
    this.pending.push(message);
    if (panel) {
      const wouldCoverEditor = panel.viewColumn === vscode.window.activeTextEditor?.viewColumn;
      panel.reveal(wouldCoverEditor ? vscode.ViewColumn.Beside : undefined, true);
    } else {
      const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      this.attach(vscode.window.createWebviewPanel(PREVIEW_TYPE, 'Preview', place));
    }
  }

  private postWhenReady(message: ToPreview): void {
    if (this.isReady) this.post(message);
    else this.pending.push(message);
  }

  private attach(panel: vscode.WebviewPanel): void {
    this.panel = panel;
    this.isReady = false;
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media', 'file-icon.svg');
    panel.webview.options = previewOptions(this.extensionUri);
    panel.webview.html = previewPage(panel.webview, this.extensionUri);
    panel.webview.onDidReceiveMessage((message: FromPreview) => this.receive(message).catch(showFailure));
    panel.onDidChangeViewState(() => {
      if (!panel.visible) this.forgetPage();
    });
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.pending = [];
      this.file.follow(undefined);
      this.forgetPage();
    });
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

  private post(message: ToPreview): void {
    if (this.isReady) void this.panel?.webview.postMessage(message);
  }

  private onFileEvent(event: FileEvent): void {
    if (this.panel && event.type === 'gone') this.panel.title = 'Preview';
    this.postWhenReady(event);
  }

  private postCursor(editor: vscode.TextEditor | undefined, cause: Cause): void {
    if (editor?.document.languageId === LANGUAGE_ID) this.post(cursorMessage(editor, cause));
  }

  /** The page asks at once: the server answers after the edit anyway, and awaiting its report costs a round trip. */
  private onEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const { uri, version, languageId } = document;
    if (languageId !== LANGUAGE_ID || contentChanges.length === 0) return;
    this.announced = { uri: uri.toString(), version };
    this.post({ type: 'changed', uri: uri.toString() });
  }

  private onAnalysis({ uri, version }: DidAnalyzeParams): void {
    if (this.announced?.uri === uri && this.announced.version === version) this.announced = undefined;
    else this.post({ type: 'changed', uri });
  }

  /** A cursor that the preview placed, or that an edit pushed along, says nothing about what the user wants to see. */
  private onSelection({ textEditor, kind, selections }: vscode.TextEditorSelectionChangeEvent): void {
    const { document } = textEditor;
    const wasPushed =
      kind === undefined && this.editedAt?.document === document && this.editedAt.version !== document.version;
    const wasPlaced = this.revealed?.selection.isEqual(selections[0]) === true;
    this.editedAt = { document, version: document.version };
    if (!wasPlaced && kind !== undefined) this.revealed = undefined;
    this.postCursor(textEditor, wasPushed || wasPlaced ? 'drifted' : 'moved');
  }

  private async receive(message: FromPreview): Promise<void> {
    switch (message.type) {
      case 'ready':
        this.isReady = true;
        if (this.pending.length === 0) this.postCursor(vscode.window.activeTextEditor, 'drifted');
        for (const waiting of this.pending.splice(0)) this.post(waiting);
        return;
      case 'query':
        // A restored page asks before it says that it is ready, and the answer may be quicker than that.
        this.isReady = true;
        return this.relay(message);
      case 'cancel':
        return this.running.get(message.id)?.cancel();
      case 'showing':
        this.file.follow(vscode.Uri.parse(message.uri));
        if (this.panel) this.panel.title = `Preview ${message.title || baseName(vscode.Uri.parse(message.uri))}`;
        return;
      case 'reveal':
        return this.reveal(message);
      case 'copy':
        return vscode.env.clipboard.writeText(message.text);
      case 'save': {
        const { content } = message;
        const file = 'base64' in content ? bytesOf(content.base64) : content;
        return this.exporter.save(vscode.Uri.parse(message.uri), message.fileName, file);
      }
    }
  }

  private async relay({ id, uri, name, params }: FromPreview & { type: 'query' }): Promise<void> {
    const source = new vscode.CancellationTokenSource();
    this.running.set(id, source);
    let answer: Answer<unknown> | undefined;
    try {
      if (await this.ensureOpen(vscode.Uri.parse(uri))) {
        answer = await this.server.request('fsa/query', { uri, name, params }, source.token);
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

  /** The server knows only open files, and after a reload this one may not be open yet. False if it is gone. */
  private async ensureOpen(uri: vscode.Uri): Promise<boolean> {
    if (openDocument(uri)) return true;
    if (await isGone(uri)) {
      this.onFileEvent(goneMessage(uri));
      return false;
    }
    if (uri.scheme !== 'untitled') await vscode.workspace.openTextDocument(uri);
    return true;
  }

  private async reveal({ uri, range: { start, end } }: FromPreview & { type: 'reveal' }): Promise<void> {
    const selection = new vscode.Range(start.line, start.character, end.line, end.character);
    this.revealed = { uri, selection };
    const visible = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
    const viewColumn =
      visible?.viewColumn ??
      (this.panel?.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Beside : vscode.ViewColumn.One);
    await vscode.window.showTextDocument(vscode.Uri.parse(uri), { viewColumn, selection });
  }
}

function cursorMessage({ document, selection: { active } }: vscode.TextEditor, cause: Cause): ToPreview {
  return {
    type: 'cursor',
    uri: document.uri.toString(),
    cursor: { line: active.line, character: active.character },
    cause,
  };
}

function bytesOf(base64: string): Uint8Array {
  return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
}
