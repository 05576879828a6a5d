import * as vscode from 'vscode';
import { decodeText, MAX_FILE_BYTES } from '../formats/encoding';
import { FormatError, type Warn } from '../formats/format';
import type { Exported } from '../protocol/queries';

// Files are reached by URI through the workspace, so that this works on any system and in virtual workspaces.

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function stemOf(uri: vscode.Uri): string {
  return baseName(uri).replace(/\.[^.]*$/, '');
}

export function sibling(uri: vscode.Uri, name: string): vscode.Uri {
  return vscode.Uri.joinPath(uri, '..', name);
}

export function openDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

export async function readText(uri: vscode.Uri, warn: Warn = () => undefined): Promise<string> {
  if ((await vscode.workspace.fs.stat(uri)).size > MAX_FILE_BYTES)
    throw new FormatError(`It is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, which is the limit.`);
  return decodeText(await vscode.workspace.fs.readFile(uri), warn).text;
}

/** A notification turns `[text](command:…)` into a link, which a user's names must not become. */
export function asPlainMessage(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** Asks where to save, starting beside `origin`. */
export async function saveAs(origin: vscode.Uri, fileName: string, content: Exported | Uint8Array): Promise<void> {
  const name = fileName.replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, '-');
  const folder =
    origin.scheme === 'untitled' ? vscode.workspace.workspaceFolders?.[0].uri : vscode.Uri.joinPath(origin, '..');
  const target = await vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, name),
    saveLabel: 'Export',
  });
  if (!target) return;
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  const { warnings = [], symbols = undefined } = content instanceof Uint8Array ? {} : content;
  const table = sibling(target, `${stemOf(target)}.syms`);
  if (symbols !== undefined && !(await mayOverwrite(table, symbols))) return;
  await vscode.workspace.fs.writeFile(target, content instanceof Uint8Array ? content : encode(content.text));
  if (symbols !== undefined) await vscode.workspace.fs.writeFile(table, encode(symbols));
  const message = asPlainMessage(
    [
      `Exported ${baseName(target)}${symbols === undefined ? '' : ` and its symbol table ${baseName(table)}`}.`,
      ...warnings,
    ].join(' '),
  );
  const choice = await (warnings.length > 0
    ? vscode.window.showWarningMessage(message, 'Open')
    : vscode.window.showInformationMessage(message, 'Open'));
  if (choice) await vscode.commands.executeCommand('vscode.open', target);
}

/** The save dialog asks about one file only. */
async function mayOverwrite(uri: vscode.Uri, text: string): Promise<boolean> {
  if ((await readText(uri).catch(() => text)) === text) return true;
  return (
    (await vscode.window.showWarningMessage(
      `The symbol table ${baseName(uri)} already exists, and differs.`,
      { modal: true },
      'Replace',
    )) !== undefined
  );
}

export function showFailure(error: unknown): void {
  void vscode.window.showErrorMessage(asPlainMessage(error instanceof Error ? error.message : String(error)));
}
