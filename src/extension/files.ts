import * as vscode from 'vscode';
import { decodeText, MAX_FILE_BYTES } from '../formats/encoding';
import { FormatError, type Warn } from '../formats/format';

// Files are reached by URI through the workspace, so that this works on any system and in virtual workspaces.

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function stemOf(uri: vscode.Uri): string {
  return baseName(uri).replace(/\.[^.]*$/, '');
}

export function parentOf(uri: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(uri, '..').with({ query: '', fragment: '' });
}

export function sibling(uri: vscode.Uri, name: string): vscode.Uri {
  return vscode.Uri.joinPath(uri, '..', name);
}

export function openDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

export function editorShowing(uri: string): vscode.TextEditor | undefined {
  return vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
}

/** Whether a tab has the document's text, alone or as the new side of a diff. */
export function hasTab(uri: vscode.Uri): boolean {
  return tabsOf(uri).length > 0;
}

export function tabsOf(uri: vscode.Uri): vscode.Tab[] {
  const hasIt = ({ input }: vscode.Tab): boolean => {
    if (input instanceof vscode.TabInputTextDiff) return input.modified.toString() === uri.toString();
    return input instanceof vscode.TabInputText && input.uri.toString() === uri.toString();
  };
  return vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.filter(hasIt));
}

export async function replaceText(document: vscode.TextDocument, text: string): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  await vscode.workspace.applyEdit(edit);
}

export async function readText(uri: vscode.Uri, warn: Warn = () => undefined): Promise<string> {
  if ((await vscode.workspace.fs.stat(uri)).size > MAX_FILE_BYTES) {
    throw new FormatError(`It is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, which is the limit.`);
  }
  return decodeText(await vscode.workspace.fs.readFile(uri), warn).text;
}

/** A call takes only so many arguments. */
const BYTES_PER_CALL = 8192;

export async function readAsBase64(uri: vscode.Uri): Promise<string> {
  const bytes = await vscode.workspace.fs.readFile(uri);
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    pieces.push(String.fromCharCode(...bytes.subarray(start, start + BYTES_PER_CALL)));
  }
  return btoa(pieces.join(''));
}

/** A notification turns `[text](command:…)` into a link, which a user's names must not become. */
export function asPlainMessage(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

export function showFailure(error: unknown): void {
  void vscode.window.showErrorMessage(asPlainMessage(error instanceof Error ? error.message : String(error)));
}

/** Whether a document is one that the user works on, and not a copy such as the old side of a diff. */
export function isWorkingCopy(uri: vscode.Uri): boolean {
  if (uri.scheme === 'untitled' || uri.scheme === 'vscode-notebook-cell') return true;
  return isWritable(uri) || vscode.workspace.getWorkspaceFolder(uri) !== undefined;
}

export function isWritable({ scheme }: vscode.Uri): boolean {
  return vscode.workspace.fs.isWritableFileSystem(scheme) === true;
}

export async function exists(uri: vscode.Uri): Promise<boolean> {
  try {
    await vscode.workspace.fs.stat(uri);
    return true;
  } catch {
    return false;
  }
}
