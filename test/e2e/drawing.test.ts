import { expect } from 'vitest';
import { problemsOf } from '../support/product';
import { drawEvenAndPair, EVEN_AND_PAIR } from './support/even-and-pair';
import { workbenchTest } from './support/workbench-test';

const test = workbenchTest();

const PLACED = `dfa M over {a, b} {
  start p
  accept r
  // The way on.
  p -> q on a
  q -> r on b
  layout p (0, 0), q (1, 0), r (2, 0)
}
`;

async function expectTheExercise(code) {
  await expect.poll(code.text).toBe(EVEN_AND_PAIR);
  expect(problemsOf(`${await code.text()}assert M == /1*(01*01*)*/ & /[01]*11[01]*/`)).toEqual([]);
}

test('the exercise is drawn with the mouse alone', async ({ code, preview, canvas }) => {
  await code.command('FSA: New Automaton');
  await preview.root.getByText('Double-click here to add a state').waitFor();
  await drawEvenAndPair(canvas);
  await expectTheExercise(code);
});

test('the exercise is drawn with the keyboard alone', async ({ code, preview }) => {
  const press = async (keys) => {
    for (const key of keys.split(' ')) await code.page.keyboard.press(key);
  };
  await code.command('FSA: New Automaton');
  await preview.root.getByText('Double-click here').waitFor();
  await press('Control+2');
  await preview.root.getByText(', or press N', { exact: true }).waitFor();
  await preview.root.locator('.diagram:focus').waitFor();

  await press('n n n a');
  await press(`ArrowLeft ArrowLeft n ${'Shift+ArrowDown '.repeat(4)}${'Shift+ArrowLeft '.repeat(12)}n n`);
  await press('ArrowUp ArrowLeft ArrowLeft');
  await press('m ArrowRight Enter 1 Enter m ArrowDown Enter 0 Enter ArrowRight');
  await press('m ArrowRight Enter 1 Enter m ArrowDown ArrowLeft Enter 0 Enter ArrowRight');
  await press('m Enter 1 Enter m ArrowDown Enter 0 Enter ArrowDown ArrowLeft ArrowLeft');
  await press('m ArrowRight Enter 1 Enter m ArrowUp Enter 0 Enter ArrowRight');
  await press('m ArrowRight Enter 1 Enter m ArrowUp ArrowLeft Enter 0 Enter ArrowRight');
  await press('m Enter 1 Enter m ArrowUp Enter 0 Enter');
  await expectTheExercise(code);
});

test('an automaton gets its alphabet, name and labels without the text', async ({ code, preview, canvas }) => {
  const { keyboard } = code.page;
  await code.command('FSA: New Automaton');
  await canvas.doubleClick(await canvas.spot(0.3, 0.5));
  await canvas.connect('q0', 'q0');
  await keyboard.type('b\n');
  await preview.press('Use b instead of 1');
  await expect.poll(code.text).toContain('over {0, b}');

  await preview.root.getByTitle('Change the alphabet').click();
  await keyboard.type('a, b');
  await preview.root.getByLabel('Name', { exact: true }).fill('Q1');
  await keyboard.press('Enter');
  await expect.poll(preview.title).toBe('Q1');

  await canvas.click(await canvas.label('q0', 'q0'));
  await canvas.takeOffer('a');
  await preview.press('Done');
  await expect.poll(code.text).toBe('dfa Q1 over {a, b} {\n  start q0\n  q0 -> q0 on a\n  layout q0 (0, 0)\n}\n');
});

