import * as vscode from 'vscode';
import { PREVIEW_TYPE } from './preview-panel';

/**
 * Locks the preview's group, so that files open beside the preview and not over it.
 * A default for `workbench.editor.autoLockGroups` would do that too, but it replaces VS Code's own.
 * An extension can lock only the active group, which is soon enough, since that is where files open.
 */
export function lockPreviewGroup(): vscode.Disposable {
  const { tabGroups } = vscode.window;
  /** It is locked once for each place that the preview comes to, so that the user can unlock it. */
  let wasLocked = false;

  function isPreviewActiveAndAlone(): boolean {
    const { tabs } = tabGroups.activeTabGroup;
    return tabs.length === 1 && isPreview(tabs[0]);
  }

  async function lockIfAlone(): Promise<void> {
    if (wasLocked || !isPreviewActiveAndAlone()) return;
    wasLocked = true;
    await vscode.commands.executeCommand('workbench.action.lockEditorGroup');
    if (isPreviewActiveAndAlone()) return;
    // The focus left before the command arrived, as it does when a click leads to the text. So the lock hit that group.
    wasLocked = false;
    await vscode.commands.executeCommand('workbench.action.unlockEditorGroup');
  }

  return vscode.Disposable.from(
    tabGroups.onDidChangeTabGroups(lockIfAlone),
    tabGroups.onDidChangeTabs(({ opened, closed }) => {
      // The last group outlives its tabs, and would stay locked.
      const isLeftEmpty = wasLocked && closed.some(isPreview) && tabGroups.activeTabGroup.tabs.length === 0;
      if (isLeftEmpty) void vscode.commands.executeCommand('workbench.action.unlockEditorGroup');
      if ([...opened, ...closed].some(isPreview)) wasLocked = false;
      void lockIfAlone();
    }),
  );
}

/** VS Code puts a prefix of its own before the type. */
function isPreview({ input }: vscode.Tab): boolean {
  return input instanceof vscode.TabInputWebview && input.viewType.endsWith(PREVIEW_TYPE);
}
