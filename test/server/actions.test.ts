import { beforeAll, describe, expect, test } from 'vitest';
import { startClient } from '../support/lsp-client';
import { problemsOf } from '../support/product';

let client;
beforeAll(async () => {
  client = await startClient();
});

async function titles(marked) {
  const file = await client.open(marked).settled();
  const actions = await file.actions();
  return actions.map(({ title }) => title);
}

const NFA =
  'alphabet S = {a, b}\n// Mine.\nnfa M over S {\n  start p // here\n  accept q\n  p -> p, q on ‸a\n} // end\nlet MDfa = M\n';

describe('conversions insert their result below, under a fresh name, and change nothing else', () => {
  test.each([
    [
      'Determinize M',
      'dfa MDfa2 over S {\n  start "{p}"\n  accept "{p,q}"\n  trap "∅"\n  "{p}" -> "{p,q}" on a\n  "{p,q}" -> "{p,q}" on a\n}',
    ],
    ['Minimize M', 'dfa MMin over S {\n  start q0\n  accept q1\n  trap trap\n  q0 -> q1 on a\n  q1 -> q1 on a\n}'],
    ['Derive regex from M', 'regex MRegex over S = /a+/'],
    ['Derive regex from M, in textbook notation', 'regex MRegex over S = $a^+$'],
  ])('%s', async (title, inserted) => {
    expect(await client.open(NFA).apply(title)).toBe(
      NFA.replace('‸', '').replace('// end\n', () => `// end\n\n${inserted}\n\n`),
    );
  });

  test('Remove ε-moves, in a file with CRLF and tabs', async () => {
    const file = client.open('nfa M {\r\n\tstart ‸p\r\n\taccept q\r\n\tp -> q on eps\r\n\tq -> q on a\r\n}');
    expect(await file.apply('Remove ε-moves from M')).toMatch(
      /\}\r\n\r\nnfa MNoEpsilon over \{a\} \{\r\n\tstart p\r\n\taccept p, q\r\n\tp -> q on a\r\n\tq -> q on a\r\n\}$/,
    );
  });

  test('Convert to automaton', async () => {
    expect(await client.open('regex ‸R = /(a|b)*ab/; assert R == RAutomaton').apply('Convert to automaton')).toBe(
      'regex R = /(a|b)*ab/\n\nnfa RAutomaton over {a, b} {\n  start q0\n  accept q2\n  q0 -> q0 on a, b\n  q0 -> q1 on a\n  q1 -> q2 on b\n}\n; assert R == RAutomaton',
    );
  });

  test('nothing is computed until one is chosen', async () => {
    const actions = await client.open(NFA).actions();
    const conversions = actions.filter(({ title }) => /^(Determinize|Minimize|Derive)/.test(title));
    expect(conversions.map(({ edit }) => edit)).toEqual(new Array(4).fill(undefined));
  });

  test('a client without codeAction/resolve gets the edit applied by a command', async () => {
    const capabilities = {
      workspace: { applyEdit: true },
      textDocument: { codeAction: { codeActionLiteralSupport: {} } },
    };
    const plain = await startClient({ capabilities, hasPreview: false });
    const file = plain.open(NFA);
    const { command } = (await file.actions()).find(({ title }) => title === 'Derive regex from M');
    await plain.connection.sendRequest('workspace/executeCommand', command);
    expect(file.text).toContain('regex MRegex over S = /a+/');
    expect(await file.request('codeLens')).toEqual([]);
  });
});

test.each([
  [
    'Remove all useless states',
    'nfa M {‸\n  start p\n  accept p, x\n  p -> p, d on a\n  d -> e on b\n  x -> p on a\n}',
    'nfa M over {a, b} {\n  start p\n  accept p\n  p -> p on a\n}',
  ],
  [
    'Rename states to q0…q2',
    'dfa M over {a, b} {‸ start z; accept q0; trap t; z -> q0 on b; q0 -> z on a }',
    'dfa M over {a, b} { start q0; accept q1; trap q2; q0 -> q1 on b; q1 -> q0 on a }',
  ],
  [
    'Add a states line',
    'nfa M {‸ // mine\n  start p\n  accept "q 1"\n  p -> "q 1" on a\n}',
    'nfa M { // mine\n  states p, "q 1"\n  start p\n  accept "q 1"\n  p -> "q 1" on a\n}',
  ],
  [
    'Add assertions from the current behaviour',
    'regex ‸R = /a(a|b)/',
    'regex R = /a(a|b)/\n\nassert R accepts "aa", "ab"\nassert R rejects "", "a", "b", "ba", "bb"',
  ],
  [
    'Add assertions from the current behaviour',
    'let ‸L = [coin]*',
    'let L = [coin]*\n\nassert L accepts [], [coin], [coin, coin], [coin, coin, coin], [coin, coin, coin, coin]\nassert L is universal',
  ],
  [
    'Replace M with its determinized form',
    'partial dfa M { start p; accept q /* kept */; p -> p, ‸q on a }',
    '/* kept */\ndfa M over {a} {\n  start "{p}"\n  accept "{p,q}"\n  "{p}" -> "{p,q}" on a\n  "{p,q}" -> "{p,q}" on a\n}',
  ],
  [
    'Replace M with its minimized form',
    'dfa M { start p; accept p, ‸q; p -> q on a; q -> p on a }\nassert M is universal',
    'dfa M over {a} {\n  start q0\n  accept q0\n  q0 -> q0 on a\n}\nassert M is universal',
  ],
  ['Make p the start state', 'nfa ‸M { accept p }', 'nfa M { start p; accept p }'],
])('%s', async (title, before, after) => {
  const file = await client.open(before).settled();
  expect(await file.apply(title)).toBe(after);
  expect(problemsOf(after)).toEqual([]);
});

test.each([
  ['Determinize', 'dfa ‸M { start p; accept p }'],
  ['Remove ε-moves', NFA],
  ['Convert to automaton', NFA],
  ['Minimize', 'nfa ‸M { start p; accept q\n p -> \n}'],
  ['Minimize', 'alphabet ‸S = {a}'],
  ['Derive regex', 'let ‸L = Missing'],
  ['Remove all useless', 'dfa ‸M over {a} { start p; accept p; trap t }'],
  ['Rename states', 'nfa ‸M { start q0; accept q1; q0 -> q1 on a }'],
  ['Add a states line', 'nfa ‸M { states p; start p; accept p }'],
  ['Add assertions', 'nfa ‸M { accept p }'],
  ['Replace', NFA],
  ['Replay', 'assert ‸minimize("a") has 9 states'],
])('%s is not offered in %j', async (start, marked) => {
  expect((await titles(marked)).filter((title) => title.startsWith(start))).toEqual([]);
});

test('with long symbols, a regex is offered in the textbook notation only', async () => {
  expect((await titles('let ‸L = [coin]')).filter((title) => title.startsWith('Derive'))).toEqual([
    'Derive regex from L, in textbook notation',
  ]);
});

test('a failed assertion offers to replay its word', async () => {
  const file = await client.open('assert ‸/a*/ == /a|()/').settled();
  const [{ title, command }] = await file.actions();
  expect(title).toBe('Replay "aa" in the preview');
  expect(command.arguments[0]).toMatchObject({ subject: { target: { assertion: 0 } }, word: 'aa' });
});
