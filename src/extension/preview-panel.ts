import * as vscode from 'vscode';
import type { FileOutcome, FileRequest, OwnerRequest, PictureRequest, ToPreview } from '../protocol/preview-messages';
import type { DidAnalyzeParams, ShowRequest } from '../protocol/server-messages';
import { FileActions, type ActingPreview } from './file-actions';
import { baseName, editorShowing, exists, openDocument } from './files';
import { PageLink, type PageOwner, type PageServices } from './page-link';
import { LANGUAGE_ID } from './server-link';
import { goneMessage, isGone, ShownFile, type FileEvent } from './shown-file';

export const PREVIEW_TYPE = 'fsa.preview';

type Cause = (ToPreview & { type: 'cursor' })['cause'];

/** The one preview beside the text. It tells the page of the cursor and of edits, and acts on the editor for it. */
export class PreviewPanel implements vscode.WebviewPanelSerializer, vscode.Disposable, PageOwner, ActingPreview {
  private page?: PageLink;
  private readonly file = new ShownFile((event) => this.onFileEvent(event));
  private readonly subscriptions: vscode.Disposable[];
  private revealed?: { uri: string; selection: vscode.Range };
  /** The edit that the page has heard of, and the server has not yet reported on. */
  private announced?: { uri: string; version: number };
  private editedAt?: { document: vscode.TextDocument; version: number };
  private readonly actions: FileActions;
  private shown?: vscode.Uri;
  private shownName?: string;

  constructor(private readonly services: PageServices) {
    this.actions = new FileActions(services, this);
    this.actions.onFocusChange();
    this.subscriptions = [
      this.file,
      this.actions,
      services.server.onDidAnalyze((params) => this.onAnalysis(params)),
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

  /** The language on show, if the preview is the active editor. */
  get activeLanguage(): { uri: vscode.Uri; name?: string } | undefined {
    const uri = this.activeFile();
    return uri && { uri, name: this.shownName };
  }

  get isVisible(): boolean {
    return this.page?.panel.visible === true;
  }

  exportPicture(request: PictureRequest): void {
    if (!this.isVisible) this.show({ uri: request.uri, subject: { target: { name: request.name } } });
    this.deliver({ type: 'exportPicture', ...request });
  }

  deserializeWebviewPanel(panel: vscode.WebviewPanel): Promise<void> {
    if (this.page) panel.dispose();
    else this.attach(panel);
    return Promise.resolve();
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  async ensureOpen(uri: vscode.Uri): Promise<boolean> {
    if (openDocument(uri)) return true;
    const isThere = !(await isGone(uri)) && (await reopen(uri));
    if (!isThere) this.onFileEvent(goneMessage(uri));
    return isThere;
  }

  onReady(wasAwaited: boolean): void {
    if (!wasAwaited) this.postCursor(vscode.window.activeTextEditor, 'drifted');
  }

  onRequest(request: OwnerRequest): void | Promise<void> {
    switch (request.type) {
      case 'showing': {
        const uri = vscode.Uri.parse(request.uri);
        this.follow(uri);
        this.shownName = request.title || undefined;
        this.setTitle(`Preview ${request.title || baseName(uri)}`);
        return;
      }
      case 'reveal':
        return this.reveal(request);
      case 'foreign':
        return;
    }
  }

  actOnFile({ uri, action, name }: FileRequest): Promise<FileOutcome> {
    return this.actions.perform(vscode.Uri.parse(uri), action, name);
  }

  activeFile(): vscode.Uri | undefined {
    return this.page?.panel.active ? this.shown : undefined;
  }

  takeFocus(): void {
    this.page?.panel.reveal();
  }

  followSavedFile(from: vscode.Uri, to: vscode.Uri): void {
    if (from.toString() !== this.shown?.toString()) return;
    this.page?.postWhenReady({ type: 'renamed', uri: from.toString(), to: to.toString() });
    this.follow(to);
  }

  private follow(uri: vscode.Uri | undefined): void {
    this.shown = uri;
    this.file.follow(uri);
    this.actions.onFocusChange();
  }

  private deliver(message: ToPreview): void {
    const panel = this.page?.panel;
    if (!panel) {
      const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      this.attach(vscode.window.createWebviewPanel(PREVIEW_TYPE, 'Preview', place));
    } else if (!panel.visible) {
      const wouldCoverEditor = panel.viewColumn === vscode.window.activeTextEditor?.viewColumn;
      panel.reveal(wouldCoverEditor ? vscode.ViewColumn.Beside : undefined, true);
    }
    this.page!.postWhenReady(message);
  }

  private attach(panel: vscode.WebviewPanel): void {
    this.page = new PageLink(panel, this.services, this);
    panel.iconPath = vscode.Uri.joinPath(this.services.extensionUri, 'media', 'file-icon.svg');
    panel.onDidChangeViewState(() => this.actions.onFocusChange());
    panel.onDidDispose(() => {
      this.page = undefined;
      this.follow(undefined);
    });
  }

  private setTitle(title: string): void {
    if (this.page) this.page.panel.title = title;
  }

  private onFileEvent(event: FileEvent): void {
    if (event.type === 'gone') {
      this.setTitle('Preview');
      this.shown = undefined;
    }
    this.page?.postWhenReady(event);
  }

  private postCursor(editor: vscode.TextEditor | undefined, cause: Cause): void {
    if (editor?.document.languageId !== LANGUAGE_ID) return;
    this.page?.post(cursorMessage(editor, cause));
  }

  /** The page asks at once: the server answers after the edit anyway, and awaiting its report costs a round trip. */
  private onEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const { uri, version, languageId } = document;
    if (languageId !== LANGUAGE_ID || contentChanges.length === 0) return;
    this.announced = { uri: uri.toString(), version };
    this.page?.post({ type: 'changed', uri: uri.toString() });
  }

  private onAnalysis({ uri, version }: DidAnalyzeParams): void {
    if (this.announced?.uri === uri && this.announced.version === version) this.announced = undefined;
    else this.page?.post({ type: 'changed', uri });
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

  private async reveal({ uri, range: { start, end }, keepsFocus }: OwnerRequest & { type: 'reveal' }): Promise<void> {
    const selection = new vscode.Range(start.line, start.character, end.line, end.character);
    const visible = editorShowing(uri);
    // Marking is not worth opening an editor for.
    if (keepsFocus && !visible) return;
    this.revealed = { uri, selection };
    if (visible && keepsFocus) {
      visible.selection = new vscode.Selection(selection.start, selection.end);
      visible.revealRange(selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    } else await vscode.window.showTextDocument(vscode.Uri.parse(uri), { viewColumn: this.columnFor(uri), selection });
  }

  private columnFor(uri: string): vscode.ViewColumn {
    const isPreviewFirst = this.page?.panel.viewColumn === vscode.ViewColumn.One;
    return editorShowing(uri)?.viewColumn ?? (isPreviewFirst ? vscode.ViewColumn.Beside : vscode.ViewColumn.One);
  }
}

/** After a reload, a file may not be open yet. Its tab comes back even if it was deleted meanwhile. */
async function reopen(uri: vscode.Uri): Promise<boolean> {
  try {
    if (uri.scheme !== 'untitled') await vscode.workspace.openTextDocument(uri);
    return true;
  } catch (error) {
    if (await exists(uri)) throw error;
    return false;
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
