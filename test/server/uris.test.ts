import { expect, test } from 'vitest';
import { startClient } from '../support/lsp-client';

const TEXT = 'dfa ‸M { start p; accept p; p -> p on a; p -> q on a }\nlet L = Mm';
const LITERALS = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };
const CAPABILITIES = {
  workspace: { applyEdit: true },
  textDocument: { publishDiagnostics: { relatedInformation: true }, codeAction: LITERALS },
};
const urisIn = (message) => [...new Set(JSON.stringify(message).match(/(?<=")(?:file|untitled):[^"]*/gi))];

test.each([
  'file:///C:/Users/a.fsa',
  'file:///home/übung(1)+@,.fsa',
  'file:///home/%c3%bc%7e.fsa',
  'file:/home/a.fsa',
  'file://HOST/share/a.fsa',
])('%s comes back as it is spelled', async (uri) => {
  const client = await startClient({ capabilities: CAPABILITIES });
  const published = [];
  client.listeners.add((_, params) => published.push(params));
  const file = client.open(TEXT, uri);
  const range = { start: { line: 0, character: 0 }, end: { line: 2, character: 0 } };
  const answers = {
    definition: await file.request('definition'),
    references: await file.request('references'),
    symbols: await file.request('documentSymbol'),
    lenses: await file.request('codeLens'),
    rename: await file.request('rename', { newName: 'N' }),
    actions: await file.request('codeAction', { range, context: { diagnostics: [] } }),
    related: file.diagnostics.map(({ relatedInformation }) => relatedInformation),
  };
  for (const [name, answer] of Object.entries(answers)) expect(urisIn(answer), name).toEqual([uri]);

  await client.connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
  expect(await file.request('hover')).toBeNull();
  expect(file.diagnostics).toEqual([]);
  expect(urisIn(published)).toEqual([uri]);
});

test('a file that is opened again takes its new spelling', async () => {
  const client = await startClient();
  const { uri } = await client.open(TEXT, 'file:///C:/a.fsa').settled();
  void client.connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
  const again = await client.open(TEXT, 'file:///c:/a.fsa').settled();
  expect(urisIn(again.diagnostics)).toEqual(['file:///c:/a.fsa']);
});
