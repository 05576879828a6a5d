// What the preview does to its whole file: undo, redo, save and paste.

import * as vscode from 'vscode';
import type { FileAction, FileOutcome } from '../protocol/preview-messages';
import { baseName } from './files';
import { Histories } from './histories';
import type { PageServices } from './page-link';
import { pasteInto } from './paste';
import { SaveCommands } from './save-commands';
import { Saver } from './saving';
import { LANGUAGE_ID } from './server-link';

export interface ActingPreview {
  /** The file on show, if the preview is the active editor. */
  activeFile(): vscode.Uri | undefined;
  takeFocus(): void;
  followSavedFile(from: vscode.Uri, to: vscode.Uri): void;
}

export class FileActions implements vscode.Disposable {
  private readonly histories = new Histories();
  private readonly saver: Saver;
  private readonly saveCommands: SaveCommands;
  private readonly subscription = vscode.window.onDidChangeActiveTextEditor(() => this.onFocusChange());

  constructor(
    private readonly services: PageServices,
    private readonly preview: ActingPreview,
  ) {
    this.saver = new Saver(services.exporter, (from, to) => {
      this.histories.carryOver(from, to);
      preview.followSavedFile(from.uri, to.uri);
    });
    this.saveCommands = new SaveCommands(
      () => preview.activeFile() ?? activeUntitledFile(),
      (file, action) => this.perform(file, action),
    );
  }

  async perform(file: vscode.Uri, action: FileAction, name = ''): Promise<FileOutcome> {
    const document = await vscode.workspace.openTextDocument(file);
    switch (action) {
      case 'undo':
      case 'redo':
        await this.histories.step(document, action);
        return { version: document.version };
      case 'paste':
        await pasteInto(this.services.server, document, name);
        return { version: document.version };
      case 'save':
      case 'saveAs': {
        const hadFocus = this.preview.activeFile() !== undefined;
        const saved = await this.saver.save(document, action);
        // Save As gives the focus to the new file's editor, where the canvas's next key would go.
        if (hadFocus && saved && saved !== document) this.preview.takeFocus();
        return { report: saved && `Saved ${baseName(saved.uri)}.` };
      }
    }
  }

  onFocusChange(): void {
    this.saveCommands.update();
  }

  dispose(): void {
    vscode.Disposable.from(this.histories, this.saveCommands, this.subscription).dispose();
  }
}

function activeUntitledFile(): vscode.Uri | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document?.isUntitled && document.languageId === LANGUAGE_ID ? document.uri : undefined;
}
