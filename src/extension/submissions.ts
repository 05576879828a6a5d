// Asks where a class's submissions are and how to read them, and lists them.

import * as vscode from 'vscode';
import { COMMON_CODE_PAGES } from '../grading/hand-ins/code-pages';
import { EDITOR_ADVICE, LAYOUT_NAMES, LAYOUTS } from '../grading/hand-ins/download-options';
import { isPassedOver } from '../grading/hand-ins/files';
import type { GradeRequest } from '../protocol/server-messages';
import { baseName, parentOf } from './files';

type Listing = Pick<GradeRequest, 'folderName' | 'files'>;
type DownloadOptions = Pick<GradeRequest, 'layout' | 'codePage'>;

interface Choice extends vscode.QuickPickItem {
  readonly change?: DownloadOptions;
}

/** On Windows and Linux, one dialog cannot offer both files and folders. */
export async function askForSubmissions(homework: vscode.Uri): Promise<vscode.Uri | undefined> {
  const kinds = [
    { label: 'A zip', description: 'as Moodle, Canvas, Blackboard or Brightspace gives it', isFolder: false },
    { label: 'A folder', description: 'with a folder or a file for each student', isFolder: true },
  ];
  const kind = await vscode.window.showQuickPick(kinds, { placeHolder: 'Where are the submissions?' });
  if (!kind) return undefined;
  const chosen = await vscode.window.showOpenDialog({
    title: 'Grade Submissions',
    openLabel: 'Grade',
    defaultUri: homework.path.startsWith('/') ? parentOf(homework) : undefined,
    canSelectFiles: !kind.isFolder,
    canSelectFolders: kind.isFolder,
    filters: kind.isFolder ? undefined : { Zip: ['zip'] },
  });
  return chosen?.[0];
}

/** Gives the option that the user has changed. */
export async function askHowToRead(current: DownloadOptions): Promise<DownloadOptions | undefined> {
  const heading = (label: string): Choice => ({ label, kind: vscode.QuickPickItemKind.Separator });
  const choice = (title: string, description: string, change: DownloadOptions): Choice => {
    const isCurrent = 'layout' in change ? change.layout === current.layout : change.codePage === current.codePage;
    const label = title[0].toUpperCase() + title.slice(1);
    return { label, description, change, iconPath: new vscode.ThemeIcon(isCurrent ? 'check' : 'blank') };
  };
  const choices = [
    heading('Layout'),
    choice('automatic', 'as the names in the download say', { layout: undefined }),
    ...LAYOUT_NAMES.map((layout) => choice(LAYOUTS[layout].title, LAYOUTS[layout].example, { layout })),
    heading('Code page of the names in a zip'),
    choice('Unicode', 'utf-8', { codePage: undefined }),
    ...COMMON_CODE_PAGES.map(({ name, language }) => choice(language, name, { codePage: name })),
  ];
  const options = { placeHolder: 'How should FSA read the download?', matchOnDescription: true };
  return (await vscode.window.showQuickPick(choices, options))?.change;
}

/** Whether grading was refused for a reason that choosing the layout may mend. */
export function isAboutLayout(error: unknown): error is Error {
  return error instanceof Error && error.message.endsWith(EDITOR_ADVICE.layout);
}

/** The homework may lie among them, and is left out. */
export async function listSubmissions(place: vscode.Uri, homework: vscode.Uri): Promise<Listing> {
  const name = baseName(place).normalize();
  const { type, size } = await vscode.workspace.fs.stat(place);
  if (!(type & vscode.FileType.Directory)) return { files: [{ uri: place.toString(), parts: [name], size }] };
  const files = await filesIn(place, []);
  return { folderName: name, files: files.filter(({ uri }) => uri !== homework.toString()) };
}

async function filesIn(folder: vscode.Uri, parts: readonly string[]): Promise<Listing['files']> {
  const entries = (await vscode.workspace.fs.readDirectory(folder)).filter(([name]) => !isPassedOver(name));
  if (entries.length === 0 && parts.length > 0) return [{ uri: '', parts: [...parts, ''], size: 0 }];
  const listEntry = async ([name, type]: [string, vscode.FileType]): Promise<Listing['files']> => {
    const child = vscode.Uri.joinPath(folder, name);
    const childParts = [...parts, name.normalize()];
    if (type === vscode.FileType.Directory) return filesIn(child, childParts);
    // A link could lead to another student's answer, so it is listed and cannot be read.
    if (type !== vscode.FileType.File) return [{ uri: '', parts: childParts, size: 0 }];
    return [{ uri: child.toString(), parts: childParts, size: (await vscode.workspace.fs.stat(child)).size }];
  };
  return (await Promise.all(entries.map(listEntry))).flat();
}
