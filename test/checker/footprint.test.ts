// Automata that are each within the limits, and pass them together.

import { expect, test } from 'vitest';
import { ANSWER_BUDGET } from '../../src/grading/work-limit';
import { grade } from '../../src/library/grade';
import { chainOfLets, listOf } from '../grading/support/costly';
import { automatonOf, modelOf, now, problemsOf } from '../support/product';

const TOGETHER = 'the automata that it is built from need more memory together';
const ideograph = (index: number): string => String.fromCodePoint(0x20000 + index);

const buildQ = (text: string) => now(modelOf(text, { budget: ANSWER_BUDGET }).byName.get('Q').value.automaton());

async function marksFor(text: string) {
  const [{ questions }] = await grade('question Q over {0, 1}\nassert Q == "0"', { 'lee/hw.fsa': text });
  return questions[0];
}

test('10,000 definitions that each use the one before are too large outside grading', () => {
  const problems = problemsOf(chainOfLets('Q'));
  expect(problems.at(-1)).toMatch(/^too-large: `Q` could not be built/);
  expect(problems.every((problem) => problem.includes(TOGETHER))).toBe(true);
});

test.each([
  ['a chain', chainOfLets('Q', (before) => `${before}*`, 2000)],
  ['the operands of one expression', `let A = "0"^40000\nlet Q = ${listOf(100, () => 'A?', ' & ')}`],
  [
    'the names in one expression',
    `${listOf(100, (i) => `let a${i} = "0"^40000\n`, '')}let Q = ${listOf(100, (i) => `a${i}`, ' & ')}`,
  ],
])('%s', (_, text) => {
  expect(() => buildQ(text)).toThrow(TOGETHER);
});

test('a definition that is reached in many ways counts once', () => {
  expect(buildQ(chainOfLets('Q', (before) => `minimize(${before} | ${before}*)`, 60)).size).toBe(1);
});

test('constructions that cannot pause still count as work', async () => {
  const marks = await marksFor(`let Q = ${listOf(200, () => 'trim("0"^40000 . ∅)', ' | ')} | "0"`);
  expect(marks).toMatchObject({ status: 'unknown', message: expect.stringContaining('more work than one answer may') });
});

test('every `.` of a regex counts for all the classes that it matches', () => {
  const text = `regex Q over unicode = /${listOf(900, (i) => `.${ideograph(i)}`, '')}/`;
  expect(() => buildQ(text)).toThrow('it needs more memory');
});

test('a regex keeps its ε-moves where doing without them would take millions of moves', () => {
  const text = `regex Q over unicode = /(.?){190}(${listOf(2000, ideograph, '|')})/`;
  expect(buildQ(text).labels.length).toBeLessThan(400_000);
});

test('names that double with each definition are refused, and cost an answer only its picture', async () => {
  const text = chainOfLets('Q', (before) => `${before} & ${before}`, 40);
  expect(() => automatonOf(text, 'Q').nameOf(0)).toThrow('more than 20,000 characters');
  expect(await marksFor(text)).toMatchObject({ status: 'pass' });
});
