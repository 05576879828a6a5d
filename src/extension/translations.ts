// Another tool's file is shown by way of a read-only document that holds it as `.fsa` text.
import * as vscode from 'vscode';
import { openDocument } from './files';

export const TRANSLATION_SCHEME = 'fsa-translation';

export function translationOf(file: vscode.Uri): vscode.Uri {
  return vscode.Uri.from({ scheme: TRANSLATION_SCHEME, path: `${file.path}.fsa`, query: file.toString() });
}

/** By document, because VS Code uses the names of untitled ones again. */
const importedFrom = new WeakMap<vscode.TextDocument, vscode.Uri>();

export function recordOriginal(imported: vscode.TextDocument, file: vscode.Uri): void {
  importedFrom.set(imported, file);
}

/** The file that a translation or an unsaved import was made from. Any other document is its own original. */
export function originalOf(uri: vscode.Uri): vscode.Uri {
  if (uri.scheme === TRANSLATION_SCHEME) return vscode.Uri.parse(uri.query);
  const document = openDocument(uri);
  return (document && importedFrom.get(document)) ?? uri;
}

export class Translations implements vscode.TextDocumentContentProvider {
  private readonly texts = new Map<string, string>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.texts.get(uri.toString()) ?? '';
  }

  set(uri: vscode.Uri, text: string): void {
    this.texts.set(uri.toString(), text);
    this.changed.fire(uri);
  }
}
