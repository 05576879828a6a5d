import * as vscode from 'vscode';

/** Far more than the lists of actions that can be on show at once. */
const MOST_KEPT = 200;

/**
 * Commands that carry their arguments inside. VS Code keeps a code action's arguments only as long as its list lives,
 * and a move of the cursor ends that list, even while the chosen action's edit is still being applied.
 */
export class LastingCommands implements vscode.Disposable {
  /** By command and arguments, with the most recently offered last. */
  private readonly bound = new Map<string, { id: string; registration: vscode.Disposable }>();
  private nextNumber = 0;

  /** A command with the same effect and no arguments. */
  bind({ title, command, arguments: args = [] }: vscode.Command): vscode.Command {
    const key = JSON.stringify([command, args]);
    const entry = this.bound.get(key) ?? this.register(command, args);
    this.bound.delete(key);
    this.bound.set(key, entry);
    if (this.bound.size > MOST_KEPT) this.dropOldest();
    return { title, command: entry.id };
  }

  dispose(): void {
    while (this.bound.size > 0) this.dropOldest();
  }

  private register(command: string, args: unknown[]): { id: string; registration: vscode.Disposable } {
    // A leading underscore marks a command as internal.
    const id = `_${command}.${this.nextNumber++}`;
    const run = (): Thenable<unknown> => vscode.commands.executeCommand(command, ...args);
    return { id, registration: vscode.commands.registerCommand(id, run) };
  }

  private dropOldest(): void {
    const [[key, { registration }]] = this.bound;
    registration.dispose();
    this.bound.delete(key);
  }
}
