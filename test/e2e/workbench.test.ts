import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launch } from './driver';
import { previewOf } from './preview-page';
import { screenshotFailures } from './screenshot-failures';

const jflap = (
  start,
) => `<structure><type>fa</type><state id="0" name="p"><label>Waiting</label>${start}</state><state id="1" name="q"><final/></state>
  <transition><from>0</from><to>1</to><read>0,1</read></transition></structure>`;

let code, page, preview;
beforeAll(async () => {
  code = await launch({
    files: {
      'claims.fsa': 'regex R = /a+/\nassert R accepts "a"\nassert R == /a*/\n',
      'list.jff': jflap('<initial/>'),
      'nostart.jff': jflap(''),
      'stack.jff': '<structure><type>pda</type></structure>',
      'notes.md': '# Notes\n\n```fsa\nnfa M { start "<b>"; accept q; "<b>" -> q on a }\n```\n',
    },
  });
  page = code.page;
  preview = previewOf(code);
});
afterAll(() => code?.close());
screenshotFailures(() => code);

const closeAll = () =>
  code.retry(async () => {
    await code.command('View: Revert and Close Editor');
    expect(await page.locator('.tabs-container .tab').count()).toBe(0);
  });

async function importFile(name) {
  await code.retry(async () => {
    await page.keyboard.press('Escape');
    await page.locator('.explorer-folders-view .monaco-list-row', { hasText: name }).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Import as .fsa' }).hover({ timeout: 3000 });
  });
  await page.keyboard.press('Enter');
}

test('a fenced block is coloured in Markdown, and drawn in its preview', async () => {
  await code.openFile('notes.md');
  const colours = () =>
    code.editor
      .locator('.view-line', { hasText: 'start' })
      .locator('span > span')
      .evaluateAll((spans) => new Set(spans.map((span) => span.className)).size);
  await expect.poll(colours).toBeGreaterThan(4);
  await code.command('Markdown: Open Preview to the Side');
  await expect.poll(() => code.preview.locator('.fsa-figure .name').allTextContents()).toEqual(['<b>', 'q']);
  await closeAll();
});

test('a JFLAP file imports from its context menu, with the other readings of a label on offer', async () => {
  await importFile('list.jff');
  await expect.poll(code.text).toMatch(/\/\/ Waiting\n {2}states p[^]*on ","/);
  await code.notification('"0,1"').getByRole('button', { name: 'Read as Lists' }).click();
  await expect.poll(code.text).toContain('p -> q on 0, 1');
  await expect.poll(() => preview.edges()).toEqual(['From p to q on 0, 1']);
  await closeAll();
});

test('a file with no start state imports and shows no-start, and a pushdown automaton is refused by name', async () => {
  await importFile('nostart.jff');
  await code.squiggles().waitFor();
  await expect.poll(() => code.hover(1, 7)).toContain('no-start');
  await importFile('stack.jff');
  await code.notification('It holds a pushdown automaton').waitFor();
  await code.command('Notifications: Clear All Notifications');
  await closeAll();
});

test('a table is pasted as an automaton, and exported to JFLAP', async () => {
  await code.openFile('claims.fsa');
  await code.goTo(4, 1);
  await page.evaluate(() => navigator.clipboard.writeText('\ta\tb\n→p\tq\tp\n*q\tq\tp'));
  await code.command('FSA: Paste Transition Table as Automaton');
  await expect.poll(code.text).toContain('dfa M over {a, b} {\n  start p\n  accept q\n  p -> q on a');
  await code.goTo(5, 3);
  await code.command('FSA: Export…');
  await code.retry(() => code.choose('JFLAP'));
  await expect.poll(() => code.input.inputValue()).toMatch(/M\.jff$/);
  await code.retry(async () => {
    await code.input.press('Enter', { timeout: 1000 }).catch(() => undefined);
    await code.notification('Exported M.jff').waitFor({ timeout: 3000 });
  });
  expect(fs.readFileSync(path.join(code.workspace, 'M.jff'), 'utf8')).toContain(
    '<transition><from>0</from><to>1</to><read>a</read></transition>',
  );
  await code.command('Notifications: Clear All Notifications');
});

test('assertions are tests, with their counterexamples', async () => {
  await code.command('Testing: Focus on Test Explorer View');
  await code.command('Test: Run All Tests');
  await page.locator('.test-explorer .monaco-list-row', { hasText: 'claims.fsa' }).click();
  await page.keyboard.press('ArrowRight');
  const rows = () =>
    page
      .locator('.test-explorer .monaco-list-row')
      .evaluateAll((items) => items.map((item) => `${item.getAttribute('aria-label')} ${item.textContent}`).join('\n'));
  await expect.poll(rows).toMatch(/\(Failed\).* R == \/a\*\/"" is in \/a\*\/ but not in R/);
  expect(await rows()).toContain('R accepts "a" (Passed)');
  await closeAll();
});

test('File > New File offers an automaton, and the walkthrough opens', async () => {
  await code.command('Create: New File...');
  await code.retry(() => code.choose('New Automaton'));
  await expect.poll(() => preview.states()).toEqual(['q0', 'q1']);
  await closeAll();
  await code.command('Welcome: Open Walkthrough...');
  await code.retry(() => code.choose('Get Started with Finite Automata'));
  await page.locator('.getting-started-step', { hasText: 'Say what it should do' }).waitFor();
  await closeAll();
});

test('it works in a virtual workspace', async () => {
  await page.goto(`${code.address}/?folder=${encodeURIComponent('tmp:/')}`);
  await page.locator('.explorer-folders-view').waitFor();
  await code.command('File: New File');
  await page.locator('.explorer-folders-view input').fill('v.fsa');
  await page.keyboard.press('Enter');
  await page.locator('.monaco-editor[data-uri="tmp:/v.fsa"]').click();
  await page.keyboard.insertText('nfa M { start p; accept p; p -> pit on a }');
  await code.squiggles('warning').waitFor();
  await code.codeLens('Preview').click();
  await expect.poll(() => preview.states(0, '.dead')).toEqual(['pit']);
});
