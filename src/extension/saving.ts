// Saves a `.fsa` file for the preview, and gives a new one a name that fits.

import * as vscode from 'vscode';
import { formatOfFile } from '../formats/names';
import type { Exporter } from './exporter';
import { baseName, editorShowing, exists, openDocument, replaceText, sibling, tabsOf } from './files';
import { originalOf } from './translations';

const FIRST_NAME = /^\s*(?:(?:partial\s+)?dfa|g?nfa|regex|let)\s+([\p{L}\p{M}\p{N}_]+)/mu;

export type SaveAction = 'save' | 'saveAs';

export class Saver {
  /** `onMove` hears of a text's new file before the old one closes. */
  constructor(
    private readonly exporter: Exporter,
    private readonly onMove: (from: vscode.TextDocument, to: vscode.TextDocument) => void,
  ) {}

  /** The document as it was saved. Undefined if the user backs out, or VS Code has said why it could not be saved. */
  async save(document: vscode.TextDocument, action: SaveAction): Promise<vscode.TextDocument | undefined> {
    if (document.isUntitled) return this.saveUntitled(document);
    if (action === 'save') return !document.isDirty || (await document.save()) ? document : undefined;
    // VS Code saves under another name only what has an editor.
    if (tabsOf(document.uri).length === 0) await showBesidePreview(document);
    const target = await vscode.workspace.saveAs(document.uri);
    const saved = target && (await vscode.workspace.openTextDocument(target));
    if (saved) this.onMove(document, saved);
    return saved;
  }

  /** VS Code would propose the text's first line as its name. */
  private async saveUntitled(untitled: vscode.TextDocument): Promise<vscode.TextDocument | undefined> {
    const name = FIRST_NAME.exec(untitled.getText())?.[1] ?? 'automaton';
    const folder = await this.exporter.folderFor(originalOf(untitled.uri));
    const target = await chooseFile(vscode.Uri.joinPath(folder, `${name}.fsa`));
    if (!target) return undefined;
    const saved = await write(target, untitled.getText());
    this.onMove(untitled, saved);
    await showInPlaceOf(untitled, saved);
    return saved;
  }
}

/** A name such as `hw1` or `hw1.jff` gets `.fsa` added, or the file would not open as an automaton. */
async function chooseFile(defaultUri: vscode.Uri): Promise<vscode.Uri | undefined> {
  const chosen = await vscode.window.showSaveDialog({ defaultUri, title: 'Save As' });
  if (!chosen) return undefined;
  const format = formatOfFile(chosen.path);
  const isMisleading = format ? format !== 'fsa' : !/\.[a-z]+$/i.test(chosen.path);
  if (!isMisleading) return chosen;
  const completed = sibling(chosen, `${baseName(chosen)}.fsa`);
  // Only the dialog asks before it replaces a file.
  return (await exists(completed)) ? chooseFile(completed) : completed;
}

async function write(target: vscode.Uri, text: string): Promise<vscode.TextDocument> {
  const open = (await exists(target)) ? openDocument(target) : undefined;
  if (!open) await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(text));
  const document = await vscode.workspace.openTextDocument(target);
  if (document.getText() !== text) await replaceText(document, text);
  const isSaved = !document.isDirty || (await document.save());
  if (!isSaved) throw new Error(`${baseName(target)} could not be saved.`);
  return document;
}

async function showInPlaceOf(untitled: vscode.TextDocument, saved: vscode.TextDocument): Promise<void> {
  const tabs = tabsOf(untitled.uri);
  await vscode.window.showTextDocument(saved, {
    viewColumn: tabs.at(0)?.group.viewColumn,
    selection: editorShowing(untitled.uri.toString())?.selection,
    preserveFocus: vscode.window.activeTextEditor?.document !== untitled,
    preview: false,
  });
  // An untitled file that is empty closes without a question.
  await replaceText(untitled, '');
  await vscode.window.tabGroups.close(tabsOf(untitled.uri), true);
}

async function showBesidePreview(document: vscode.TextDocument): Promise<void> {
  await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
}
