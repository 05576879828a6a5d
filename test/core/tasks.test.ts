import { expect, test } from 'vitest';
import { determinize } from '../../src/core/construct/determinize';
import { minimize } from '../../src/core/construct/minimize';
import { findDifference } from '../../src/core/decide/compare';
import { HashIndex, mix, PairNumbering } from '../../src/core/hashing';
import { checkEntries, formatCount, LimitError } from '../../src/core/limits';
import { CancelledError, runInSlices } from '../../src/core/pace';
import { orLimit, race, SharedTask } from '../../src/core/task';
import { automatonOf, budget, now, nthFromEnd } from '../support/product';

function* after(steps, outcome) {
  for (let step = 0; step < steps; step++) yield step;
  if (outcome instanceof Error) throw outcome;
  return outcome;
}

const limit = new LimitError('maxStates', 'out');

test('a race is won by the first to finish, and lost only when all run out', () => {
  expect(now(race([after(9, 'slow'), after(2, 'quick')]))).toBe('quick');
  expect(now(race([after(1, limit), after(9, 'slow')]))).toBe('slow');
  expect(now(orLimit(race([after(1, limit), after(3, limit)])))).toBe(limit);
  expect(() => now(orLimit(race([after(1, new TypeError('bug')), after(9, 'slow')])))).toThrow('bug');
});

test('a shared task goes on from where a cancelled caller left it', () => {
  const shared = new SharedTask(after(3, 'value'));
  expect(shared.result().next().value).toBe(0);
  expect([...shared.result()]).toEqual([1, 2]);
  expect(now(shared.result())).toBe('value');
  const failing = new SharedTask(after(1, limit));
  expect([now(orLimit(failing.result())), now(orLimit(failing.result()))]).toEqual([limit, limit]);
});

test('work in slices can be cancelled', async () => {
  let pauses = 0;
  const pause = async () => {
    pauses++;
  };
  const pace = { pause, isCancelled: () => pauses >= 2 };
  await expect(runInSlices(after(Infinity), pace)).rejects.toBeInstanceOf(CancelledError);
  expect(await runInSlices(after(3, 'value'), { pause })).toBe('value');
});

test('the n-th from the end needs 2ⁿ states, and a large construction pauses often', () => {
  const task = minimize(automatonOf(nthFromEnd(17), 'N'), budget);
  let step = task.next();
  let pauses = 0;
  for (; !step.done; step = task.next()) pauses++;
  expect(step.value.size).toBe(2 ** 17);
  expect(pauses).toBeGreaterThan(20);
});

test('pairs whose hashes collide get different numbers', () => {
  const pairs = new PairNumbering();
  expect([pairs.add(1, 0), pairs.add(2, (mix(1) - mix(2)) | 0), pairs.add(1, 0)]).toEqual([0, 1, 0]);
});

test('few states with very many moves run out of budget too', () => {
  expect(() => checkEntries(16 * 1e6, { ...budget, maxStates: 1e6 })).not.toThrow();
  expect(() => checkEntries(16 * 1e6 + 1, { ...budget, maxStates: 1e6 })).toThrow('more memory');
});

test('a budget is met exactly, and past it the answer is unknown', () => {
  const nfa = automatonOf(nthFromEnd(6), 'N');
  expect(now(determinize(nfa, { ...budget, maxStates: 64 })).size).toBe(64);
  expect(() => now(determinize(nfa, { ...budget, maxStates: 63 }))).toThrow('more than 63 states');
});

test('languages whose DFAs are far past the budget are still compared', () => {
  const text = [
    nthFromEnd(40, 'A'),
    nthFromEnd(41, 'B'),
    'regex C = /[01]*1[01]{39}/',
    'regex Either = /[01]*0[01]{29}|[01]*1[01]{29}/',
    'regex Any = /[01]{30,}/',
    'regex Zero = /[01]*0[01]{39}/',
    'regex Zeros = /([01]*0)+[01]{39}/',
  ].join('\n');
  const differ = (left, right) =>
    now(findDifference(automatonOf(text, left), automatonOf(text, right), { ...budget, maxStates: 20_000 }));
  expect(differ('A', 'C')).toBeUndefined();
  expect(differ('Either', 'Any')).toBeUndefined();
  expect(differ('Zero', 'Zeros')).toBeUndefined();
  expect(differ('A', 'B')).toEqual({ word: ['1', ...new Array(39).fill(expect.any(String))], acceptedBy: 'left' });
});

test('the hash index keeps colliding keys apart as it grows', () => {
  const index = new HashIndex();
  const idsOf = (hash) => {
    const ids = [];
    for (let id = index.first(hash); id >= 0; id = index.next()) ids.push(id);
    return ids.sort((a, b) => a - b);
  };
  for (let key = 0; key < 300; key++) {
    expect([idsOf((key % 100) * 1024 - 1).length, index.add()]).toEqual([Math.floor(key / 100), key]);
  }
  expect(idsOf(5 * 1024 - 1)).toEqual([5, 105, 205]);
  const pairs = new PairNumbering();
  expect([pairs.add(1, 2), pairs.add(2, 1), pairs.add(1, 2), pairs.count]).toEqual([0, 1, 0, 2]);
});

test('counts have separators', () => {
  expect([0, 999, 1000, 1234567n].map(formatCount)).toEqual(['0', '999', '1,000', '1,234,567']);
});
