import fs from 'node:fs';
import { describe, expect } from 'vitest';
import { ENDS } from './support/samples';
import { killServer, occupy, workerNamed } from './support/faults';
import { workbenchTest } from './support/workbench-test';

const CONVERSIONS = [
  {
    title: 'Determinize Ends',
    inserted: 'dfa EndsDfa over {a, b} {\n  start "{p}"',
    read: (preview) => preview.states(1),
    shown: ['{p,pit,q}', '{p,q}', '{p,r}', '{p}'],
  },
  {
    title: 'Minimize Ends',
    inserted: 'dfa EndsMin over {a, b} {\n  start q0\n  accept q2',
    read: (preview) => preview.states(1),
    shown: ['q0', 'q1', 'q2'],
  },
  {
    title: 'Derive regex from Ends',
    inserted: 'regex EndsRegex over {a, b} = /[ab]*ab/',
    read: (preview) => preview.text('.regexes code'),
    shown: '/[ab]*ab/ | $(a + b)*ab$',
  },
];

async function openEnds(code) {
  await code.open('a.fsa', ENDS);
  await code.squiggles('warning').waitFor();
}

async function undo(code) {
  await code.focusEditor();
  await code.page.keyboard.press('Control+z');
}

// The Node host also runs in a workspace that is not trusted.
describe.each([
  { host: 'Node', web: false },
  { host: 'web', web: true },
])('in the $host extension host', ({ web }) => {
  const test = workbenchTest(web ? { web } : { untrusted: true });

  test.afterEach(({ code }) => {
    const isOurs = (error) => /Content Security Policy|dist\/web/.test(error) && !error.includes('died');
    expect(code.consoleErrors.filter(isOurs)).toEqual([]);
  });

  test('a dead state gets a squiggle, and the hover says why', async ({ code }) => {
    await openEnds(code);
    await code.goTo(8, 9);
    expect(await code.hover('Shortest word')).toMatch(
      /No accepting state can be reached from `pit`[^]*Shortest word that reaches it: "aa"[^]*there is no way out/,
    );
    expect(await code.inHost(({ workspace }) => workspace.isTrusted)).toBe(web);
  });

  test('Ctrl+K V draws the automaton as a textbook would', async ({ code, preview }) => {
    await openEnds(code);
    await code.page.keyboard.press('Control+k');
    await code.page.keyboard.press('v');
    await expect
      .poll(() => preview.edges())
      .toEqual(['From p to p on a, b', 'From p to q on a', 'From q to pit on a', 'From q to r on b']);
    expect(await preview.states(0, ':has(.entry)')).toEqual(['p']);
    expect(await preview.states(0, ':has(.ring)')).toEqual(['r']);
    expect(await preview.states(0, '.dead')).toEqual(['pit']);
  });

  // The hosts differ in how they reach the server, and not in what they ask of it.
  test.for(web ? CONVERSIONS.slice(0, 1) : CONVERSIONS)(
    '$title inserts its result, shows before and after, and undoes in one step',
    async ({ title, inserted, read, shown }, { code, preview }) => {
      await openEnds(code);
      await code.goTo(5, 4);
      await code.codeAction(title);
      await expect.poll(code.text).toContain(`  q -> pit on a\n}\n\n${inserted}`);
      await expect.poll(() => read(preview)).toEqual(shown);
      expect(await preview.title()).toBe('Ends');
      await preview.root.getByText('In the file as').waitFor();
      await undo(code);
      await expect.poll(code.text).toBe(ENDS);
      await preview.button('Insert').waitFor();
    },
  );

  // The oldest VS Code has no worker of the name that this needs.
  test.skipIf(web || process.env.FSA_OLDEST_VSCODE)(
    'a conversion keeps its preview when the cursor moves while the edit is applied',
    async ({ code, preview }) => {
      await openEnds(code);
      await code.goTo(5, 4);
      await code.selectCodeAction('Determinize Ends');
      // This worker trims each edit before it is applied. While it is busy, the arrow key refreshes the actions.
      await occupy(await workerNamed(code.page, 'editorWorkerService'), 1500);
      await code.page.keyboard.press('Enter');
      await code.page.keyboard.press('ArrowRight');
      await expect.poll(() => preview.states(1)).toEqual(CONVERSIONS[0].shown);
    },
  );

  test('a lens converts without editing, and Insert then edits', async ({ code, preview }) => {
    await openEnds(code);
    await code.codeLens('Minimize').click();
    await expect.poll(() => preview.states(1)).toEqual(['q0', 'q1', 'q2']);
    expect(await code.text()).toBe(ENDS);
    await preview.press('Insert');
    await expect.poll(code.text).toContain('dfa EndsMin');
    await undo(code);
    await expect.poll(code.text).toBe(ENDS);
    // Each host lays out an export on a thread of its own kind.
    expect(String((await preview.exported('LaTeX with TikZ')).content)).toContain('\\node[state, initial]');
  });

  test.skipIf(web)('the steps are those of the conversion on show', async ({ code, preview }) => {
    await openEnds(code);
    await code.codeLens('Derive regex').click();
    await preview.root.locator('.regexes').waitFor();
    await preview.tab('Steps');
    await expect.poll(() => preview.root.getByLabel('Construction').inputValue()).toBe('regex');
  });

  test('the picture follows typing, and the last good one stays while the text is broken', async ({
    code,
    preview,
  }) => {
    await preview.open(ENDS);
    await code.goTo(8, 16);
    await code.page.keyboard.insertText('; pit -> r ');
    await code.squiggles().waitFor();
    await expect.poll(() => preview.text('.banner')).toContain('Showing the last good picture');
    expect(await preview.states(0, '.dead')).toEqual(['pit']);
    await code.page.keyboard.insertText('on b');
    await expect.poll(() => preview.edges()).toContain('From pit to r on b');
    expect(await preview.text('.banner')).toBe('');
    expect(await preview.states(0, '.dead')).toEqual([]);
    expect(String(code.read('a.fsa'))).toBe(ENDS);
  });

  test('an untitled file works from completion and quick fixes alone, and is saved under its name', async ({
    code,
    preview,
  }) => {
    const { keyboard } = code.page;
    await code.command('FSA: New Automaton');
    await expect.poll(preview.title).toBe('M');
    await keyboard.press('Control+a');
    await keyboard.press('Delete');
    await keyboard.type('df');
    await code.page.locator('.suggest-widget .monaco-list-row', { hasText: 'dfa …' }).click();
    await keyboard.press('Escape');
    await expect.poll(code.problems).toEqual(['untitled missing-transition']);
    await code.goTo(3, 10);
    await code.codeAction('Add a trap');
    await expect.poll(() => preview.states()).toEqual(['q0', 'q1', 'trap']);
    await expect.poll(code.problems).toEqual([]);

    const file = code.pathOf(`../${await preview.title()}.fsa`);
    await keyboard.press('Control+s');
    expect(await code.answerSaveDialog()).toBe(file);
    await expect.poll(() => fs.existsSync(file) && fs.readFileSync(file, 'utf8')).toContain('trap trap');
    await code.page.locator('.tab.active', { hasText: '.fsa' }).waitFor();
    await code.page.locator('.tab', { hasText: 'Untitled' }).waitFor({ state: 'detached' });
    fs.rmSync(file);
  });

  test('the editor recovers when the server dies', async ({ code, preview }) => {
    await preview.open(ENDS);
    await killServer(code);
    await code.goTo(3, 10);
    await code.page.keyboard.insertText('; accept reborn');
    await expect.poll(code.problems).toContain('file unreachable-state');
    await expect.poll(() => preview.states(0, '.unreachable')).toEqual(['reborn']);
  });

  test.runIf(web)('a server that is stuck is replaced unasked', async ({ code, preview }) => {
    await preview.open(ENDS);
    await occupy(await workerNamed(code.page, 'server.js'), Infinity);
    await code.goTo(3, 10);
    await code.page.keyboard.insertText('; accept reborn');
    // A worker counts as stuck after half a minute of silence.
    await expect.poll(() => preview.states(0, '.unreachable'), { timeout: 120_000 }).toEqual(['reborn']);
  });
});
