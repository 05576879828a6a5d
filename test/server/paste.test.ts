import { beforeAll, expect, test } from 'vitest';
import { startClient } from '../support/lsp-client';

let client;
beforeAll(async () => {
  client = await startClient();
});

const TABLE = '\ta\n→*p\tp';
const dot = (label) => `digraph { i [shape=point]; p [shape=doublecircle]; i -> p; p -> p [label="${label}"] }`;

function paste(text, into = '‸') {
  const { uri, position } = client.open(into);
  return client.connection.sendRequest('fsa/paste', { text, uri, at: position });
}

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
  [TABLE, 'nfa M {\n‸\n}'],
  [dot('a'), '/* ‸ */'],
  [dot('a'), '// ‸'],
])('%j stays text in %j', async (text, into) => expect(await paste(text, into)).toEqual({ value: null }));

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
