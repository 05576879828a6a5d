// Keeps the grading report that is on show, so that it comes back with the window and nothing is graded again.

import * as vscode from 'vscode';
import type { GradeReport, GradeRequest } from '../protocol/server-messages';
import { parentOf } from './files';

/** What the user has said of how the submissions are to be read. */
export type Choices = Pick<GradeRequest, 'labels' | 'layout' | 'codePage'>;

export interface ShownReport {
  readonly homework: vscode.Uri;
  readonly place: vscode.Uri;
  readonly choices: Choices;
  readonly report: GradeReport;
}

interface Stored extends Omit<ShownReport, 'homework' | 'place'> {
  readonly version: string;
  readonly homework: string;
  readonly place: string;
}

/** A report is too large for `workspaceState`, and its page has no script with which to keep a state. */
export class ReportStore {
  private readonly file: vscode.Uri;
  private readonly version: string;

  constructor({ globalStorageUri, extension }: vscode.ExtensionContext) {
    // Not `storageUri`: a window that comes back before its old extension host has ended is given another folder.
    this.file = vscode.Uri.joinPath(globalStorageUri, `grading-report-${workspaceKey()}.json`);
    this.version = (extension.packageJSON as { version: string }).version;
  }

  /** If it cannot be kept, no earlier report may come back in its place. */
  async keep({ homework, place, ...rest }: ShownReport): Promise<void> {
    const stored: Stored = { ...rest, version: this.version, homework: homework.toString(), place: place.toString() };
    try {
      await vscode.workspace.fs.createDirectory(parentOf(this.file));
      await vscode.workspace.fs.writeFile(this.file, new TextEncoder().encode(JSON.stringify(stored)));
    } catch {
      await this.forget();
    }
  }

  /** Undefined if there is none, or if another version of FSA wrote it. */
  async recall(): Promise<ShownReport | undefined> {
    try {
      const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(this.file));
      const { version, homework, place, ...rest } = JSON.parse(text) as Stored;
      if (version !== this.version) return undefined;
      return { ...rest, homework: vscode.Uri.parse(homework), place: vscode.Uri.parse(place) };
    } catch {
      return undefined;
    }
  }

  async forget(): Promise<void> {
    await vscode.workspace.fs.delete(this.file).then(undefined, () => undefined);
  }
}

/** A short name for the open folder, so that each window has a report of its own. */
function workspaceKey(): string {
  const { workspaceFile, workspaceFolders } = vscode.workspace;
  const address = String(workspaceFile ?? workspaceFolders?.at(0)?.uri);
  const hash = Array.from(address).reduce((sum, character) => (31 * sum + character.codePointAt(0)!) >>> 0, 0);
  return hash.toString(36);
}
