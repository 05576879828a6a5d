import * as vscode from 'vscode';
import { LANGUAGE_ID } from './server-link';

interface SpareBrace {
  readonly document: vscode.TextDocument;
  offset: number;
}

/**
 * Typing `}` on its own line takes the place of the one that the editor had added below. VS Code types over such a
 * brace only on the same line. Automata do not nest, so two in a row are never meant.
 */
export function typeOverClosingBraces(): vscode.Disposable {
  const spares = new Set<SpareBrace>();
  return vscode.workspace.onDidChangeTextDocument(async (event) => {
    for (const waiting of spares) followChange(waiting, event);
    const spare = spareBraceAfter(event);
    if (!spare) return;
    spares.add(spare);
    let isSettled = false;
    // The editor refuses an edit that a later key press has overtaken.
    while (!isSettled) isSettled = await removeLineOf(spare);
    spares.delete(spare);
  });
}

function followChange(spare: SpareBrace, { document, contentChanges }: vscode.TextDocumentChangeEvent): void {
  if (document !== spare.document) return;
  for (const { rangeOffset, rangeLength, text } of contentChanges) {
    if (rangeOffset + rangeLength <= spare.offset) spare.offset += text.length - rangeLength;
  }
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
  return { document, offset: document.offsetAt(new vscode.Position(line + 1, 0)) };
}

/** False if the text changed before the edit arrived. */
async function removeLineOf({ document, offset }: SpareBrace): Promise<boolean> {
  const editor = vscode.window.activeTextEditor;
  const { line } = document.positionAt(offset);
  if (editor?.document !== document || line === 0 || !isLoneBrace(document, line)) return true;
  const { version } = document;
  const range = new vscode.Range(document.lineAt(line - 1).range.end, document.lineAt(line).range.end);
  const isApplied = await editor.edit((edit) => edit.delete(range), { undoStopBefore: false, undoStopAfter: false });
  return isApplied || document.version === version;
}
