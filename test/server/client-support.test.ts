import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { escapeMarkdown, markdownCode } from '../../src/formats/markdown-text';
import { plainText } from '../../src/server/features/plain-text';
import { startClient } from '../support/lsp-client';

const NFA = 'nfa ‸M over {a} {\n  start p\n  accept q\n  p -> p, q on a\n}\n';
const LITERALS = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };
const clientWith = (capabilities) => startClient({ capabilities, hasPreview: false });

let full, bare;
beforeAll(async () => {
  full = await startClient();
  bare = await clientWith({});
});

test('the options of rename and of code actions go only to a client that knows them', () => {
  expect(bare.initialized.capabilities).toMatchObject({ renameProvider: true, codeActionProvider: true });
  expect(full.initialized.capabilities).toMatchObject({
    renameProvider: { prepareProvider: true },
    codeActionProvider: { resolveProvider: true },
  });
});

test('a rename names the version that it is for, where the client takes one', async () => {
  const file = full.open('let L = "a"');
  file.change('let L = "b"');
  const edit = await file.request('rename', { position: { line: 0, character: 4 }, newName: 'K' });
  expect(edit).toMatchObject({ documentChanges: [{ textDocument: { uri: file.uri, version: 2 } }] });
  expect(Object.keys(await bare.open(NFA).request('rename', { newName: 'K' }))).toEqual(['changes']);
});

describe('a hover', () => {
  test.each([
    [undefined, 'plaintext'],
    [['plaintext'], 'plaintext'],
    [['plaintext', 'markdown'], 'plaintext'],
    [['markdown', 'plaintext'], 'markdown'],
  ])('for the formats %j is in %s', async (contentFormat, kind) => {
    const client = await clientWith({ textDocument: { hover: { contentFormat } } });
    expect((await client.open(NFA).request('hover')).contents.kind).toBe(kind);
  });

  test('in plain text has no marks but those that the user wrote', async () => {
    const file = bare.open('nfa M {\n  start "**p`"\n  // a_b *c*\n  ‸q -> "**p`" on a\n  accept q\n}');
    expect((await file.request('hover')).contents.value).toMatchInlineSnapshot(`
      "accepting state q of M

      a_b *c*

      - on a → "**p\`"

      Unreachable: it is not a start state, and no other state leads to it.
      Shortest word accepted from it: "" (the empty word)"
    `);
  });

  test('in plain text gives back any text and code', () => {
    const text = fc.string({ unit: fc.constantFrom(...'`*\\_ a#[ε'), minLength: 1 });
    fc.assert(
      fc.property(text, text, text, (prose, first, second) => {
        const markdown = `**${escapeMarkdown(prose)}** ${markdownCode(first)}, ${markdownCode(second)}`;
        expect(plainText(markdown)).toBe(`${prose} ${first}, ${second}`);
      }),
      { numRuns: 2000 },
    );
  });
});

test('the outline is flat, and has the oldest kinds, unless the client offers more', async () => {
  const file = bare.open(NFA);
  const at = (line) => ({
    uri: file.uri,
    range: expect.objectContaining({ start: expect.objectContaining({ line }) }),
  });
  expect(await file.request('documentSymbol')).toEqual([
    { name: 'M', kind: 5, location: at(0) },
    { name: 'p', kind: 14, location: at(1), containerName: 'M' },
    { name: 'q', kind: 14, location: at(2), containerName: 'M' },
  ]);
  expect(await full.open(NFA).request('documentSymbol')).toMatchObject([{ children: [{ kind: 22 }, { kind: 22 }] }]);
});

test('completion has the oldest kinds unless the client lists its own', async () => {
  const kindOfSymbol = async (client) => {
    const { items } = await client.open('nfa M over {a} {\n  p -> p on ‸\n}').request('completion');
    return items.find(({ label }) => label === 'a').kind;
  };
  expect(await kindOfSymbol(bare)).toBe(12);
  expect(await kindOfSymbol(full)).toBe(20);
});

