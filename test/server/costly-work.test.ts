import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { startClient } from '../support/lsp-client';
import { nthFromEnd } from '../support/product';

const ENDLESS = `${nthFromEnd(40)}assert minimize(N) has 1 state\n`;
const codes = (file) => file.diagnostics.map(({ code }) => code);
const configure = (client, fsa) =>
  client.connection.sendNotification('workspace/didChangeConfiguration', { settings: { fsa } });

test('a costly check blocks neither requests nor the checks after it, and the next edit drops it', async () => {
  const client = await startClient();
  const file = client.open(`${ENDLESS.replace('start q0', 'start ‸q0')}assert N accepts "0"`);
  await client.next((_, params) => params.diagnostics?.some(({ code }) => code === 'assertion-failed'));
  expect((await file.request('hover')).contents.value).toContain('start state');
  expect(codes(file)).toEqual(['assertion-failed']);
  file.change('assert "a" is empty\nassert "b" is empty');
  await file.settled();
  expect(codes(file)).toEqual(['assertion-failed', 'assertion-failed']);
});

test('the budget follows the setting, and running out is too-large', async () => {
  const client = await startClient();
  const file = client.open(`${nthFromEnd(8)}assert minimize(N) has 256 states`);
  expect(codes(await file.settled())).toEqual([]);
  const reported = client.next((_, params) => params.diagnostics?.length > 0);
  await configure(client, { maxStates: 100 });
  expect((await reported).diagnostics).toMatchObject([
    { code: 'too-large', severity: 1, message: expect.stringContaining('more than 100 states') },
  ]);
});

test('long work shows progress, which ends when the text changes', async () => {
  const client = await startClient();
  await configure(client, { maxStates: 100_000_000 });
  const awaited = new Map();
  const told = (kind) => new Promise((resolve) => awaited.set(kind, resolve));
  client.connection.onUnhandledProgress(({ value }) => awaited.get(value.kind)?.(value));
  const file = client.open(ENDLESS);
  expect((await told('begin')).message).toMatch(/^Checking assert minimize\(N\) has 1 state \([\d,]+ states\)/);
  file.change('');
  await told('end');
});

test('an edit during a conversion keeps its result out of the file', async () => {
  const client = await startClient();
  const file = client.open(nthFromEnd(40).replace('nfa', '‸nfa'));
  const action = (await file.actions()).find(({ title }) => title === 'Determinize N');
  const resolving = client.connection.sendRequest('codeAction/resolve', action);
  const inserting = file.query('applyResult', {
    subject: { target: { name: 'N' }, conversion: 'minimize' },
    how: 'replace',
  });
  await file.request('documentSymbol');
  file.change(`// edited\n${file.text}`);
  await expect(resolving).rejects.toMatchObject({ code: -32801 });
  expect((await inserting).refusal).toContain('left alone');
  await expect(client.connection.sendRequest('codeAction/resolve', action)).rejects.toMatchObject({ code: -32801 });
  expect(file.text).toBe(`// edited\n${nthFromEnd(40)}`);
});

test('a result too large to edit is refused with a message', async () => {
  const client = await startClient();
  const file = client.open(nthFromEnd(17).replace('nfa', '‸nfa'));
  const resolved = await client.connection.sendRequest(
    'codeAction/resolve',
    (await file.actions()).find(({ title }) => title === 'Minimize N'),
  );
  expect(resolved.edit).toBeUndefined();
  expect(client.notifications.at(-1).params.message).toEqual(expect.stringContaining('131,072 states'));
});

test.each(['untitled:Untitled-1', 'file:///C:/Users/Ada%20L/a.fsa', 'vscode-vfs://github/o/r/notes.txt'])(
  '%s is served, in UTF-16 columns, and cleared when it closes',
  async (uri) => {
    const client = await startClient();
    const published = () => client.next((method) => method === 'textDocument/publishDiagnostics');
    const first = published();
    const file = client.open('let L = "😀" | ‸Nope\rlet Nop = L', uri);
    expect((await first).diagnostics[0].range).toEqual({
      start: { line: 0, character: 15 },
      end: { line: 0, character: 19 },
    });
    expect(await file.apply('Change to Nop')).toBe('let L = "😀" | Nop\rlet Nop = L');
    const last = published();
    await client.connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
    expect((await last).diagnostics).toEqual([]);
    expect(await file.request('hover')).toBeNull();
  },
);

test('files that open in quick succession all get their diagnostics', async () => {
  const client = await startClient();
  const files = [];
  for (let index = 0; index < 24; index++) {
    files.push(client.open('let L = Typo'));
    for (let turn = 0; turn < index % 12; turn++) await setImmediate();
  }
  for (const file of files) expect(codes(await file.settled())).toEqual(['unknown-name']);
});
