// The walkthrough takes the place of the text in its group, so its buttons cannot count on a `.fsa` editor in view.

import * as vscode from 'vscode';
import { readText } from './files';
import { openNew } from './import-commands';
import { LANGUAGE_ID } from './server-link';

/** Its argument is the id of a step. */
export const EXAMPLE_COMMAND = 'fsa.openExample';

/** Opens the example on a step's page as a new file. In a narrow group, VS Code hides the page itself. */
export async function openExample(extensionUri: vscode.Uri, step: string): Promise<vscode.TextEditor> {
  const page = await readText(vscode.Uri.joinPath(extensionUri, 'media', 'walkthrough', `${step}.md`));
  const [, example] = page.split(/^```.*\r?\n/m);
  return openNew(example);
}

/** Brings the newest `.fsa` file out from behind other tabs. Undefined if none is open. */
export async function uncoverFile(): Promise<vscode.TextEditor | undefined> {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  for (const document of vscode.workspace.textDocuments.toReversed()) {
    const showsIt = ({ input }: vscode.Tab): boolean =>
      input instanceof vscode.TabInputText && input.uri.toString() === document.uri.toString();
    const tab = document.languageId === LANGUAGE_ID ? tabs.find(showsIt) : undefined;
    if (tab) return vscode.window.showTextDocument(document, tab.group.viewColumn);
  }
  return undefined;
}
