import { expect, test } from 'vitest';
import { createMessageConnection, ErrorCodes } from 'vscode-languageserver/node';
import { startClient, startStreams } from '../support/lsp-client';

const INITIALIZE = { processId: null, rootUri: null, capabilities: {} };
const uri = 'file:///test/early.fsa';
const outline = (connection) => connection.sendRequest('textDocument/documentSymbol', { textDocument: { uri } });

test('before initialize, a request gets an error and a notification is dropped', async () => {
  const { input, output } = await startStreams();
  const connection = createMessageConnection(input, output);
  connection.listen();
  const textDocument = { uri, languageId: 'fsa', version: 1, text: 'let L = "a"' };
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  await expect(outline(connection)).rejects.toMatchObject({ code: ErrorCodes.ServerNotInitialized });

  await connection.sendRequest('initialize', INITIALIZE);
  await connection.sendNotification('initialized', {});
  expect(await outline(connection)).toBeNull();
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  expect(await outline(connection)).toMatchObject([{ name: 'L' }]);
});

test('a second initialize gets an error, and so does every request after shutdown', async () => {
  const { connection } = await startClient();
  const invalid = { code: ErrorCodes.InvalidRequest };
  await expect(connection.sendRequest('initialize', INITIALIZE)).rejects.toMatchObject(invalid);
  await connection.sendRequest('shutdown');
  await expect(outline(connection)).rejects.toMatchObject(invalid);
  await expect(connection.sendRequest('fsa/assertions', { text: '', run: true })).rejects.toMatchObject(invalid);
  await expect(connection.sendRequest('shutdown')).rejects.toMatchObject(invalid);
});
