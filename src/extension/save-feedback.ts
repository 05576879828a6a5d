// Saves a page for each student in a folder, which may hold the pages of an earlier grading.

import * as vscode from 'vscode';
import type { FeedbackFile } from '../protocol/server-messages';
import { asPlainMessage, baseName, exists, parentOf } from './files';

/** A save dialog takes no folder that exists, and an open dialog proposes none that does not. */
export async function askForFeedbackFolder(proposed: vscode.Uri): Promise<vscode.Uri | undefined> {
  const places = [
    { label: baseName(proposed), description: 'beside the submissions', folder: proposed },
    { label: 'Another folder…', folder: undefined },
  ];
  const place = await vscode.window.showQuickPick(places, { placeHolder: 'Where should the feedback pages go?' });
  if (!place || place.folder) return place?.folder;
  const chosen = await vscode.window.showOpenDialog({
    title: 'A folder for the feedback pages',
    openLabel: 'Save here',
    defaultUri: parentOf(proposed),
    canSelectFiles: false,
    canSelectFolders: true,
  });
  return chosen?.[0];
}

/** A page that cannot be written costs no other student theirs. */
export async function saveFeedbackPages(folder: vscode.Uri, pages: readonly FeedbackFile[]): Promise<void> {
  if (!(await mayReplace(folder, pages))) return;
  await vscode.workspace.fs.createDirectory(folder);
  const failures: string[] = [];
  for (const { fileName, html } of pages) {
    await vscode.workspace.fs
      .writeFile(vscode.Uri.joinPath(folder, fileName), new TextEncoder().encode(html))
      .then(undefined, ({ message }: Error) => failures.push(`${fileName}: ${message}`));
  }
  if (failures.length > 0) {
    throw new Error(`Saved ${pages.length - failures.length} of ${pages.length} pages. ${failures[0]}`);
  }
  void vscode.window.showInformationMessage(asPlainMessage(`Saved a page for each student in ${baseName(folder)}.`));
}

async function mayReplace(folder: vscode.Uri, pages: readonly FeedbackFile[]): Promise<boolean> {
  const arePresent = await Promise.all(pages.map(({ fileName }) => exists(vscode.Uri.joinPath(folder, fileName))));
  if (!arePresent.includes(true)) return true;
  const question = `${baseName(folder)} already has feedback pages for this class. Replace them?`;
  return (await vscode.window.showWarningMessage(question, { modal: true }, 'Replace')) !== undefined;
}
