// Undo and redo for the preview. VS Code's own work only in the editor that has the focus, and passing the focus there
// and back loses key presses. So each file's versions are kept here, and stepping through them is an ordinary edit.

import * as vscode from 'vscode';
import { TextHistory, type ChangeKind, type Direction } from '../edits/text-history';
import { LANGUAGE_ID } from './server-link';

export class Histories implements vscode.Disposable {
  private readonly histories = new WeakMap<vscode.TextDocument, TextHistory>();
  private readonly stepping = new Map<vscode.TextDocument, Direction>();
  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument((document) => this.begin(document)),
    vscode.workspace.onDidChangeTextDocument((event) => {
      this.histories.get(event.document)?.record(event.document.getText(), this.kindOf(event));
    }),
  );

  constructor() {
    for (const document of vscode.workspace.textDocuments) this.begin(document);
  }

  async step(document: vscode.TextDocument, direction: Direction): Promise<void> {
    const change = this.histories.get(document)?.next(direction);
    if (!change) throw new Error(`There is nothing to ${direction}.`);
    const { line, removed, inserted } = change;
    const edit = new vscode.WorkspaceEdit();
    edit.replace(document.uri, new vscode.Range(line, 0, line + removed.length, 0), inserted.join(''));
    this.stepping.set(document, direction);
    try {
      if (!(await vscode.workspace.applyEdit(edit))) throw new Error('The file could not be changed just now.');
    } finally {
      this.stepping.delete(document);
    }
  }

  /** For a text that was saved under a new name. */
  carryOver(from: vscode.TextDocument, to: vscode.TextDocument): void {
    const history = this.histories.get(from);
    if (!history || from === to) return;
    history.record(to.getText(), 'other');
    this.histories.set(to, history);
    this.begin(from);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private begin(document: vscode.TextDocument): void {
    if (document.languageId === LANGUAGE_ID) this.histories.set(document, new TextHistory(document.getText()));
    else this.histories.delete(document);
  }

  private kindOf({ document, reason, contentChanges }: vscode.TextDocumentChangeEvent): ChangeKind {
    if (reason === vscode.TextDocumentChangeReason.Undo) return 'undo';
    if (reason === vscode.TextDocumentChangeReason.Redo) return 'redo';
    if (this.stepping.has(document)) return this.stepping.get(document)!;
    const isInEditor = vscode.window.activeTextEditor?.document === document;
    return isInEditor && contentChanges.length === 1 ? 'typed' : 'other';
  }
}
