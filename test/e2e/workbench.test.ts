import { expect } from 'vitest';
import { A, legacyZip, ONE } from '../grading/support/downloads';
import { zipped } from '../grading/support/grade';
import { workbenchTest } from './support/workbench-test';

const test = workbenchTest();

const CLAIMS = 'regex R = /a+/\nassert R accepts "a"\nassert R == /a*/\n';
const jflap = (start) => `<structure><type>fa</type>
  <state id="0" name="p"><label>Waiting</label>${start}</state><state id="1" name="q"><final/></state>
  <transition><from>0</from><to>1</to><read>0,1</read></transition></structure>`;

async function importFromExplorer(code, name, content) {
  const { page } = code;
  code.write(name, content);
  await code.reveal(name);
  await page.locator('.explorer-folders-view .monaco-list-row', { hasText: name }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Import as .fsa' }).hover();
  await page.keyboard.press('Enter');
}

test('a fenced block is coloured in Markdown, and drawn in its preview', async ({ code }) => {
  await code.open('notes.md', '# Notes\n\n```fsa\nnfa M { start "<b>"; accept q; "<b>" -> q on a }\n```\n');
  const colours = () =>
    code.editor
      .locator('.view-line', { hasText: 'start' })
      .locator('span > span')
      .evaluateAll((spans) => new Set(spans.map((span) => span.className)).size);
  await expect.poll(colours).toBeGreaterThan(4);
  await code.command('Markdown: Open Preview to the Side');
  await expect.poll(() => code.webview.locator('.fsa-figure .name').allTextContents()).toEqual(['<b>', 'q']);
});

test('a JFLAP file imports from its context menu, with the other readings of a label on offer', async ({
  code,
  preview,
}) => {
  await importFromExplorer(code, 'list.jff', jflap('<initial/>'));
  await expect.poll(code.text).toMatch(/\/\/ @caption Waiting\n {2}states p[^]*p -> q on 0, 1/);
  await expect.poll(() => preview.edges()).toEqual(['From p to q on 0, 1']);
  await code.notification('"0,1"').getByRole('button', { name: 'Read as JFLAP Does' }).click();
  await expect.poll(code.text).toContain('on ","');
});

test('a file with no start state imports, and shows no-start', async ({ code }) => {
  await importFromExplorer(code, 'nostart.jff', jflap(''));
  await expect.poll(code.problems).toContain('untitled no-start');
});

test('a pushdown automaton is refused by name', async ({ code }) => {
  await importFromExplorer(code, 'stack.jff', '<structure><type>pda</type></structure>');
  expect(await code.notification('stack.jff').innerText()).toContain('It holds a pushdown automaton');
});

test('a table is pasted as an automaton, and exported to JFLAP', async ({ code }) => {
  await code.open('claims.fsa', CLAIMS);
  await code.goTo(4, 1);
  await code.page.evaluate(() => navigator.clipboard.writeText('\ta\tb\n→p\tq\tp\n*q\tq\tp'));
  await code.command('FSA: Paste Table or Picture as Automaton');
  await expect.poll(code.text).toContain('dfa M over {a, b} {\n  start p\n  accept q\n  p -> q on a');
  await code.goTo(5, 3);
  await code.command('FSA: Export…');
  await code.choose('JFLAP');
  expect(await code.acceptSaveDialog()).toBe(code.pathOf('M.jff'));
  expect(String(code.read('M.jff'))).toContain('<transition><from>0</from><to>1</to><read>a</read></transition>');
});

const picture = (label) => String.raw`\begin{tikzpicture}
  \node[state, initial, accepting] (p) {$p_${label}$};
  \path (p) edge[loop above] node {${label}} (p);
\end{tikzpicture}
`;

// An extension can take part in a paste from VS Code 1.97 on.
test.skipIf(process.env.FSA_OLDEST_VSCODE)(
  'Ctrl+V turns a picture or a table into a declaration, and asks which of several',
  async ({ code }) => {
    async function paste(text) {
      await code.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await code.page.keyboard.press('Control+v');
    }
    await code.open('claims.fsa', CLAIMS);
    await code.squiggles().waitFor();
    await paste(picture('a') + picture('b'));
    await code.choose('Picture 2');
    await expect.poll(code.text).toMatch(/^dfa M over \{b\} \{\n {2}start pb\n/);
    await paste('\ta\n→*p\tp');
    await expect.poll(code.text).toContain('}\ndfa M2 over {a} {');
  },
);

test('assertions are tests, with their counterexamples', async ({ code }) => {
  const rows = code.page.locator('.test-explorer .monaco-list-row');
  await code.open('claims.fsa', CLAIMS);
  await code.squiggles().waitFor();
  await code.command('Testing: Focus on Test Explorer View');
  await expect.poll(() => rows.count()).toBe(1);
  await code.command('Test: Run All Tests');
  await rows.filter({ hasText: 'claims.fsa' }).click();
  await code.page.keyboard.press('ArrowRight');
  const described = () =>
    rows.evaluateAll((items) =>
      items.map((item) => `${item.getAttribute('aria-label')} ${item.textContent}`).join('\n'),
    );
  await expect.poll(described).toMatch(/\(Failed\).* R == \/a\*\/"" is in \/a\*\/ but not in R/);
  expect(await described()).toContain('R accepts "a" (Passed)');
  await code.goTo(1, 13);
  await code.page.keyboard.type('a');
  await expect.poll(described).toContain('claims.fsa (Failed), outdated result');
});

test('a class is graded from its zip, and the gradebook is saved from the report', async ({ code }) => {
  code.write('class.zip', await zipped({ 'first/q.jff': jflap('<initial/>'), 'second/q.fsa': 'regex Q = /[01]/' }));
  await code.open('hw.fsa', 'question Q over {0, 1}\nassert Q == /0|1/ worth 2\n');
  await code.codeLens('Grade submissions').click();
  await code.choose('A zip');
  await code.choose('class.zip');
  const totals = () => code.webview.locator('td.total').allTextContents();
  await expect.poll(totals).toEqual(['0', '2']);
  await code.webview.getByRole('link', { name: 'as lists' }).click();
  await expect.poll(() => totals().catch(() => [])).toEqual(['2', '2']);
  await code.webview.getByRole('link', { name: 'Save gradebook' }).click();
  await code.acceptSaveDialog();
  expect(String(code.read('hw-grades.csv'))).toContain('first,,2,2,');
});

test("a download's layout and code page are chosen when its names do not tell", async ({ code }) => {
  code.write('class.zip', await legacyZip({ '\x8b\xa8_1_assignsubmission_file_q1.jff': A, 'kim_2_9_q1.jff': A }));
  await code.open('hw.fsa', ONE);
  await code.codeLens('Grade submissions').click();
  await code.choose('A zip');
  await code.choose('class.zip');
  await code.page.getByRole('button', { name: 'Read another way' }).click();
  await code.choose('Moodle');
  await code.webview.getByRole('link', { name: 'Read another way' }).click();
  await code.choose('Cyrillic');
  const page = () =>
    code.webview
      .locator('body')
      .innerText()
      .catch(() => '');
  await expect.poll(page).toMatch(/Read as a download from Moodle[^]*Ли/);
});

test("VS Code's own groups still lock", async ({ code }) => {
  const locking = await code.inHost(({ workspace }) =>
    workspace.getConfiguration().get('workbench.editor.autoLockGroups'),
  );
  expect(locking).toMatchObject({ terminalEditor: true });
});

test('File > New File offers an automaton', async ({ code, preview }) => {
  await code.command('Create: New File...');
  await code.choose('New Automaton');
  await expect.poll(() => preview.text('.hint')).toContain('Double-click here to add a state');
});

test('the walkthrough can be followed in order, to the manual, whose picture and links work', async ({
  code,
  preview,
}) => {
  const { page } = code;
  async function press(title, button) {
    const step = page.locator('.getting-started-step', { hasText: title });
    await step.getByText(title).click();
    await step.getByRole('button', { name: button, exact: true }).click();
  }
  async function follow(title, button) {
    await page.locator('.tab:not(.active)', { hasText: 'Welcome' }).click();
    await press(title, button);
  }
  await code.command('Welcome: Open Walkthrough...');
  await code.choose('Get Started with Finite Automata');
  await press('Draw or write', 'New Automaton');
  await preview.button('Tidy').waitFor();
  await follow('See it run', 'Open Preview');
  await expect.poll(code.text).toMatch(/^dfa /);
  await follow('Say what it should do', 'Open an Example');
  await expect.poll(code.text).toContain('assert EndsInAb accepts');
  await expect.poll(preview.title).toBe('EndsInAb');
  await follow('Convert, import and export', 'Open an Example');
  await expect.poll(preview.title).toBe('SecondLast');
  await follow('Look it up', 'Open Manual');
  const manual = page
    .frameLocator('iframe.webview.ready[src*=markdown-language-features]:visible')
    .frameLocator('#active-frame');
  await expect.poll(() => manual.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await manual.getByRole('link', { name: 'Language' }).click();
  await manual.getByRole('heading', { name: 'The .fsa language' }).waitFor();
  await manual.locator('.fsa-figure .state').first().waitFor();
});

test("the extension's page has no picture or link to break, and names the way to the manual", async ({ code }) => {
  await code.execute('extension.open', 'fsa.fsa');
  await code.webview.getByText('FSA: Open Manual').waitFor();
  expect(await code.webview.locator('img, a[href]:not([href^="#"])').count()).toBe(0);
});
