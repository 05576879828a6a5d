import * as vscode from 'vscode';
import type { ToPreview } from '../protocol/preview-messages';
import { baseName, exists, hasTab, isWritable, openDocument, parentOf } from './files';
import { pathWithin } from './uri-paths';

export type FileEvent = Extract<ToPreview, { type: 'renamed' | 'gone' }>;

/** Follows the file that the preview shows, and tells when it gets another name or is no longer there. */
export class ShownFile implements vscode.Disposable {
  private uri?: vscode.Uri;
  /** Where a rename that has begun will take it. Its editor closes before the rename is reported. */
  private destination?: vscode.Uri;
  private watcher?: vscode.FileSystemWatcher;
  private readonly subscriptions: vscode.Disposable[];

  constructor(private readonly tell: (event: FileEvent) => void) {
    this.subscriptions = [
      vscode.workspace.onWillRenameFiles((event) => this.expectRename(event)),
      vscode.workspace.onDidRenameFiles(() => {
        if (this.destination) this.moveTo(this.destination);
      }),
      vscode.workspace.onDidSaveTextDocument((document) => {
        if (this.isSavedAs(document)) this.moveTo(document.uri);
      }),
      vscode.workspace.onDidDeleteFiles(() => void this.check()),
      vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
        if (closed.length > 0) void this.check();
      }),
    ];
  }

  follow(uri: vscode.Uri | undefined): void {
    if (uri?.toString() === this.uri?.toString()) return;
    this.uri = uri;
    this.destination = undefined;
    this.watcher?.dispose();
    this.watcher = undefined;
    if (!uri || !isWritable(uri)) return;
    // The name is not in the pattern, since it may have a glob's characters.
    this.watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(parentOf(uri), '*'), true, true);
    this.watcher.onDidDelete(() => void this.check());
  }

  dispose(): void {
    this.follow(undefined);
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private expectRename({ files }: vscode.FileWillRenameEvent): void {
    this.destination = undefined;
    for (const { oldUri, newUri } of files) {
      // It may be a folder above the file that is renamed.
      const rest = this.uri && pathWithin(oldUri, this.uri);
      if (rest !== undefined) this.destination = vscode.Uri.joinPath(newUri, rest);
    }
  }

  /** No event ties a new file to the untitled one that it was saved from. */
  private isSavedAs(saved: vscode.TextDocument): boolean {
    return this.uri?.scheme === 'untitled' && openDocument(this.uri)?.getText() === saved.getText();
  }

  private moveTo(to: vscode.Uri): void {
    this.tell({ type: 'renamed', uri: this.uri!.toString(), to: to.toString() });
    this.follow(to);
  }

  private async check(): Promise<void> {
    const { uri, destination } = this;
    if (!uri || !(await isGone(uri)) || (destination && (await exists(destination)))) return;
    if (uri === this.uri) this.tell(goneMessage(uri));
  }
}

export function goneMessage(uri: vscode.Uri): FileEvent {
  return { type: 'gone', uri: uri.toString(), fileName: baseName(uri) };
}

/** While an editor still has a deleted file's text, that text is the truth. */
export async function isGone(uri: vscode.Uri): Promise<boolean> {
  if (hasTab(uri)) return false;
  if (uri.scheme === 'untitled') return true;
  return isWritable(uri) ? !(await exists(uri)) : !openDocument(uri);
}
