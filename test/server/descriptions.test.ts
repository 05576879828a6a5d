// The editor's features between a description's braces.

import { beforeAll, expect, test } from 'vitest';
import { LEGEND } from '../../src/server/features/semantic-tokens';
import { startClient } from '../support/lsp-client';

let client;
beforeAll(async () => {
  client = await startClient();
});

const open = (description) => client.open(`let A = /a*/\nlet L over {a, b} = ${description}`);
const FUNCTIONS = ['len', 'count', 'value', 'abs', 'reverse'];

test.each([
  ['{ ‸ }', ['w | …', '"a"^n "b"^m | …']],
  ['{ w ‸ }', ['in', '|']],
  ['{ w | ‸ }', ['w', ...FUNCTIONS, 'not', 'every', 'some', 'no', 'exactly', 'at least', 'at most']],
  ['{ w | len(w) ‸ }', ['mod', 'is', '<=', '>=', '!=', '==', '<', '>']],
  ['{ w | len(w) is ‸ }', ['not', 'even', 'odd', 'prime']],
  ['{ w | len(w) is odd ‸', ['and', 'or', 'implies']],
  ['{ w | w starts ‸ }', ['with']],
  ['{ w | every ‸ }', ['prefix', 'suffix', 'substring', 'run']],
  ['{ w | every run r of w: len(‸) }', ['r', 'w', ...FUNCTIONS]],
  ['{ w | (some run r of w: r in A) and len(‸) }', ['w', ...FUNCTIONS]],
])('completion in %s', async (marked, expected) => {
  const { items } = await open(marked).request('completion');
  expect(items.map(({ label }) => label)).toEqual(expected);
});

test.each([
  ['{ w | w ‸ }', ['starts with', 'contains', 'in', '=='], ['is', '<']],
  ['{ w | w in ‸ }', ['A', 'minimize'], ['L', 'len']],
])('completion in %s goes by what the operand is', async (marked, offered, withheld) => {
  const labels = (await open(marked).request('completion')).items.map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(offered));
  expect(labels.filter((label) => withheld.includes(label))).toEqual([]);
});

test.each([
  ['{ w | len(‸w) > 1 }', '**word** `w`'],
  ['{ "a"^‸n }', '**number** `n`'],
  ['{ w | some run r of w: ‸r in A }', 'Each run of `w` in turn.'],
  ['{ w | ‸count(w, "a") > 1 }', 'overlaps included'],
  ['{ w | w contains sub‸sequence "ab" }', 'leaving out some symbols'],
  ['{ w | w in ‸A }', '**language** `A`'],
  ['{ "a"^n "b"^n }\nassert ‸L is not empty', 'No finite automaton was found for it.  \nFirst words: `""`, `"ab"`'],
])('hover in %s', async (marked, words) => {
  const file = await open(marked).settled();
  // A hover never waits, so the first may come before the list of words.
  await expect.poll(async () => (await file.request('hover')).contents.value).toContain(words);
});

test('signature help knows the functions of both worlds', async () => {
  const label = async (marked) => (await open(marked).request('signatureHelp')).signatures[0].label;
  expect(await label('{ w | count(w, ‸')).toBe('count(w, "01")');
  expect(await label('{ w | w in prefixes(‸) }')).toBe('prefixes(A)');
});

const renamed = async (marked, newName) => {
  const file = open(marked);
  return file
    .after(await file.request('rename', { newName }))
    .split(' = ')
    .at(-1);
};

test('a variable is renamed in its own scope only', async () => {
  expect(await renamed('{ ‸w | w in { w | len(w) > 1 } and |w| < 3 }', 'x')).toBe(
    '{ x | x in { w | len(w) > 1 } and |x| < 3 }',
  );
  expect(await renamed('{ w | (some run ‸r of w: r in A) or some run r of w: r == w }', 's')).toBe(
    '{ w | (some run s of w: s in A) or some run r of w: r == w }',
  );
});

test('languages and symbols are renamed inside the braces', async () => {
  expect(await renamed('{ w | w in ‸A }', 'B')).toBe('{ w | w in B }');
  expect(await renamed('{ "‸b"^n w | count(w, "ab") > 1 }', 'c')).toBe('{ "c"^n w | count(w, "ac") > 1 }');
});

test.each([
  ['{ ‸x y | x != y }', 'y'],
  ['{ ‸x | x in A }', 'A'],
  ['{ x | x in ‸A }', 'x'],
  ['{ ‸x | len(x) > 1 }', '2'],
  ['{ ‸x | len(x) > 1 }', 'ε'],
])('in %s, the name %s is refused', async (marked, name) => {
  await expect(renamed(marked, name)).rejects.toThrow('would mean something else');
});

test('a description that cannot be read holds up a rename', async () => {
  await expect(renamed('{ ‸w | len(w) > and w in A }', 'x')).rejects.toThrow('syntax error');
});

test('colours tell a keyword from a variable of the same name', async () => {
  const { data } = await client.open('let L = { "a"^even | abs(even) is even }').request('semanticTokens/full');
  const types = data.filter((_, index) => index % 5 === 3).map((type) => LEGEND.tokenTypes[type]);
  expect(types).toEqual(['class', 'parameter', 'function', 'parameter', 'keyword', 'keyword']);
});

const WRONG = `partial dfa M over {a, b} { start e; accept e, f; e -> m on a; m -> m on a; m -> f on b }
let L = { "a"^n "b"^n }
assert M == L
assert M == { "a"^n "b"^m | (n == 0 and m == 0) or (n > 0 and m > 0) }`;

async function ask(name, params) {
  const { value, refusal } = await (await client.open(WRONG).settled()).query(name, params);
  return value ?? refusal;
}

test('the preview of an open language has no picture, and exact words', async () => {
  const subject = { target: { name: 'L' } };
  expect(await ask('view', { subject })).toMatchObject({ panes: [], open: { title: 'L' }, conversions: [] });
  const { accepted, rejected, counts } = await ask('openSummary', { subject });
  expect(accepted.slice(0, 3).map(({ shown }) => shown)).toEqual(['ε', 'ab', 'a²b²']);
  expect(rejected.slice(0, 3).map(({ shown }) => shown)).toEqual(['a', 'b', 'aa']);
  expect(counts.join('')).toBe('1010101010101');
  expect(await ask('testWord', { subject, word: 'aabb' })).toEqual([{ title: 'L', isIn: true }]);
  expect(await ask('nerodeTable', { subject, family: 'ab' })).toContain('needs a variable');
  expect(await ask('exportMachine', { subject, pane: 0, format: 'json' })).toContain('needs an automaton');
});

test('against an open language, the DFA is drawn with its fault, and a run is held against the language', async () => {
  const subject = { target: { assertion: 0 } };
  const { panes, verdict } = await ask('view', { subject });
  expect(panes).toMatchObject([{ title: 'M', atFault: { edges: [] } }]);
  expect(panes[0].atFault.states.map((id) => panes[0].diagram.states[id].name)).toEqual(['m']);
  expect(verdict).toMatchObject({
    status: 'fails',
    witness: 'aab',
    hints: [expect.stringContaining('both lead to `m`')],
  });
  const [run] = await ask('run', { subject, word: 'aab' });
  expect(run.objection).toBe('If L is correct, it should be rejected.');
});

test("beside a student's DFA, the description's own is not drawn", async () => {
  const { panes, verdict } = await ask('view', { subject: { target: { assertion: 1 } } });
  expect(panes.map(({ title }) => title)).toEqual(['M']);
  expect(verdict.hints).toEqual(['Adding a move from `f` on `b` would make the assertion hold.']);
});
