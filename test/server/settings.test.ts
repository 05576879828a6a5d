import { expect, test, vi } from 'vitest';
import { startClient } from '../support/lsp-client';
import { nthFromEnd } from '../support/product';

const TEXT = `${nthFromEnd(8)}assert minimize(N) has 256 states`;
const PULLS = { workspace: { configuration: true } };
const REGISTERS = { workspace: { configuration: true, didChangeConfiguration: { dynamicRegistration: true } } };

const announce = (client, settings) =>
  client.connection.sendNotification('workspace/didChangeConfiguration', { settings });
const decline = () => Promise.reject(new Error('Declined.'));

/** The limit that the file ran into, once every message that is under way has had its effect. */
async function limitOn(file) {
  for (let roundTrip = 0; roundTrip < 3; roundTrip++) await file.settled();
  return file.diagnostics[0]?.message.match(/more than (\d+) states/)[1];
}

test.each([
  [PULLS, []],
  [REGISTERS, ['workspace/didChangeConfiguration']],
])('a client that offers %j is asked to register %j', async (capabilities, expected) => {
  const methods = [];
  const register = ({ registrations }) => {
    for (const { method } of registrations) methods.push(method);
  };
  const client = await startClient({ capabilities, answers: { 'client/registerCapability': register } });
  await limitOn(client.open(TEXT));
  expect(methods).toEqual(expected);
});

test.each([null, {}, { fsa: { maxStates: 7 } }])('settings are pulled again after a change to %j', async (settings) => {
  let maxStates = 100;
  const client = await startClient({
    capabilities: PULLS,
    answers: { 'workspace/configuration': () => [{ maxStates }] },
  });
  const file = client.open(TEXT);
  expect(await limitOn(file)).toBe('100');
  maxStates = 50;
  await announce(client, settings);
  expect(await limitOn(file)).toBe('50');
});

test('a late answer does not undo a newer one', async () => {
  const waiting = [];
  const answerLater = () => new Promise((resolve) => waiting.push(resolve));
  const client = await startClient({ capabilities: PULLS, answers: { 'workspace/configuration': answerLater } });
  const file = client.open(TEXT);
  await announce(client, null);
  await limitOn(file);
  waiting[1]([{ maxStates: 50 }]);
  expect(await limitOn(file)).toBe('50');
  waiting[0]([{ maxStates: 100 }]);
  expect(await limitOn(file)).toBe('50');
});

test('a client that only pushes is never asked, and its settings last until it pushes others', async () => {
  const pull = vi.fn();
  const client = await startClient({ capabilities: {}, answers: { 'workspace/configuration': pull } });
  const file = client.open(TEXT);
  await announce(client, { fsa: { maxStates: 50 } });
  await announce(client, null);
  expect(await limitOn(file)).toBe('50');
  await announce(client, { fsa: { maxStates: 'many' } });
  expect(await limitOn(file)).toBeUndefined();
  expect(pull).not.toHaveBeenCalled();
});

test('pushed settings count when the client declines to register and to be asked', async () => {
  const answers = { 'client/registerCapability': decline, 'workspace/configuration': decline };
  const client = await startClient({ capabilities: REGISTERS, answers });
  const file = client.open(TEXT);
  await announce(client, { fsa: { maxStates: 50 } });
  expect(await limitOn(file)).toBe('50');
});

test('hints are refreshed when a setting changes a verdict at once', async () => {
  const refresh = vi.fn();
  const capabilities = { workspace: { inlayHint: { refreshSupport: true } } };
  const client = await startClient({ capabilities, answers: { 'workspace/inlayHint/refresh': refresh } });
  const file = client.open('regex R = /a{9}/\nassert R is finite');
  await limitOn(file);
  refresh.mockClear();
  await announce(client, { fsa: { maxStates: 5 } });
  expect(await limitOn(file)).toBe('5');
  expect(refresh).toHaveBeenCalled();
});
