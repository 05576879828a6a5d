import { expect, test } from 'vitest';
import { judgeAssertion, verdictFrom } from '../../src/checker/assertion-verdict';
import { budget, modelOf, now, nthFromEnd } from '../support/product';

test.each([
  ['assert "a" is finite', { status: 'holds' }],
  ['assert "ab" is empty', { status: 'fails', message: '"ab" is in "ab".', witness: ['a', 'b'] }],
  ['assert /a|b/ rejects "a", "b"', { status: 'fails', message: '"a" is in /a|b/. "b" is in /a|b/.', witness: ['a'] }],
  ['let L = Typo; assert L is empty', { status: 'unchecked', message: expect.stringContaining('`Typo`') }],
  [`${nthFromEnd(8)}assert minimize(N) is minimal`, { status: 'unknown', message: expect.stringContaining('100') }],
])('the verdict of %j', (text, expected) => {
  const model = modelOf(text, { budget: { ...budget, maxStates: 100 } });
  expect(now(judgeAssertion(model, model.assertions[0]))).toEqual(expected);
});

test('an assertion is pending until its check has ended', () => {
  const model = modelOf('assert "a" is finite');
  expect(verdictFrom(model, model.assertions[0])).toEqual({ status: 'pending' });
});
