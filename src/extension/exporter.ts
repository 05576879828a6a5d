import * as vscode from 'vscode';
import { describeLostRemarks, remarksInJflap } from '../formats/jflap/overwrite';
import { formatOfFile } from '../formats/names';
import { originalName } from '../formats/original-name';
import type { FileContent } from '../protocol/preview-messages';
import { asPlainMessage, baseName, exists, isWritable, parentOf, readText, sibling, stemOf } from './files';
import { originalOf } from './translations';

/** Saves exports where the user chooses, proposing a name and a folder that can be written. */
export class Exporter {
  private lastFolder?: vscode.Uri;

  /** `home` is the folder of last resort, since the dialog takes a name only along with one. */
  constructor(private readonly home: vscode.Uri) {}

  /** `origin` is the document that the content was made from. */
  async save(origin: vscode.Uri, fileName: string, content: FileContent): Promise<void> {
    const original = originalOf(origin);
    const folder = await this.folderFor(original);
    const ownName = originalName(fileName, baseName(original), await filesIn(folder));
    const defaultUri = vscode.Uri.joinPath(folder, ownName ?? fileName.replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, '-'));
    const target = await vscode.window.showSaveDialog({ defaultUri, title: 'Export', saveLabel: 'Export' });
    if (!target) return;
    this.lastFolder = parentOf(target);
    if (!(await mayDropRemarks(target, content))) return;
    const written = await write(target, content);
    if (written) await announce(target, written, content.warnings);
  }

  /** Where to propose a file that is made from `origin`. */
  async folderFor(origin: vscode.Uri): Promise<vscode.Uri> {
    const roots = vscode.workspace.workspaceFolders?.map(({ uri }) => uri) ?? [];
    const file = notebookOf(origin) ?? origin;
    // An old version, as in a `git:` document, has the path of its working copy.
    const workingCopies = (): vscode.Uri[] => roots.map((root) => root.with({ path: file.path }));
    // An untitled file's path is a bare name, which no folder's URI can take.
    const folders = file.path.startsWith('/') ? [file, ...workingCopies()].map(parentOf) : [];
    for (const folder of [...folders, this.lastFolder, ...roots]) {
      if (folder && isWritable(folder) && (await exists(folder))) return folder;
    }
    return this.home;
  }
}

async function filesIn(folder: vscode.Uri): Promise<string[]> {
  const entries = await vscode.workspace.fs.readDirectory(folder).then(undefined, () => []);
  return entries.map(([name]) => name);
}

function notebookOf(cell: vscode.Uri): vscode.Uri | undefined {
  const isCell = ({ document }: vscode.NotebookCell): boolean => document.uri.toString() === cell.toString();
  return vscode.workspace.notebookDocuments.find((notebook) => notebook.getCells().some(isCell))?.uri;
}

/** Says what it wrote. Undefined if the user would rather keep a file that is in the way. */
async function write(target: vscode.Uri, content: FileContent): Promise<string | undefined> {
  const symbols = 'text' in content ? content.symbols : undefined;
  if (symbols === undefined) {
    await vscode.workspace.fs.writeFile(target, bytesOf(content));
    return baseName(target);
  }
  const table = sibling(target, `${stemOf(target)}.syms`);
  if (!(await mayOverwrite(table, symbols))) return undefined;
  await vscode.workspace.fs.writeFile(target, bytesOf(content));
  await vscode.workspace.fs.writeFile(table, new TextEncoder().encode(symbols));
  return `${baseName(target)} and its symbol table ${baseName(table)}`;
}

function bytesOf(content: FileContent): Uint8Array {
  if ('text' in content) return new TextEncoder().encode(content.text);
  return Uint8Array.from(atob(content.base64), (byte) => byte.charCodeAt(0));
}

/** The save dialog asks whether to replace a file, but not whether to lose what someone else wrote in it. */
async function mayDropRemarks(target: vscode.Uri, content: FileContent): Promise<boolean> {
  if (formatOfFile(target.path) !== 'jff' || !(await exists(target))) return true;
  const kept = 'text' in content ? remarksInJflap(content.text) : [];
  const lost = describeLostRemarks(await readText(target).catch(() => ''), kept);
  if (!lost) return true;
  const question = `Replacing ${baseName(target)} loses ${lost}.`;
  return (await vscode.window.showWarningMessage(question, { modal: true }, 'Replace')) !== undefined;
}

/** The save dialog asks about one file only. */
async function mayOverwrite(uri: vscode.Uri, text: string): Promise<boolean> {
  const present = await readText(uri).catch(() => text);
  if (present === text) return true;
  const question = `The symbol table ${baseName(uri)} already exists, and differs.`;
  return (await vscode.window.showWarningMessage(question, { modal: true }, 'Replace')) !== undefined;
}

async function announce(target: vscode.Uri, written: string, warnings: readonly string[]): Promise<void> {
  const message = asPlainMessage([`Exported ${written}.`, ...warnings].join(' '));
  const choice = await (warnings.length > 0
    ? vscode.window.showWarningMessage(message, 'Open')
    : vscode.window.showInformationMessage(message, 'Open'));
  if (choice) await vscode.commands.executeCommand('vscode.open', target);
}
