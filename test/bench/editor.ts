import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseSource } from '../../src/syntax/services';
import { launch } from '../e2e/support/launch';
import { connect } from '../support/lsp-client';
import { nthFromEnd } from '../support/product';
import { agree, fsa, median, medianProcess, printTable, printTarget, timed, timedAsync, times } from './measure';

/** A DFA with this many lines of one transition each. `edit` changes an accepting state. */
function ring(transitions, edit = 0) {
  const size = transitions / 2;
  const lines = times(
    size,
    (_, state) => `  q${state} -> q${(state + 1) % size} on a\n  q${state} -> q${(state * 7 + 3) % size} on b\n`,
  );
  return `dfa Ring over {a, b} {\n  start q0\n  accept q${(edit % (size - 1)) + 1}\n${lines.join('')}}\n`;
}

async function withServer(use, flags = []) {
  const server = spawn(process.execPath, [...flags, 'dist/fsa.js', 'lsp', '--stdio']);
  try {
    return await use(await connect(server.stdout, server.stdin), server);
  } finally {
    server.kill();
  }
}

function edit(client, file, text) {
  const published = client.next(
    (method, params) => method === 'textDocument/publishDiagnostics' && params.uri === file.uri,
  );
  file.change(text);
  return published;
}

export async function diagnostics() {
  const rows = [];
  for (const [transitions, edits] of [
    [100, 41],
    [3000, 31],
    [30_000, 7],
  ]) {
    const delays = [];
    const parses = [];
    await withServer(async (client) => {
      const file = client.open(ring(transitions));
      await file.settled();
      // In turns, so that a busy spell of the machine falls on both.
      for (const text of times(edits, (_, index) => ring(transitions, index + 1))) {
        delays.push(await timedAsync(() => edit(client, file, text)));
        await setTimeout(100);
        parses.push(timed(() => parseSource(text)).ms);
        await setTimeout(100);
      }
    });
    const parse = median(parses);
    rows.push([transitions, median(delays), parse, median(delays) / parse]);
  }
  printTable(
    'Edit to diagnostics over LSP (median ms)',
    ['Transitions', 'Edit to diagnostics', 'Parse alone', 'Ratio'],
    rows,
  );
  printTarget('100 transitions (ms)', rows[0][1], 30);
  for (const row of rows.slice(1)) printTarget(`${row[0]} transitions over the parse`, row[3], 1.5);
  printTarget('ten times the size costs', rows[2][1] / rows[1][1], 14);
}

export function hover() {
  return withServer(async (client) => {
    const file = client.open(nthFromEnd(20).replace('start q0', 'start ‸q0'));
    await file.request('hover');
    let isRunning = true;
    file.change(`${file.text}assert minimize(N) has 1 state`);
    void client.next((_, params) => params.diagnostics?.length > 0).then(() => (isRunning = false));
    const delays = [];
    while (isRunning) delays.push(await timedAsync(() => file.request('hover')));
    agree('the minimal size', /[\d,]+/.exec(file.diagnostics[0].message)[0], '1,048,576');
    printTable(
      'Hover while a million states are minimized (ms)',
      ['Hovers', 'Median', 'Slowest'],
      [[String(delays.length), median(delays), Math.max(...delays)]],
    );
    printTarget('slowest (ms)', Math.max(...delays), 150);
  });
}

const HEAP_PROBE = `process.on('SIGUSR2', () => {
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.stderr.write(String(heapUsed + arrayBuffers));
});`;

export function memory(folder) {
  const probe = path.join(folder, 'heap-probe.cjs');
  fs.writeFileSync(probe, HEAP_PROBE);
  return withServer(
    async (client, server) => {
      const textAt = (index) =>
        `${ring(100, index)}let L = minimize(Ring . "${'ab'.repeat(index % 9)}") // ${index}\nassert L != /a{${index % 50}}b${index}/`;
      const file = client.open(textAt(0));
      const megabytes = [];
      for (let index = 1; index <= 1200; index++) {
        await edit(client, file, textAt(index));
        await file.query('view', { subject: { target: { name: 'Ring' }, conversion: 'minimize' } });
        if (index % 500 !== 200) continue;
        server.kill('SIGUSR2');
        megabytes.push(
          await new Promise((resolve) => server.stderr.once('data', (bytes) => resolve(Number(bytes) / 2 ** 20))),
        );
      }
      printTable(
        "The server's live memory over a thousand edits (MB)",
        ['After 200', 'After 700', 'After 1,200'],
        [megabytes.map((value) => value.toFixed(1))],
      );
    },
    ['--expose-gc', '--require', probe],
  );
}

export function startup() {
  const ours = fsa(21, 'check', 'examples/tour.fsa');
  const node = medianProcess(21, process.execPath, ['-e', '0']);
  printTable(
    'fsa check of a small file (ms)',
    ['fsa check', 'node -e 0', 'Ratio'],
    [[ours.ms, node.ms, ours.ms / node.ms]],
  );
  printTarget('over node -e 0', ours.ms / node.ms, 6);
}

/** From the key press in the editor to the frame after the new arrow appears. Every edit needs a new layout. */
export async function preview() {
  const lines = times(
    15,
    (_, state) => `  q${state} -> q${(state + 1) % 15} on a; q${state} -> q${state - (state % 4)} on b\n`,
  );
  const text = `nfa M {\n  start q0\n  accept q14\n${lines.join('')}  q0 -> q2 on c\n}\n`;
  const code = await launch({ settings: { 'editor.quickSuggestions': false } });
  try {
    await code.open('a.fsa', text);
    await code.codeLens('Preview').click();
    await code.webview.locator('.state').first().waitFor();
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
    printTable(
      'Edit to redrawn preview, 15 states, in the browser workbench (ms)',
      ['Edits', 'Median', 'Slowest'],
      [[String(delays.length), median(delays), Math.max(...delays)]],
    );
    printTarget('median (ms)', median(delays), 150);
  } finally {
    await code.close();
  }
}
