// What a short text multiplies is refused before it is built.

import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { AutomatonBuilder } from '../../src/core/builder';
import { ANSWER_BUDGET } from '../../src/grading/work-limit';
import { grade } from '../../src/library/grade';
import { fanOut, listOf, unicodeRegexes } from '../grading/support/costly';
import { modelOf, problemsOf } from '../support/product';

const ideograph = (index: number): string => String.fromCodePoint(0x20000 + index);
const symbols = (count: number): string => listOf(count, (i) => `x${i}`);
const states = (count: number): string => listOf(count, (i) => `s${i}`);
const path = (length: number, label: (index: number) => string): string =>
  listOf(length, (i) => `s${i} -> s${i + 1} on ${label(i)}`, '\n');

const errorsIn = (text: string, options?: object) =>
  modelOf(text, options).diagnostics.filter(({ severity }) => severity === 'error');
const codesForAnAnswer = (text: string) => new Set(errorsIn(text, { budget: ANSWER_BUDGET }).map(({ code }) => code));

describe('an automaton is refused with no move built', () => {
  test.each([
    ['targets by labels', fanOut('Q', 400)],
    [
      'many lines of those',
      `nfa Q { start s0\n${listOf(50, (i) => `s${i} -> ${states(30)} on ${symbols(30)}`, '\n')} }`,
    ],
    [
      'targets by `any`',
      `nfa Q over {${symbols(600)}} { start s0; s0 -> s0 on ${symbols(600)}; s1 -> ${states(600)} on any }`,
    ],
    [
      'states by `else`',
      `nfa Q over {${symbols(600)}} { start s0; t -> t on ${symbols(600)}\n${path(600, () => 'else')} }`,
    ],
    ['the moves to a trap', `dfa Q { start s0; trap t\n${path(600, (i) => `x${i}`)} }`],
    ['the moves that a dfa lacks', `dfa Q { start s0\n${path(600, (i) => `x${i}`)} }`],
    ['ranges that overlap', `nfa Q { start s0\n${path(1200, (i) => `"${ideograph(0)}".."${ideograph(i)}"`)} }`],
  ])('%s', (_, text) => {
    const addMove = vi.spyOn(AutomatonBuilder.prototype, 'addMove');
    onTestFinished(() => addMove.mockRestore());
    expect(codesForAnAnswer(text)).toEqual(new Set(['too-large']));
    expect(addMove.mock.calls.length).toBe(0);
  });
});

test.each([
  ['automata that each fit', listOf(5, (i) => fanOut(`Q${i}`, 100), '')],
  [
    'a wide alphabet by its uses',
    `alphabet S = {${symbols(2000)}}\n${listOf(40, (i) => `let a${i} over S = ""`, '\n')}`,
  ],
  ['properties', unicodeRegexes(50)],
  ['wide ranges in either case', `regex Q = /${listOf(150, (i) => `[A-${ideograph(i)}]`, '')}/i`],
  ['a long regex', `regex Q = /${'0'.repeat(300_000)}/`],
  ['a long word', `let Q = "${'0'.repeat(300_000)}"`],
  ['an assertion', `assert /${'0'.repeat(300_000)}/ is empty`],
])('%s can be too large', (_, text) => {
  expect(codesForAnAnswer(text)).toEqual(new Set(['too-large']));
});

test('outside grading too, and the rest of the file is still checked', () => {
  expect(problemsOf(`${fanOut('Q')}let R = Q*\nassert "a" == "b"`)).toEqual([
    expect.stringMatching(/^too-large: `Q` could not be checked: .* `--max-states`/),
    expect.stringMatching(/^assertion-failed/),
  ]);
  expect(errorsIn(unicodeRegexes()).at(-1)).toMatchObject({ code: 'too-large' });
});

test('an ordinary statement is checked after others have used everything up', () => {
  const spenders = listOf(300, (i) => `regex r${i} = /${'0'.repeat(1000)}/\n`, '');
  const model = modelOf(`${spenders}regex Last = /${'0'.repeat(200)}/`, {
    budget: { ...ANSWER_BUDGET, maxStates: 10 },
  });
  expect(model.byName.get('r299').value).toBeUndefined();
  expect(model.byName.get('Last').value).toBeDefined();
});

test('a higher limit admits more', () => {
  expect(errorsIn(fanOut('Q', 400))).toEqual([]);
});

test('ranges that take too long to tell apart are refused at any limit', () => {
  const text = `nfa Q { start s; s -> s on ${listOf(9500, (i) => `"${ideograph(0)}".."${ideograph(i)}"`)} }`;
  expect(problemsOf(text)).toEqual([expect.stringContaining('too many ranges of symbols to tell apart')]);
});

test("a homework's own text is not held to an answer's limit", async () => {
  const homework = `${fanOut('Wide', 200)}question Q over {0}\nassert Q <= Wide | "0"`;
  const [{ questions }] = await grade(homework, { 'lee/q.fsa': 'let Q = "0"' });
  expect(questions[0].status).toBe('pass');
});

test('a long cycle names its first few steps', () => {
  const ring = listOf(9, (i) => `let a${i} = a${(i + 1) % 9}`, '\n');
  expect(problemsOf(ring)).toEqual([
    expect.stringContaining('`a8` is defined in terms of itself, by way of `a0`, `a1`, `a2`, `a3`, 4 more.'),
  ]);
});
