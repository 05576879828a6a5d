import { beforeAll, expect, test } from 'vitest';
import { plainText } from '../../src/explain/sentence';
import { startClient } from '../support/lsp-client';
import { example, nthFromEnd } from '../support/product';

let client;
beforeAll(async () => {
  client = await startClient();
});

const named = (name, conversion?) => ({ target: { name }, conversion });
const ask = async (text, name, params) => {
  const file = await client.open(text).settled();
  const { value, refusal } = await file.query(name, { cursor: file.position, ...params });
  return value ?? refusal;
};

test('the view follows the cursor, with one arrow per pair of states and useless states marked', async () => {
  const { title, panes } = await ask(
    'let L = "a"\nnfa M { start p; accept q; p -> q on a; p -> q ‸on b, eps; p -> d on a; x -> q on a }',
    'view',
    { follow: true },
  );
  const [pane] = panes;
  expect(title).toBe('M');
  expect(pane.diagram.edges.map(({ label }) => label)).toEqual(['ε, a, b', 'a', 'a']);
  expect(pane.atCursor).toEqual({ states: [], edges: ['0>2'] });
  expect(Object.fromEntries(pane.diagram.states.map(({ name, mark }) => [name, mark]))).toEqual({
    p: undefined,
    q: undefined,
    d: 'dead',
    x: 'unreachable',
  });
});

test('broken text is told apart from an automaton that only lacks its start', async () => {
  expect((await ask('nfa M { start p\n p -> ‸\n}', 'view', { follow: true })).problem).toEqual({
    isBroken: true,
    message: 'Line 2: Expected a state after `->`.',
  });
  expect(await ask('nfa M { p -> q on a‸ }', 'view', { follow: true })).toMatchObject({
    problem: { isBroken: false },
    panes: [{ diagram: { edges: [{ label: 'a' }] } }],
  });
});

test('a GNFA is drawn with its labels as they are written', async () => {
  const { panes } = await ask(example('algebra'), 'view', { subject: named('Shortcut') });
  const [{ diagram, table }] = panes;
  expect(diagram.edges.map(({ label }) => label)).toEqual(['/a+b/', '$ab + ba$']);
  expect(table.rows[0]).toEqual(['→ in', '∅', '/a+b/']);
});

test('each new state knows the old states that it stands for', async () => {
  const { panes } = await ask(example('conversions'), 'view', { subject: named('Loops', 'determinize') });
  const [old, result] = panes;
  const nameOf = (state) => old.diagram.states[state].name;
  const origins = result.origins.map((states) => states.map(nameOf).sort().join());
  expect(origins).toEqual(['q0', 'q4', 'q1,q2', '', 'q0,q3', 'q0,q4']);
});

test('a large automaton is a summary and a neighbourhood, and can be searched', async () => {
  const subject = named('N', 'minimize');
  const { panes } = await ask(nthFromEnd(12), 'view', { subject, focus: [null, 777] });
  const [, pane] = panes;
  expect(pane.summary).toBe('DFA · 4,096 states · 8,192 transitions · over {0, 1}');
  expect(pane.diagram.states[0].name).toBe('q777');
  expect(pane.diagram.states.length).toBeLessThan(20);
  const matches = await ask(nthFromEnd(12), 'search', { subject, pane: 1, text: 'q409' });
  expect(matches.map(({ name }) => name)).toEqual(['q409', 'q4090', 'q4091', 'q4092', 'q4093', 'q4094', 'q4095']);
});

test('a let is built part by part', async () => {
  const { steps } = await ask('regex A = /a/\nlet L = ~(A . "a")* | reverse(A)', 'steps', {
    subject: named('L'),
    choice: { method: 'build' },
  });
  expect(steps.map(({ sentence }) => /^For (.*?), /.exec(plainText(sentence))[1])).toEqual([
    '"a"',
    'A . "a"',
    '(A . "a")*',
    '~(A . "a")*',
    'reverse(A)',
    '~(A . "a")* | reverse(A)',
  ]);
});

test('a finite language has its total', async () => {
  expect(await ask('regex R = /[ab]{2,3}/', 'languageSummary', { subject: named('R'), pane: 0 })).toMatchObject({
    finiteness: 'Finite: 12 words',
    size: '5 states, one is the trap',
    classCount: 5,
  });
});

test('a kept word joins an assertion of its kind, or starts one', async () => {
  const file = client.open('regex R = /a+/\n');
  for (const word of ['a', '', 'aa']) await file.query('keepWord', { subject: named('R'), word });
  expect(file.text).toBe('regex R = /a+/\n\nassert R accepts "a", "aa"\nassert R rejects ""\n');
  expect((await file.query('keepWord', { subject: named('R'), word: 'aa' })).refusal).toBe('That is asserted already.');
});

test.each(['determinize', 'minimize', 'regex'])(
  'the view knows whether the text has the result of %s',
  async (conversion) => {
    const original = 'nfa M { start p; accept q; p -> p, q on a }\n';
    const subject = named('M', conversion);
    const file = client.open(original);
    const inserted = async () => (await file.query('view', { subject })).value.inserted;
    await file.query('applyResult', { subject, how: 'insert' });
    expect(await inserted()).toHaveLength(1);
    file.change(file.text.replace('on a }', 'on a, b }'));
    expect(await inserted()).toEqual([]);
    file.change(original);
    expect(await inserted()).toEqual([]);
  },
);

test('the steps draw an automaton as its author placed it', async () => {
  const text = 'nfa M { start p; accept q; p -> p, q on a; layout p (0, 3), q (0, 0) }';
  const { diagrams } = await ask(text, 'steps', { subject: named('M'), choice: { method: 'determinize' } });
  expect(diagrams[0].states.map(({ at }) => at)).toEqual([
    { x: 0, y: 3 },
    { x: 0, y: 0 },
  ]);
  expect(diagrams[1].states.filter(({ at }) => at)).toEqual([]);
});
