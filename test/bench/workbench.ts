// What a person waits for in the browser workbench.

import path from 'node:path';
import { canvasOf } from '../e2e/support/canvas-page';
import { launch } from '../e2e/support/launch';
import { previewOf } from '../e2e/support/preview-page';
import { openWithBareWebview } from './bare-webview';
import { builds } from './baseline';
import { median, printTable, printTarget, times } from './measure';

async function withWorkbench(root, use) {
  const code = await launch({ vsix: path.join(root, 'fsa.vsix'), settings: { 'editor.quickSuggestions': false } });
  try {
    // The workbench goes on starting after it takes keys.
    await code.page.waitForTimeout(8000);
    return await use(code);
  } finally {
    await code.close();
  }
}

function automaton(size, lastLine) {
  const lines = times(
    size,
    (_, state) => `  q${state} -> q${(state + 1) % size} on a; q${state} -> q${state - (state % 4)} on b\n`,
  );
  return `nfa M {\n  start q0\n  accept q${size - 1}\n${lines.join('')}  ${lastLine}\n}\n`;
}

/** The two builds and the floor under both, each with its way to open a text beside its preview. */
const contenders = () => [
  ...builds().map((build) => ({ ...build, open: (code, text) => previewOf(code).open(text) })),
  { name: 'A bare webview', root: '.', open: openWithBareWebview },
];

/** Measures each in a window of its own, in turns, so that a busy spell of the machine falls on all. */
async function inTurns(rounds, measure) {
  const rows = contenders().map((contender) => ({ ...contender, delays: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const { root, open, delays } of rows) delays.push(await withWorkbench(root, (code) => measure(code, open)));
  }
  return rows.map(({ name, delays }) => [name, median(delays.flat()), Math.max(...delays.flat())]);
}

/** From the key press in the editor to the frame after the new arrow appears. Every edit needs a new layout. */
async function keyPressDelays(code, open) {
  await open(code, automaton(15, 'q0 -> q2 on c'));
  await code.page.evaluate(() => addEventListener('keydown', () => (globalThis.pressedAt = Date.now()), true));
  const delays = [];
  for (const [from, to] of [0, 3, 6].flatMap((source) => [2, 5, 8, 9].map((target) => [source, target])).slice(1)) {
    await code.goTo(19, 1);
    await code.page.keyboard.press('Shift+End');
    await code.page.keyboard.insertText(`  q${from} -> q${to} on `);
    await code.page.keyboard.press('Escape');
    await code.page.waitForTimeout(1000);
    const drawn = code.webview.locator('body').evaluate(
      (body, label) =>
        new Promise((resolve) => {
          const observer = new MutationObserver(() => {
            if (body.querySelector(`[aria-label="${label}"]`)) requestAnimationFrame(() => resolve(Date.now()));
          });
          observer.observe(body, { subtree: true, childList: true, attributes: true });
        }),
      `From q${from} to q${to} on c`,
    );
    await code.page.waitForTimeout(300);
    await code.page.keyboard.press('c');
    delays.push((await drawn) - (await code.page.evaluate(() => globalThis.pressedAt)));
  }
  return delays;
}

export async function preview() {
  const rows = await inTurns(2, keyPressDelays);
  printTable('Key press to redrawn preview, 15 states (ms)', ['Build', 'Median', 'Slowest'], rows);
  printTarget('median (ms)', rows[0][1], 50);
  printTarget('slowest (ms)', rows[0][2], 150);
}

/** The page notes the time itself, since Playwright's waiting soon looks only every half second. */
async function firstPictureDelay(code, open) {
  await code.page.addInitScript(() => {
    const look = setInterval(() => {
      if (!document.querySelector('.state')) return;
      globalThis.drawnAt = Date.now();
      clearInterval(look);
    }, 10);
  });
  const began = Date.now();
  await open(code, automaton(4, ''));
  await code.page.waitForTimeout(100);
  return (await code.webview.locator('body').evaluate(() => globalThis.drawnAt)) - began;
}

/** In a window where the extension has not started. */
export async function firstPicture() {
  const rows = await inTurns(3, firstPictureDelay);
  printTable('Opening a file to its first picture (ms)', ['Build', 'Median', 'Slowest'], rows);
  printTarget('over the first release', rows[0][1] / rows[1][1], 0.5);
}

/** A frame's script work is the task that handles the pointer's move, with the rendering that it queues. */
export function dragging() {
  const places = times(40, (_, state) => `q${state} (${state % 8}, ${state >> 3})`);
  return withWorkbench('.', async (code) => {
    const preview = previewOf(code);
    await preview.open(automaton(40, `layout ${places.join(', ')}`));
    const { x, y } = await canvasOf(code, preview).state('q18');
    const { mouse } = code.page;
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + 6, y + 6);
    await code.page.waitForTimeout(1000);
    const body = preview.root.locator('body');
    await body.evaluate(() => {
      const seen = { work: [], answers: 0 };
      let began;
      globalThis.seen = seen;
      addEventListener('pointermove', () => (began = performance.now()), true);
      const onChange = () => seen.work.push(performance.now() - began);
      new MutationObserver(onChange).observe(document.querySelector('.scene'), { subtree: true, attributes: true });
      addEventListener('message', ({ data }) => (seen.answers += Number(data.type === 'answer')));
    });
    for (let step = 1; step <= 80; step++) {
      await mouse.move(x + 6 + 3 * step, y + 50 * Math.sin(step / 8));
      await code.page.waitForTimeout(30);
    }
    const { work, answers } = await body.evaluate(() => globalThis.seen);
    printTable(
      'Dragging a state among 40',
      ['Frames', 'Median ms', 'Slowest ms', 'Answers from the server'],
      [[String(work.length), median(work), Math.max(...work), String(answers)]],
    );
    printTarget('median (ms)', median(work), 8);
    printTarget('round trips', answers, 0);
  });
}
