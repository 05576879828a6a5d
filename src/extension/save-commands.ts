// File > Save does nothing for a webview, and no API says that it was asked for. But the newest handler of a command
// wins, and the one before returns when it is disposed. So FSA takes these two over when it has something to save.
// It hands them back with the first save that is not its own. At any other moment, one on its way would be lost.

import * as vscode from 'vscode';
import { showFailure } from './files';
import type { SaveAction } from './saving';

const COMMANDS: Record<SaveAction, string> = {
  save: 'workbench.action.files.save',
  saveAs: 'workbench.action.files.saveAs',
};

export class SaveCommands implements vscode.Disposable {
  private handlers?: vscode.Disposable[];

  /** `fileToSave` is undefined when VS Code's own commands do the right thing. */
  constructor(
    private readonly fileToSave: () => vscode.Uri | undefined,
    private readonly save: (file: vscode.Uri, action: SaveAction) => Promise<unknown>,
  ) {}

  /** To be called whenever `fileToSave` may have changed. */
  update(): void {
    if (!this.fileToSave()) return;
    this.handlers ??= (['save', 'saveAs'] as const).flatMap((action) => this.takeOver(action));
  }

  dispose(): void {
    for (const handler of this.handlers ?? []) handler.dispose();
    this.handlers = undefined;
  }

  private takeOver(action: SaveAction): vscode.Disposable[] {
    try {
      return [vscode.commands.registerCommand(COMMANDS[action], (...args: unknown[]) => this.run(action, args))];
    } catch {
      // Another extension has taken it. The preview's own keys and button still save.
      return [];
    }
  }

  private async run(action: SaveAction, args: readonly unknown[]): Promise<unknown> {
    const file = this.fileToSave();
    if (file) return this.save(file, action).catch(showFailure);
    this.dispose();
    return vscode.commands.executeCommand(COMMANDS[action], ...args);
  }
}
