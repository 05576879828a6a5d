import { beforeAll, describe, expect, test } from 'vitest';
import { startClient } from '../support/lsp-client';
import { nthFromEnd, problemsOf } from '../support/product';

let client;
beforeAll(async () => {
  client = await startClient();
});

const named = (name, conversion?) => ({ target: { name }, conversion });
const panesOf = async (text, subject = named('M')) => (await client.open(text).query('view', { subject })).value.panes;
const drawableOf = async (text) => (await panesOf(text))[0].drawable;
const M = { declaration: 'M', version: 1 };

describe('what can be drawn on', () => {
  test('an automaton with no states yet can be', async () => {
    expect(await drawableOf('dfa M over {0, 1} {\n}\n')).toEqual({
      version: 1,
      heading: { name: 'M', kind: 'dfa', alphabet: '0, 1' },
      isDeterministic: true,
      names: [],
      labels: {},
      offers: [],
      freshOffers: [
        { text: '0', isLacking: true },
        { text: '1', isLacking: true },
      ],
      clashes: {},
    });
  });

  test('a regex, a conversion and a neighbourhood cannot be', async () => {
    const panes = [
      ...(await panesOf('regex M = /a/')),
      ...(await panesOf(nthFromEnd(2, 'M'), named('M', 'determinize'))),
      ...(await panesOf(nthFromEnd(130, 'M'))),
    ];
    expect(panes.map(({ drawable }) => drawable)).toEqual([undefined, undefined, undefined, undefined]);
  });

  test.each([
    ['nfa M {\n  start p\n  p ->\n}', 'Fix line 3 to go on drawing. Expected a state after `->`.'],
    ['nfa M {\n  start p\n', 'Fix line 1 to go on drawing. The body of `M` is never closed with `}`.'],
    ['dfa M over {0} {\n  trap t\n  accept t\n}', 'Fix line 3 to go on drawing. `t` is the trap, so it cannot accept.'],
    ['alphabet A = {b..a}\nnfa M over A { start p }', expect.stringContaining('Fix line 1 to go on drawing.')],
    [`${'let = \n'.repeat(199)}nfa M {\n  p ->\n  start p\n}`, expect.stringContaining('to go on drawing.')],
  ])('faulty text is read-only, and says why (%#)', async (text, reason) => {
    expect((await drawableOf(text)).readOnly).toEqual(reason);
  });

  test('names and labels are as written, and those that the trap implies as they would be', async () => {
    const text = 'dfa M over {a..z, "+"} { start " p"; trap t; " p" -> q on a .. c; " p" -> q on "+"; q -> q on Σ }';
    const { names, labels } = await drawableOf(text);
    expect(names).toEqual([' p', 'q', 't']);
    expect(labels).toEqual({ '0>1': 'a..c, "+"', '0>2': 'd..z', '1>1': 'Σ', '2>2': 'a..z, "+"' });
  });

  test.each([
    ['dfa M over {0, 1, 2} { start p; trap t; p -> p on 1 }', '0! 2! 1'],
    ['nfa M over {"+", "eps"} { start p; p -> p on "+", eps }', '"eps"! "+" eps'],
    ['dfa M over {a..z} { start p; p -> p on k }', 'a..j! l..z! k'],
    ['dfa M over {a..m} { start p; p -> p on a..c }', 'd! e! f! g! h! i! j! k! l! m! a b'],
    ['dfa M over unicode { start p }', 'any!'],
  ])('the symbols that a state lacks are offered first: %s', async (text, expected) => {
    const [offers] = (await drawableOf(text)).offers;
    expect(offers.map(({ text, isLacking }) => (isLacking ? `${text}!` : text)).join(' ')).toBe(expected);
  });

  test('both arrows of a choice clash, as does an ε-move, and drawing goes on', async () => {
    const text = 'dfa M over {0, 1} { start p; p -> p on 1; p -> q on 0; p -> r on 0; q -> p on eps; r -> p, q on 1 }';
    const { clashes, readOnly } = await drawableOf(text);
    expect(Object.keys(clashes).sort()).toEqual(['0>1', '0>2', '1>0', '2>0', '2>1']);
    expect(clashes['0>1']).toContain('`p` has two moves on `0`');
    expect(readOnly).toBeUndefined();
  });
});