test('each gesture is one small edit, and one undo step', async ({ code, preview, canvas }) => {
  const { keyboard } = code.page;
  async function expectEdit(before, after) {
    await expect.poll(code.text).toBe(PLACED.replaceAll(before, after));
    await keyboard.press('Control+z');
    await expect.poll(code.text).toBe(PLACED);
    // The next gesture aims at the picture, which must be that of the restored text.
    const version = await code.inHost(({ window }) => window.visibleTextEditors[0].document.version);
    await preview.root.locator(`.scene[data-version="${version}"]`).waitFor();
    await preview.root.locator('.diagram:focus').waitFor();
  }
  await preview.open(PLACED);

  await canvas.drag(await canvas.state('q'), await canvas.unitsFrom('q', 0.04, -0.52));
  await expectEdit('q (1, 0)', 'q (1, -0.5)');

  await canvas.drag(await canvas.head('q', 'r'), await canvas.state('p'));
  await expectEdit('q -> r', 'q -> p');

  await canvas.click(await canvas.label('p', 'q'));
  await keyboard.type('a, b\n');
  await expectEdit('on a', 'on a, b');

  await canvas.click(await canvas.state('q'));
  await keyboard.press('F2');
  await keyboard.type('seen\n');
  await expectEdit(/\bq\b/g, 'seen');

  await canvas.menu(await canvas.state('q'), 'Make the start');
  await expectEdit('start p', 'start q');

  await canvas.click(await canvas.state('p'));
  await keyboard.press('e');
  await keyboard.press('Shift+ArrowUp');
  await expectEdit('(2, 0)\n', '(2, 0)\n  bend p -> q by 15\n');

  await preview.press('Tidy');
  await expectEdit(/ {2}layout.*\n/g, '');
});

test('no key is lost around an undo, however fast it comes', async ({ code, preview, canvas }) => {
  await preview.open(PLACED);
  await canvas.click(await canvas.state('p'));
  const keys = ['n', 'n', 'n', 'n', 'n', ...Array(5).fill('Control+z'), 'Control+y', 'n', 'm', 'Enter', 'b', 'Enter'];
  for (const key of keys) await code.page.keyboard.press(key);
  const grown = PLACED.replace('r (2, 0)', 'r (2, 0), s (3, 0), t (0, 1)');
  await expect.poll(code.text).toBe(grown.replace('  layout', '  t -> t on b\n  layout'));
});

test('a double click on Insert inserts once, and Ctrl+Z takes the result out again', async ({ code, preview }) => {
  const text = 'nfa M { start p; accept q; p -> p, q on a }\n';
  await preview.open(text);
  await preview.press('Determinize');
  await preview.button('Insert').dblclick();
  await preview.root.getByText('In the file as').waitFor();
  expect(await preview.text('.toast')).not.toMatch(/left alone|Copied/);
  await code.page.keyboard.press('Control+z');
  await expect.poll(code.text).toBe(text);
});

