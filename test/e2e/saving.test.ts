import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect } from 'vitest';
import { SMALL } from './support/samples';
import { workbenchTest } from './support/workbench-test';

const test = workbenchTest();

test('the canvas saves a new file under its name, and goes on with that file', async ({ code, preview, canvas }) => {
  const { page } = code;
  await code.command('FSA: New Automaton');
  await canvas.doubleClick(await canvas.spot(0.3, 0.5));
  await page.keyboard.press('Control+s');
  const file = code.pathOf('../M.fsa');
  const saved = () => fs.readFileSync(file, 'utf8');
  expect(await code.answerSaveDialog()).toBe(file);
  await preview.root.getByText('Saved M.fsa.').waitFor();
  expect(saved()).toContain('start q0');
  await expect.poll(() => page.locator('.tab .label-name').allInnerTexts()).toEqual(['M.fsa', 'Preview M']);

  await preview.press('Undo');
  await expect.poll(code.text).not.toContain('q0');
  // It is the command of File > Save, whose menu VS Code may be late to enable.
  await code.command('File: Save');
  await expect.poll(saved).not.toContain('q0');

  // The key comes before the extension can have heard that the focus has left the preview.
  await preview.press('Redo');
  await expect.poll(code.text).toContain('q0');
  await code.editor.click();
  await page.keyboard.press('Control+s');
  await expect.poll(saved).toContain('q0');

  await preview.tab('Table');
  await code.open('notes.txt', '');
  await page.keyboard.type('Other files save as ever');
  await page.keyboard.press('Control+s');
  await expect.poll(() => String(code.read('notes.txt'))).toBe('Other files save as ever');
  fs.rmSync(file);
});

test('the Export command makes the pictures that the preview does, PNG too', async ({ code, preview }) => {
  await code.open('a.fsa', 'dfa Half over {a, b} { start p; accept q; p -> q on a }\n');
  expect(await code.exportAs('PNG picture')).toBe(code.pathOf('Half.png'));
  const byCommand = code.read('Half.png');
  expect(String(byCommand.subarray(1, 4))).toBe('PNG');
  fs.rmSync(code.pathOf('Half.png'));
  await code.execute('notifications.clearAll');
  expect((await preview.exported('PNG picture')).content).toEqual(byCommand);

  await code.exportAs('SVG picture');
  expect(String(code.read('Half.svg'))).not.toContain('needs');
});

test('the old side of a diff has no problems, and exports beside its working copy', async ({ code }) => {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@t', ...args], { cwd: code.pathOf() });
  code.write('a.fsa', 'nfa Old { start p; accept p; p -> pit on a }\n');
  git('init', '--initial-branch=main');
  git('add', '.');
  git('commit', '-m', 'Old');
  await code.configure('git.enabled', true);
  await code.open('a.fsa', SMALL);
  await code.inHost(async ({ commands, extensions, Uri }, folder) => {
    const git = await extensions.getExtension('vscode.git').activate();
    if (!git.enabled) await new Promise((resolve) => git.onDidChangeEnablement(resolve));
    const api = git.getAPI(1);
    await api.openRepository(Uri.file(folder));
    await commands.executeCommand('vscode.open', api.toGitUri(Uri.file(`${folder}/a.fsa`), 'HEAD'));
  }, code.pathOf());
  expect(await code.exportAs('JFLAP')).toBe(code.pathOf('Old.jff'));
  expect(await code.problems()).toEqual(['file assertion-failed']);
  await code.configure('git.enabled', false);
});

test("a file's problems go with its editor, though VS Code keeps its document", async ({ code }) => {
  await code.open('a.fsa', SMALL);
  await expect.poll(code.problems).toEqual(['file assertion-failed']);
  await code.inHost(async ({ workspace }, file) => void (await workspace.openTextDocument(file)), code.pathOf('a.fsa'));
  await code.command('View: Close Editor');
  await expect.poll(code.problems).toEqual([]);
  await code.open('a.fsa');
  await expect.poll(code.problems).toEqual(['file assertion-failed']);
});

test('a notebook cell exports beside its notebook', async ({ code }) => {
  const cell = { cell_type: 'code', source: [SMALL], outputs: [], metadata: { vscode: { languageId: 'fsa' } } };
  code.write('a.ipynb', JSON.stringify({ cells: [cell], metadata: {}, nbformat: 4, nbformat_minor: 2 }));
  await code.inHost(
    ({ commands, Uri }, file) => commands.executeCommand('vscode.openWith', Uri.file(file), 'jupyter-notebook'),
    code.pathOf('a.ipynb'),
  );
  await expect.poll(code.problems).toEqual(['vscode-notebook-cell assertion-failed']);
  await code.page.locator('.notebook-editor .view-line', { hasText: 'start' }).click({ button: 'right' });
  await code.page.getByRole('menuitem', { name: 'Export…' }).hover();
  await code.page.keyboard.press('Enter');
  await code.choose('JFLAP');
  expect(await code.acceptSaveDialog()).toBe(code.pathOf('Small.jff'));
});

test('a symbol table that differs is replaced only with consent', async ({ code, preview }) => {
  code.write('Small.syms', 'mine');
  await preview.open(SMALL);
  await code.command('FSA: Export…');
  await code.choose('AT&T text, for foma and OpenFst');
  const saved = code.acceptSaveDialog();
  const replace = code.page.locator('.monaco-dialog-box').getByRole('button', { name: 'Replace' });
  await replace.waitFor();
  expect(String(code.read('Small.syms'))).toBe('mine');
  await replace.click();
  await saved;
  expect(String(code.read('Small.syms'))).toMatch(/\na\s1\n/);
});