describe('mistakes and their fixes', () => {
  const CLASHING = 'dfa M over {0, 1} {\n  start p\n  accept q\n  p -> p, q on 0\n  p -> p on 1\n  q -> q on 0\n}\n';
  const mistakesOf = async (text, part) => (await client.open(text).query('mistakes', { ...M, ...part })).value;
  const clash = {
    message: expect.stringContaining('`p` has two moves on `0`'),
    fixes: ['Make it an nfa', expect.stringMatching(/^Replace M with its/)],
  };

  test('a clash belongs to both arrows and to their source', async () => {
    expect(await mistakesOf(CLASHING, { arrow: { from: 'p', to: 'p' } })).toEqual([clash]);
    expect(await mistakesOf(CLASHING, { arrow: { from: 'p', to: 'q' } })).toEqual([clash]);
    expect(await mistakesOf(CLASHING, { state: 'p' })).toEqual([clash]);
    expect(await mistakesOf(CLASHING, { arrow: { from: 'q', to: 'q' } })).toEqual([]);
    expect(await mistakesOf(CLASHING, {})).toEqual([]);
  });

  test('a state has its own mistakes, and so has the automaton', async () => {
    const [lack, ...others] = await mistakesOf(CLASHING, { state: 'q' });
    expect(lack.message).toContain('`q` has no move on `1`');
    expect(others).toEqual([]);
    expect(await mistakesOf('nfa M { p -> p on a }\nnfa N { }', {})).toEqual([
      { message: expect.stringContaining('`M` has no start state'), fixes: ['Make p the start state'] },
    ]);
  });

  test('each fix that is listed can be applied', async () => {
    for (const title of (await mistakesOf(CLASHING, { state: 'p' }))[0].fixes) {
      const file = client.open(CLASHING);
      expect(await file.query('applyFix', { ...M, state: 'p', title })).toEqual({ value: title });
      expect(problemsOf(file.text).join()).not.toContain('nondeterministic');
    }
  });

  test('a fix for another part or another version is refused', async () => {
    const file = client.open(CLASHING);
    const title = 'Make it an nfa';
    expect((await file.query('applyFix', { ...M, state: 'q', title })).refusal).toContain('no longer on offer');
    expect((await file.query('applyFix', { ...M, version: 0, state: 'p', title })).refusal).toContain('text changed');
    expect(file.text).toBe(CLASHING);
  });
});

describe('inserting an automaton to draw on', () => {
  test.each(['regex R = /ab*/', 'let R = minimize("a" . "b"*)'])('%s gets an equal declaration', async (text) => {
    const file = client.open(text);
    const { name } = (await file.query('insertForDrawing', { subject: named('R') })).value;
    const [pane] = (await file.query('view', { subject: named(name) })).value.panes;
    expect(pane.drawable.version).toBe(2);
    expect(problemsOf(`${file.text}\nassert R == ${name}`)).toEqual([]);
  });

  test.each([
    ['nfa R { start p }', 'is a declared automaton already'],
    ['regex R = /a{200}/', 'too large to draw on'],
  ])('%s is refused', async (text, cause) => {
    expect((await client.open(text).query('insertForDrawing', { subject: named('R') })).refusal).toContain(cause);
  });
});

describe('gestures', () => {
  const TEXT = 'nfa M {\n  start p\n  p -> q on a\n}\n';
  const accept = (state) => ({ type: 'setAccepting', states: [state], isAccepting: true });
  const send = (file, version, gesture) => file.query('gesture', { ...M, version, gesture, shown: [] });

  test('each is one edit, and answers with the version that the next one needs', async () => {
    const file = client.open(TEXT);
    expect(await send(file, 1, { type: 'rename', state: 'p', name: 'go' })).toEqual({ value: { version: 2 } });
    expect(await send(file, 2, accept('q'))).toEqual({ value: { version: 3 } });
    expect(await send(file, 3, accept('q'))).toEqual({ value: { version: 3 } });
    expect(file.text).toBe('nfa M {\n  start go\n  accept q\n  go -> q on a\n}\n');
    expect((await file.query('view', { subject: named('M') })).value.panes[0].drawable.version).toBe(3);
  });

  test('a stale one changes nothing', async () => {
    const file = client.open(TEXT);
    file.change(`// Typed meanwhile.\n${TEXT}`);
    expect((await send(file, 1, accept('q'))).refusal).toBe('The text changed in the meantime, so nothing was done.');
    expect(file.text).toBe(`// Typed meanwhile.\n${TEXT}`);
  });

  test('one that the editor turns down is refused', async () => {
    const unwilling = await startClient({ answers: { 'workspace/applyEdit': () => ({ applied: false }) } });
    expect((await send(unwilling.open(TEXT), 1, accept('q'))).refusal).toContain('the file was left alone');
  });

  test('one that cannot be written is answered with the reason', async () => {
    const answer = await send(client.open(TEXT), 1, { type: 'rename', state: 'p', name: 'q' });
    expect(answer).toEqual({ refusal: 'There is already a state called `q`.' });
  });
});

test('an assertion about an automaton with no states yet keeps its canvas on show', async () => {
  const shownFor = async (text) => {
    const file = client.open(text);
    return (await file.query('view', { cursor: file.position, follow: true })).value.subject.target;
  };
  expect(await shownFor('dfa M over {a} {}\nassert M ‸== /a/')).toEqual({ name: 'M' });
  expect(await shownFor('nfa M { start p }\nassert M ‸== /a/')).toEqual({ assertion: 0 });
  expect(await shownFor('assert /a/ == /b/\n\n‸')).toEqual({ assertion: 0 });
});
