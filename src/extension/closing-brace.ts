import * as vscode from 'vscode';
import { LANGUAGE_ID } from './server-link';

/** A brace that is to go, by its distance from the end of the text, which typing in front of it does not change. */
interface SpareBrace {
  readonly document: vscode.TextDocument;
  readonly fromEnd: number;
}

/**
 * Typing `}` on its own line takes the place of the one that the editor had added below. VS Code types over such a
 * brace only on the same line. Automata do not nest, so two in a row are never meant.
 */
export function typeOverClosingBraces(): vscode.Disposable {
  return vscode.workspace.onDidChangeTextDocument(async (event) => {
    const spare = spareBraceAfter(event);
    if (!spare) return;
    let isSettled = false;
    // The editor refuses an edit that a later key press has overtaken.
    while (!isSettled) isSettled = await removeLineOf(spare);
  });
}

function isLoneBrace(document: vscode.TextDocument, line: number): boolean {
  return line < document.lineCount && document.lineAt(line).text.trim() === '}';
}

function spareBraceAfter({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): SpareBrace | undefined {
  const isUndoOrRedo = reason !== undefined;
  if (document.languageId !== LANGUAGE_ID || isUndoOrRedo || contentChanges.length !== 1) return undefined;
  const [{ text, range }] = contentChanges;
  const { line } = range.start;
  if (!/^[ \t]*\}$/.test(text) || !isLoneBrace(document, line) || !isLoneBrace(document, line + 1)) return undefined;
  return { document, fromEnd: lengthOf(document) - document.offsetAt(new vscode.Position(line + 1, 0)) };
}

function lengthOf(document: vscode.TextDocument): number {
  return document.offsetAt(new vscode.Position(document.lineCount, 0));
}

/** False if the text changed before the edit arrived. */
async function removeLineOf({ document, fromEnd }: SpareBrace): Promise<boolean> {
  const editor = vscode.window.activeTextEditor;
  const { line } = document.positionAt(lengthOf(document) - fromEnd);
  if (editor?.document !== document || line === 0 || !isLoneBrace(document, line)) return true;
  const { version } = document;
  const range = new vscode.Range(document.lineAt(line - 1).range.end, document.lineAt(line).range.end);
  const isApplied = await editor.edit((edit) => edit.delete(range), { undoStopBefore: false, undoStopAfter: false });
  return isApplied || document.version === version;
}
