import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launch } from './driver';
import { previewOf } from './preview-page';
import { screenshotFailures } from './screenshot-failures';

const TEXT = `// Ends in ab.
nfa Ends over {a, b} {
  start p
  accept r
  p -> p on a, b
  p -> q on a
  q -> r on b
  q -> pit on a
}

// Untouched.
dfa Other { start s; accept s; s -> s on x }
`;

const restrictedMode = ({ page }) => page.locator('.statusbar', { hasText: 'Restricted Mode' });

/** code-server now and then starts without Restricted Mode although it was asked for. Such a workbench is replaced. */
async function openWorkbench(web, triesLeft = 5) {
  const code = await launch({ web, untrusted: !web, files: { 'a.fsa': TEXT } });
  await code.openFile('a.fsa');
  await code.squiggles('warning').waitFor();
  if (web || triesLeft === 0 || (await restrictedMode(code).count()) > 0) return code;
  await code.close();
  return openWorkbench(web, triesLeft - 1);
}

// The Node host also runs in a workspace that is not trusted.
describe.each([
  ['Node', false],
  ['web', true],
])('in the %s extension host', (_, web) => {
  let code, preview;
  beforeAll(async () => {
    code = await openWorkbench(web);
    preview = previewOf(code);
  });
  afterAll(() => code?.close());
  screenshotFailures(() => code);

  const undo = async () => {
    await code.focusEditor();
    await code.page.keyboard.press('Control+z');
  };

  test('a dead state gets a squiggle, and the hover says why', async () => {
    await code.squiggles('warning').waitFor();
    await expect
      .poll(() => code.hover(8, 9))
      .toMatch(
        /No accepting state can be reached from `pit`[^]*Shortest word that reaches it: "aa"[^]*there is no way out/,
      );
    expect(await restrictedMode(code).count()).toBe(Number(!web));
  });

  test('Ctrl+K V draws the automaton as a textbook would', async () => {
    await code.goTo(3, 3);
    await code.page.keyboard.press('Control+k');
    await code.page.keyboard.press('v');
    await expect
      .poll(() => preview.edges())
      .toEqual(['From p to p on a, b', 'From p to q on a', 'From q to pit on a', 'From q to r on b']);
    expect([
      await preview.states(0, ':has(.entry)'),
      await preview.states(0, ':has(.ring)'),
      await preview.states(0, '.dead'),
    ]).toEqual([['p'], ['r'], ['pit']]);
  });

  test.each([
    [
      'Determinize Ends',
      'dfa EndsDfa over {a, b} {\n  start "{p}"',
      () => preview.states(1),
      ['{p,pit,q}', '{p,q}', '{p,r}', '{p}'],
    ],
    [
      'Minimize Ends',
      'dfa EndsMin over {a, b} {\n  start q0\n  accept q2',
      () => preview.states(1),
      ['q0', 'q1', 'q2'],
    ],
    [
      'Derive regex from Ends',
      'regex EndsRegex over {a, b} = /[ab]*ab/',
      () => preview.text('.regexes code'),
      '/[ab]*ab/ | $(a + b)*ab$',
    ],
  ])(
    '%s inserts its result, shows before and after, and undoes in one step',
    async (title, inserted, shown, expected) => {
      await code.codeAction(5, 4, title);
      await expect.poll(code.text).toContain(`  q -> pit on a\n}\n\n${inserted}`);
      await expect.poll(shown).toEqual(expected);
      expect(await preview.title()).toBe('Ends');
      await undo();
      await expect.poll(code.text).toBe(TEXT);
    },
  );

  test('a lens converts without editing, and Insert then edits', async () => {
    await code.codeLens('Minimize').click();
    await expect.poll(() => preview.states(1)).toEqual(['q0', 'q1', 'q2']);
    expect(await code.text()).toBe(TEXT);
    await preview.press('Insert');
    await expect.poll(code.text).toContain('dfa EndsMin');
    await undo();
    await expect.poll(code.text).toBe(TEXT);
    await preview.press('Minimize');
  });

  test('the steps are those of the conversion on show', async () => {
    await code.codeLens('Derive regex').click();
    await preview.root.locator('.regexes').waitFor();
    await preview.tab('Steps');
    await expect.poll(() => preview.root.getByLabel('Construction').inputValue()).toBe('regex');
    await preview.tab('Diagram');
    await preview.press('Derive regex');
  });

  test('the picture follows typing, and the last good one stays while the text is broken', async () => {
    await code.goTo(8, 16);
    await code.page.keyboard.insertText('; pit -> r ');
    await code.squiggles().waitFor();
    await expect.poll(() => preview.text('.banner')).toContain('Showing the last good picture');
    expect(await preview.states(0, '.dead')).toEqual(['pit']);
    await code.page.keyboard.insertText('on b');
    await expect.poll(() => preview.edges()).toContain('From pit to r on b');
    expect([await preview.text('.banner'), await preview.states(0, '.dead')]).toEqual(['', []]);
    expect(fs.readFileSync(path.join(code.workspace, 'a.fsa'), 'utf8')).toBe(TEXT);
  });

  test('an untitled file works from completion and quick fixes alone', async () => {
    const { keyboard } = code.page;
    await code.command('FSA: New Automaton');
    await expect.poll(preview.title).toBe('EndsInOne');
    await code.focusEditor();
    await keyboard.press('Control+a');
    await keyboard.press('Delete');
    await keyboard.type('df');
    await code.page.locator('.suggest-widget .monaco-list-row', { hasText: 'dfa …' }).click();
    await keyboard.press('Escape');
    await code.squiggles().waitFor();
    await code.codeAction(3, 10, 'Add a trap');
    await expect.poll(() => preview.states()).toEqual(['q0', 'q1', 'trap']);
    await expect.poll(() => code.squiggles().count()).toBe(0);
  });

  test('the editor recovers when the server dies', async () => {
    if (web) {
      const workers = await Promise.all(
        code.page
          .workers()
          .map(async (worker) => ((await worker.evaluate(() => self.name)).includes('server.js') ? [worker] : [])),
      );
      await workers
        .flat()
        .at(-1)
        .evaluate(
          () =>
            void setTimeout(() => {
              throw new Error('died');
            }),
        );
    } else {
      const processes = execFileSync('ps', ['-eo', 'pid=,args='], { encoding: 'utf8' }).split('\n');
      process.kill(
        parseInt(processes.find((line) => line.includes(path.join(code.installed, 'dist/server.js')))),
        'SIGKILL',
      );
    }
    await code.goTo(3, 12);
    await code.page.keyboard.insertText(', reborn');
    await code.squiggles('warning').waitFor();
    await expect.poll(() => preview.states(0, '.unreachable')).toEqual(['reborn']);
  });

  test('nothing breaks the content security policy', () => {
    expect(
      code.consoleErrors.filter(
        (error) => /Content Security Policy|dist\/(preview|web)/.test(error) && !error.includes('died'),
      ),
    ).toEqual([]);
  });
});
