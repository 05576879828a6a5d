import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isPrime } from '../../src/core/description/arithmetic';
import { isPrimeByDivision, wordsOfDescription } from './support/oracle';
import { anyDescription } from './support/random';
import { membersOf, shortLength, shortWords } from './support/short-words';

test('the evaluator accepts just the words that some values spell', () => {
  fc.assert(
    fc.property(anyDescription, (language) => {
      expect(membersOf(language, shortWords(language))).toEqual(wordsOfDescription(language, shortLength(language)));
    }),
  );
});

test('primes are told from composites, also from those that pass most tests', () => {
  for (let n = -2n; n < 3000n; n++) expect(isPrime(n), String(n)).toBe(isPrimeByDivision(n));
  expect(isPrime(2n ** 61n - 1n)).toBe(true);
  expect(isPrime(151n * 751n * 28351n)).toBe(false);
  expect(isPrime(399165290221n * 798330580441n)).toBe(false);
  expect(isPrime(2n ** 89n - 1n)).toBeUndefined();
});