test('parameters are named by their text unless the client takes offsets', async () => {
  const parameters = async (client) =>
    (await client.open('let L = image(‸').request('signatureHelp')).signatures[0].parameters;
  expect(await parameters(bare)).toEqual([{ label: 'h' }, { label: 'A' }]);
  expect(await parameters(full)).toEqual([{ label: [6, 7] }, { label: [9, 10] }]);
});

test.each(['tags', 'relatedInformation'])('diagnostics have %s only for a client that takes that', async (field) => {
  const text = 'dfa M { start p; accept p; p -> p on a; p -> q on a }\nnfa N { start p; accept p; x -> p on a }';
  const hasField = async (client) => (await client.open(text).settled()).diagnostics.some((found) => field in found);
  expect(await hasField(bare)).toBe(false);
  expect(await hasField(full)).toBe(true);
});

describe('code actions', () => {
  const TYPO = 'let Nop = "a"\nlet L = ‸Nope';
  const titles = async (file) => (await file.actions()).map(({ title }) => title);

  test.each([
    [TYPO, 'Change to Nop', 'let L = Nop'],
    [NFA, 'Derive regex from M', '/a+/'],
  ])('are commands for a client without literals: %#', async (text, title, result) => {
    const client = await clientWith({ workspace: { applyEdit: true } });
    const file = client.open(text);
    const command = (await file.actions()).find((action) => action.title === title);
    expect(command).toEqual({ title, command: 'fsa.applyAction', arguments: [expect.anything()] });
    await client.connection.sendRequest('workspace/executeCommand', command);
    expect(file.text.trimEnd().slice(-result.length)).toBe(result);
  });

  test('that share a title each make their own edit, and none once the text has changed', async () => {
    const client = await clientWith({ workspace: { applyEdit: true } });
    const file = client.open('let Nop = "a"\nlet L = Nope | Nope');
    const range = { start: { line: 1, character: 0 }, end: { line: 1, character: 19 } };
    const actions = await file.request('codeAction', { range, context: { diagnostics: [] } });
    const [first, second] = actions.filter(({ title }) => title === 'Change to Nop');
    await client.connection.sendRequest('workspace/executeCommand', second);
    await expect(client.connection.sendRequest('workspace/executeCommand', first)).rejects.toThrow('has changed');
    expect(file.text).toBe('let Nop = "a"\nlet L = Nope | Nop');
  });

  test('that the client could not carry out are not offered', async () => {
    const literalsOnly = await clientWith({ textDocument: { codeAction: LITERALS } });
    expect(await titles(bare.open(TYPO))).toEqual([]);
    expect(await titles(literalsOnly.open(TYPO))).toEqual(['Change to Nop', 'Declare Nope']);
    expect(await titles(literalsOnly.open(NFA))).not.toContain('Derive regex from M');
  });

  test('keep the command that shows their result when they are resolved', async () => {
    const action = (await full.open(NFA).actions()).find(({ title }) => title === 'Determinize M');
    const resolved = await full.connection.sendRequest('codeAction/resolve', action);
    expect(action.command).toMatchObject({ command: 'fsa.show', arguments: [expect.anything()] });
    expect(resolved).toMatchObject({ command: action.command, edit: expect.anything() });
  });

  test('are preferred only for a client that knows of that', async () => {
    const literalsOnly = await clientWith({ textDocument: { codeAction: LITERALS } });
    const isPreferred = async (client) => (await client.open(TYPO).actions())[0].isPreferred;
    expect(await isPreferred(literalsOnly)).toBeUndefined();
    expect(await isPreferred(full)).toBe(true);
  });

  test('are not left to be resolved by a client that would drop their data', async () => {
    const codeAction = { ...LITERALS, resolveSupport: { properties: ['edit'] } };
    const client = await clientWith({ workspace: { applyEdit: true }, textDocument: { codeAction } });
    const action = (await client.open(NFA).actions()).find(({ title }) => title === 'Derive regex from M');
    expect(action.data).toBeUndefined();
    expect(action.command?.command).toBe('fsa.applyAction');
  });
});
