import { beforeAll, describe, expect, test } from 'vitest';
import { startClient } from '../support/lsp-client';

let client;
beforeAll(async () => {
  client = await startClient();
});

const send = (file, gesture, version = 1) => file.query('gesture', { declaration: 'M', version, gesture, shown: [] });
const loop = (label) => ({ type: 'addMove', arrow: { from: 'p', to: 'p' }, label });
const heading = (parts) => ({ type: 'setHeading', name: 'M', kind: 'dfa', alphabet: '0, 1', ...parts });

/** Each choice that the gesture leads to, with the text that taking it gives. */
async function choicesAfter(text, gesture) {
  const file = client.open(text);
  const { question } = (await send(file, gesture)).value;
  expect(file.text).toBe(text);
  const outcomes = [];
  for (const choice of question.choices) {
    const copy = client.open(text);
    const { value } = await send(copy, choice.gesture);
    outcomes.push([choice.title, value.question?.message ?? copy.text]);
  }
  return outcomes;
}

async function textAfter(text, gesture) {
  const file = client.open(text);
  const { value, refusal } = await send(file, gesture);
  return refusal ?? value.question?.message ?? file.text;
}

describe('a new symbol', () => {
  test('replaces an unused digit, or joins the alphabet', async () => {
    expect(await choicesAfter('dfa M over {0, 1} { start p }', loop('a'))).toEqual([
      ['Use a instead of 0', 'dfa M over {a, 1} { start p; p -> p on a }'],
      ['Use a instead of 1', 'dfa M over {0, a} { start p; p -> p on a }'],
      ['Add a to the alphabet', 'dfa M over {0, 1, a} { start p; p -> p on a }'],
    ]);
  });

  test.each([
    ['{0, 1} { start p }', 'a, b', 'Use a, b instead of 0, 1', '{a, b}'],
    ['{b, 1} { start p; p -> q on b }', 'a', 'Use a instead of 1', '{a, b}'],
    ['{a, b} { start p }', 'c', 'Add c to the alphabet', '{a, b, c}'],
    ['{0, 1} { start p; p -> q on any }', 'a', 'Add a to the alphabet', '{0, 1, a}'],
    ['{0, 1} { start p; p -> q on 0; p -> r on else }', 'a', 'Add a to the alphabet', '{0, 1, a}'],
    ['{0, 1} { start p }', 'coin, push', 'Use coin, push instead of 0, 1', '{coin, push}'],
    ['{0..9} { start p; p -> q on 0..9 }', '+', 'Add "+" to the alphabet', '{0..9, "+"}'],
  ])('over %s, the likeliest way on for %s is "%s"', async (rest, label, title, alphabet) => {
    const [likeliest] = await choicesAfter(`nfa M over ${rest}`, loop(label));
    expect(likeliest).toEqual([title, expect.stringContaining(`over ${alphabet} {`)]);
  });

  test("may replace the one that only the relabelled arrow had, and the trap's moves follow", async () => {
    const relabel = { ...loop('a'), type: 'relabel' };
    const [likeliest] = await choicesAfter('dfa M over {0, 1} { start p; trap t; p -> p on 0 }', relabel);
    expect(likeliest).toEqual(['Use a instead of 0', 'dfa M over {a, 1} { start p; trap t; p -> p on a }']);
  });

  test('leaves an alphabet that others share as it is', async () => {
    const [[, text]] = await choicesAfter('alphabet A = {a}\nnfa M over A { start p }', loop('b'));
    expect(text).toBe('alphabet A = {a}\nnfa M over {a, b} { start p; p -> p on b }');
  });

  test('that looks like ε may be meant so', async () => {
    const [likeliest] = await choicesAfter('nfa M over {a} { start p }', loop('∈'));
    expect(likeliest).toEqual(['Make it an ε-move', 'nfa M over {a} { start p; p -> p on eps }']);
  });
});