test('a table that is pasted replaces the empty automaton', async ({ code, preview, canvas }) => {
  const { page } = code;
  await page.evaluate(() => navigator.clipboard.writeText('\ta\tb\n→p\tq\tp\n*q\tq\tp'));
  await code.command('FSA: New Automaton');
  await canvas.click(await canvas.spot(0.5, 0.2));
  await page.keyboard.press('Control+v');
  await expect.poll(preview.states).toEqual(['p', 'q']);
  const pasted = await code.text();
  expect(pasted).toMatch(/^dfa M over \{a, b\} \{[^{]*$/);

  // An extension can take part in the editor's paste from VS Code 1.97 on.
  if (process.env.FSA_OLDEST_VSCODE) return;
  await page.keyboard.press('Control+z');
  await expect.poll(preview.states).toEqual([]);
  await code.goTo(1, 20);
  await page.keyboard.press('Control+v');
  await expect.poll(preview.states).toEqual(['p', 'q']);
  expect(await code.text()).toBe(pasted);
});

test('a mistake shows in the picture, with its fix on the menu', async ({ code, preview, canvas }) => {
  await preview.open(PLACED);
  await expect.poll(() => preview.text('.state .caption')).toBe('needs b | needs a | needs a, b');

  await canvas.connect('p', 'r');
  await code.page.keyboard.type('z\n');
  await expect.poll(() => preview.text('.field [role=alert]')).toContain('not in the alphabet');
  await code.page.keyboard.type('a\n');
  await expect.poll(() => preview.edges(0, '.clash')).toEqual(['From p to q on a', 'From p to r on a']);

  await canvas.menu(await canvas.state('p'), 'Make it an nfa');
  await expect.poll(code.text).toMatch(/^nfa M/);
  await expect.poll(() => preview.edges(0, '.clash')).toEqual([]);
});

test('while the text is broken, the canvas says why it cannot be drawn on', async ({ code, preview, canvas }) => {
  await preview.open(PLACED);
  await code.goTo(6, 14);
  await code.page.keyboard.insertText('; r ->');
  await preview.root.locator('.banner').waitFor();
  const broken = await code.text();
  await canvas.doubleClick(await canvas.state('q'));
  await expect.poll(() => preview.text('.toast')).toContain('Mend the text');
  expect(await code.text()).toBe(broken);
});

test('a finger adds a state and drags a move', async ({ code, preview, canvas }) => {
  await preview.open(PLACED);
  const touch = await code.page.context().newCDPSession(code.page);
  async function stroke(timestamp, first, ...rest) {
    const send = (type, ...points) =>
      touch.send('Input.dispatchTouchEvent', { type, timestamp, touchPoints: points.map(({ x, y }) => ({ x, y })) });
    await send('touchStart', first);
    for (const point of rest) await send('touchMove', point);
    await send('touchEnd');
  }
  const now = Date.now() / 1000;
  const below = await canvas.unitsFrom('q', 0, 1);
  await stroke(now, below);
  await stroke(now + 0.1, below);
  await expect.poll(code.text).toContain('s (1, 1)');

  const q = await canvas.state('q');
  await stroke(now + 2, { x: q.x, y: q.y + q.radius }, { x: q.x, y: q.y + 2 * q.radius }, below);
  await canvas.takeOffer('a');
  await expect.poll(code.text).toContain('q -> s on a');
});

test('a derived automaton offers to become a declaration', async ({ code, preview }) => {
  await preview.open('regex R = /ab/\n');
  await preview.press('Insert a copy to draw on');
  await expect.poll(code.text).toContain('RAutomaton');
  await expect.poll(preview.title).toBe('RAutomaton');
  await preview.button('Tidy').waitFor();
});

const JFLAP = `<structure><type>fa</type>
  <state id="0" name="low"><x>100</x><y>300</y><initial/></state>
  <state id="1" name="high"><x>100</x><y>100</y><final/></state>
  <transition><from>0</from><to>1</to><read>a</read></transition></structure>`;

async function openFromExplorer(code, name, content) {
  code.write(name, content);
  await code.reveal(name);
  await code.page.locator('.explorer-folders-view .monaco-list-row', { hasText: name }).dblclick();
}

test('a JFLAP file opens as its author placed it, runs, and is saved as .fsa beside it', async ({
  code,
  preview,
  canvas,
}) => {
  await openFromExplorer(code, 'lift.jff', JFLAP);
  const low = await canvas.state('low');
  const high = await canvas.state('high');
  expect(high.x).toBeCloseTo(low.x);
  expect(high.y).toBeLessThan(low.y);

  await preview.tab('Run');
  await preview.root.getByLabel('Word', { exact: true }).fill('a');
  await expect.poll(() => preview.text('.verdict')).toBe('Accepted');

  await preview.press('Save as .fsa');
  await expect.poll(code.text).toMatch(/layout low \(0, 1\), high \(0, 0\)/);
  expect(String(code.read('lift.fsa'))).toBe(await code.text());
  expect(String(code.read('lift.jff'))).toBe(JFLAP);
});

test('a JFLAP file of another kind says so, and opens as text', async ({ code, preview }) => {
  await openFromExplorer(code, 'stack.jff', '<structure><type>pda</type></structure>');
  await expect.poll(() => preview.text('.welcome p')).toContain('a pushdown automaton');
  await preview.press('Open as text');
  await expect.poll(code.text).toContain('<type>pda</type>');
});
