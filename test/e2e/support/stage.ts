import fs from 'node:fs';
import path from 'node:path';

/** Setting the scene for a test, and reading the editor's text. What a test is about is done with `gestures`. */
export function stage(page, { inHost, acrossStart }, address, workspace) {
  let scene = 0;
  /** Each scene has a folder of its own, since VS Code remembers files by their path. */
  const pathOf = (name = '') => path.join(workspace, `scene-${scene}`, name);

  const execute = (id, ...args) =>
    inHost(async (vscode, id, args) => void (await vscode.commands.executeCommand(id, ...args)), id, args);

  async function start(navigate) {
    await acrossStart(navigate);
    // Until this mark the workbench is still adding commands, and a palette that is open does not list new ones.
    await page.waitForFunction(() => performance.getEntriesByName('code/didCreateWorkbenchContributions/3').length > 0);
  }

  const visit = (query) => start(() => page.goto(`${address}/?${new URLSearchParams(query)}`));

  async function focusEditor() {
    // A webview reports a click late, and that report would take the focus back.
    await page.waitForFunction(
      () =>
        document.activeElement.tagName !== 'IFRAME' || document.querySelector('.editor-group-container.active.locked'),
    );
    await execute('workbench.action.focusFirstEditorGroup');
  }

  const closeEverything = () =>
    inHost(async ({ commands, window }) => {
      await commands.executeCommand('workbench.action.closeQuickOpen');
      await commands.executeCommand('workbench.action.joinAllGroups');
      await commands.executeCommand('workbench.action.unlockEditorGroup');
      while (window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
        await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      }
      await commands.executeCommand('notifications.clearAll');
      await commands.executeCommand('workbench.action.closePanel');
      await commands.executeCommand('workbench.view.explorer');
    });

  function write(name, content) {
    fs.mkdirSync(path.dirname(pathOf(name)), { recursive: true });
    fs.writeFileSync(pathOf(name), content);
  }

  return {
    inHost,
    execute,
    focusEditor,
    pathOf,
    write,
    read: (name) => fs.readFileSync(pathOf(name)),
    visit,
    /** The command, unlike the browser's button, saves the editors' state first. */
    reload: () =>
      start(async () => {
        const loaded = page.waitForEvent('load');
        await inHost((vscode) => void vscode.commands.executeCommand('workbench.action.reloadWindow'));
        await loaded;
      }),

    /** Closes everything, and empties the workspace. */
    async clear() {
      await closeEverything();
      if (new URL(page.url()).searchParams.get('folder') !== workspace) {
        await visit({ folder: workspace });
        // The window comes back with the editors that it was left with.
        await closeEverything();
      }
      fs.rmSync(pathOf(), { recursive: true, force: true });
      scene++;
      fs.mkdirSync(pathOf());
    },

    /** Writes a file, if it is given any text, and opens it. */
    async open(name, text) {
      if (text !== undefined) write(name, text);
      // `showTextDocument` would keep the file open for minutes after its editor has closed.
      await inHost(async ({ commands, Uri }, file) => {
        await commands.executeCommand('vscode.open', Uri.file(file), { preview: false });
      }, pathOf(name));
      await page.locator(`.monaco-editor[data-uri$="/${name}"] .view-line`).first().waitFor();
    },

    /** Selects a file in the explorer. */
    async reveal(name) {
      await execute('workbench.files.action.refreshFilesExplorer');
      await inHost(
        ({ commands, Uri }, file) => commands.executeCommand('revealInExplorer', Uri.file(file)),
        pathOf(name),
      );
    },

    /** Puts the focus and the cursor into the first group's editor. */
    async goTo(line, column) {
      await focusEditor();
      await execute('_moveTo', { position: { lineNumber: line, column }, source: 'keyboard' });
      await page.locator('#status\\.editor\\.selection', { hasText: `Ln ${line}, Col ${column}` }).waitFor();
    },

    /** The text of the first group's editor. */
    text: () =>
      inHost(({ window }) => window.visibleTextEditors.find(({ viewColumn }) => viewColumn === 1)?.document.getText()),

    /** What Problems holds, as `scheme code`. */
    problems: () =>
      inHost(({ languages }) =>
        languages.getDiagnostics().flatMap(([{ scheme }, list]) => list.map(({ code }) => `${scheme} ${code}`)),
      ),

    configure: (key, value) =>
      inHost(({ workspace }, key, value) => workspace.getConfiguration().update(key, value, true), key, value),
  };
}