test('an ε-move in a DFA offers to make it an NFA, which keeps the moves of its trap', async () => {
  expect(await choicesAfter('dfa M over {a} { start p; trap t }', loop('λ'))).toEqual([
    ['Make it an NFA', 'nfa M over {a} { start p; p -> t on a; p -> p on λ; t -> t on a }'],
  ]);
});

describe('`ab` as a label', () => {
  test('is asked about where there is no `over`', async () => {
    expect(await choicesAfter('nfa M { start p }', loop('ab'))).toEqual([
      ['Single symbols: a, b', 'nfa M { start p; p -> p on a, b }'],
      ['One symbol: "ab"', 'nfa M { start p; p -> p on "ab" }'],
    ]);
  });

  test('is asked about before it joins an alphabet', async () => {
    expect(await choicesAfter('nfa M over {a, b} { start p }', loop('ab'))).toEqual([
      ['Single symbols: a, b', 'nfa M over {a, b} { start p; p -> p on a, b }'],
      ['One symbol: "ab"', '`ab` is not in the alphabet {a, b}.'],
    ]);
  });

  test('is one symbol among other long ones', async () => {
    expect(await textAfter('nfa M { start p; p -> q on coin }', loop('ab'))).toContain('p -> p on ab');
  });
});

describe('the caption', () => {
  const EMPTY = 'dfa M over {0, 1} {\n}\n';

  test.each([
    ['a, b', ' over {a, b}'],
    ['Σ = {a,b}', ' over {a, b}'],
    ['a b', ' over {a, b}'],
    ['a..z, +', ' over {a..z, "+"}'],
    ['ascii', ' over ascii'],
    ['', ''],
  ])('takes the alphabet %j', async (alphabet, clause) => {
    expect(await textAfter(EMPTY, heading({ alphabet }))).toBe(`dfa M${clause} {\n}\n`);
  });

  test.each([
    [{ alphabet: 'a, ε' }, 'The empty word is not a symbol'],
    [{ alphabet: 'a, /b/' }, 'An alphabet is a list of symbols'],
    [{ alphabet: 'a, b } let X = {' }, 'An alphabet is a list of symbols'],
    [{ alphabet: 'ab' }, 'Is `ab` one symbol?'],
    [{ name: 'my dfa' }, 'A name has only letters'],
    [{ name: 'Other' }, 'Other is already used'],
  ])('does not take %j', async (parts, cause) => {
    expect(await textAfter(`${EMPTY}regex Other = /a/`, heading(parts))).toContain(cause);
  });

  test('changes the name everywhere, with the alphabet and the kind, in one edit', async () => {
    const file = client.open('dfa M { start p; p -> p on a }\nassert M is empty');
    const answer = await send(file, heading({ name: 'Q1', kind: 'nfa', alphabet: 'a, b' }));
    expect(answer).toEqual({ value: { version: 2 } });
    expect(file.text).toBe('nfa Q1 over {a, b} { start p; p -> p on a }\nassert Q1 is empty');
  });

  test("keeps a trap's moves in an NFA", async () => {
    expect(await textAfter('dfa M over {0, 1} { start p; trap t; p -> p on 0 }', heading({ kind: 'nfa' }))).toBe(
      'nfa M over {0, 1} { start p; p -> p on 0; p -> t on 1; t -> t on 0, 1 }',
    );
  });

  test('offers to hand the moves over to the new symbols', async () => {
    const text = 'dfa M over {0, 1} { start p; p -> p on 1; p -> q on 0; q -> q on 0, 1 }';
    expect(await choicesAfter(text, heading({ alphabet: 'a, b' }))).toEqual([
      ['Change 0 to a and 1 to b', 'dfa M over {a, b} { start p; p -> p on b; p -> q on a; q -> q on a, b }'],
    ]);
  });

  test.each([
    ['0, 1', '0'],
    ['0..1', 'a, b'],
  ])('keeps moves on %s from being lost to the alphabet %s', async (label, alphabet) => {
    const text = `dfa M over {0, 1} { start p; p -> p on ${label} }`;
    expect(await textAfter(text, heading({ alphabet }))).toContain('Relabel or delete those moves first.');
  });
});
