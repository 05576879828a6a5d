import { beforeAll, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { startClient } from '../support/lsp-client';

let client;
beforeAll(async () => {
  client = await startClient();
});

const TABLE = '\ta\n→*p\tp';
const dot = (label) => `digraph { i [shape=point]; p [shape=doublecircle]; i -> p; p -> p [label="${label}"] }`;

function paste(text, into = '‸') {
  const { uri, position } = client.open(into);
  return client.connection.sendRequest('fsa/paste', { text, uri, at: { start: position, end: position } });
}

/** The file after a paste that does not go at the cursor, and the name to show. */
async function fileAfter(text, into, options = {}) {
  const { uri, position, text: before } = client.open(into);
  const at = { start: position, end: position };
  const { value } = await client.connection.sendRequest('fsa/paste', { text, uri, at, ...options });
  const document = TextDocument.create(uri, 'fsa', 1, before);
  return [TextDocument.applyEdits(document, [{ range: value.range, newText: value.text }]), value.name];
}

const declared = (name) => `dfa ${name} over {a} {\n  start p\n  accept p\n  p -> p on a\n}`;

test.each([
  [TABLE, 'dfa M over {0, 1} {‸\n}\n', `${declared('M')}\n`, 'M'],
  [TABLE, 'dfa M over {0, 1} {\n}\n‸', `${declared('M')}\n`, 'M'],
  [dot('a'), 'nfa Q1 {‸ // Here.\n}\nassert Q1 == /a*/', `// Here.\n${declared('Q1')}\nassert Q1 == /a*/`, 'Q1'],
  [declared('Mine'), 'dfa M over {0, 1} {‸\n}\n', `${declared('Mine')}\n`, 'Mine'],
  [declared('Mine'), 'dfa Q1 {‸}\nassert Q1 is empty', `${declared('Q1')}\nassert Q1 is empty`, 'Q1'],
])('%j replaces the empty automaton in %j', async (text, into, file, name) => {
  expect(await fileAfter(text, into)).toEqual([file, name]);
});

test('on the canvas, it replaces an empty automaton and goes below any other', async () => {
  const onCanvas = { at: 'M', isAutomaton: true };
  expect(await fileAfter(TABLE, 'regex R = /a/\ndfa M {}‸', onCanvas)).toEqual([
    `regex R = /a/\n${declared('M')}`,
    'M',
  ]);
  const drawn = 'nfa M { start p }';
  expect(await fileAfter(TABLE, `${drawn}‸`, onCanvas)).toEqual([`${drawn}\n\n${declared('M2')}`, 'M2']);
});

test.each([
  TABLE,
  'state\ta\np (start, accepting)\tp',
  'state\ta\n@->p\tp',
  '| | a |\n|-|-|\n| →*p | p |',
  `// From the notes.\n${dot('a')}`,
])('%s becomes a declaration', async (text) => {
  const { value } = await paste(text, 'regex M = /a/\n‸');
  expect(value.text).toBe('dfa M2 over {a} {\n  start p\n  accept p\n  p -> p on a\n}\n');
});

test.each([
  ['p -> q on a\nq -> p on b', '‸'],
  ['nfa N {\n\tstart p\n}', '‸'],
  [`/*\n${dot('a')}\n*/\nregex R = /a/`, '‸'],
  ['> A quotation\n> of two lines', '‸'],
  ['{ "ab", "c" }', '‸'],
  [TABLE, 'nfa M {\nstart p\n‸\n}'],
  ['start p\np -> q on a', 'nfa M {‸}'],
  [dot('a'), '/* ‸ */'],
  [dot('a'), '// ‸'],
])('%j stays text in %j', async (text, into) => expect(await paste(text, into)).toEqual({ value: null }));

test('a tabular is pasted as an automaton', async () => {
  const tabular = '\\begin{tabular}{c|c}\n & $a$ \\\\ \\hline\n$\\to \\star p$ & $p$\n\\end{tabular}';
  expect(await fileAfter(tabular, 'dfa M {‸}')).toEqual([declared('M'), 'M']);
});

test('text that is too large to be a table is pasted as it is', async () => {
  const text = `> ${'x\t'.repeat(3000)}\n${'y\n'.repeat(3000)}`;
  expect(await paste(text)).toEqual({ value: null });
});

test('several pictures are offered, each with its states or why it is refused', async () => {
  const { value } = await paste(`${dot('a / 0')}\n${dot('a')}`);
  expect(value.choices).toEqual([
    { picture: 1, summary: expect.stringContaining('Mealy') },
    { picture: 2, summary: '1 state: p' },
  ]);
});

test('the preview is told of a doubt', async () => {
  const { value } = await client.open('regex R = /(a+b)*/').query('view', { subject: { target: { name: 'R' } } });
  expect(value.doubt).toMatch(/^Line 1: Between slashes, `\+`/);
});
