import * as vscode from 'vscode';
import { openNew } from './import-commands';
import type { PreviewPanel } from './preview-panel';

const STARTER = 'dfa M over {0, 1} {\n}\n';

/** Opens an empty automaton, with its canvas beside it. */
export async function newAutomaton(preview: PreviewPanel): Promise<void> {
  const editor = await openNew(STARTER);
  const insideBraces = editor.document.lineAt(0).range.end;
  editor.selection = new vscode.Selection(insideBraces, insideBraces);
  preview.open(editor);
}
