import { expect, test } from 'vitest';
import { ANSWER_BUDGET } from '../../src/grading/work-limit';
import { largePower, listOf } from '../grading/support/costly';
import { problemsOf } from '../support/product';

const TOO_LARGE = [expect.stringMatching(/^too-large: /)];
const described = (condition: string): string => `let Q over {0, 1} = { w | ${condition} }`;

test('a large power is too large outside grading', () => {
  expect(problemsOf(largePower('Q'))).toEqual(TOO_LARGE);
});

test.each([
  ['a power', '9^(len(w) + 10000) % 1009 == 1'],
  ['a product of powers', `(${listOf(100, () => '(len(w) + 3)^40000', ' * ')}) % 1009 == 1`],
  ['a product of constants', `len(w) * ${listOf(100, () => '3^90000', ' * ')} % 1009 == 1`],
  ['a remainder', 'len(w) * 3^60000 % (2^99999 + 1) == 1'],
])('%s is stopped by the cost of its arithmetic', (_, condition) => {
  expect(problemsOf(described(condition), { budget: ANSWER_BUDGET })).toEqual([
    expect.stringMatching(/^too-large: .*its numbers are too large/),
  ]);
});

test('large numbers that are needed only a few times still work', () => {
  const text = `${described('len(w) % 2 == 2^99999 % 2')}\nassert Q == /(..)*/`;
  expect(problemsOf(text, { budget: ANSWER_BUDGET })).toEqual([]);
});
