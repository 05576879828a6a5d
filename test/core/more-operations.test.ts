// Shuffle, the quotients and rotations, against their definitions.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leftQuotient, rightQuotient } from '../../src/core/construct/quotients';
import { rotations } from '../../src/core/construct/rotations';
import { shuffle } from '../../src/core/construct/shuffle';
import { nfas } from '../support/arbitraries';
import { firstWitness, languageOf, oracleAccepts, statesAfter, wordsUpTo } from '../support/oracle';
import { budget, build, now, plain, problemsOf } from '../support/product';

const small = nfas({ most: 3 });
const WORDS = wordsUpTo('ab', 4);
const wordsOf = (task) => languageOf(plain(now(task)), 4);

function interleavings(x, y) {
  if (x === '' || y === '') return [x + y];
  return [
    ...interleavings(x.slice(1), y).map((rest) => x[0] + rest),
    ...interleavings(x, y.slice(1)).map((rest) => y[0] + rest),
  ];
}

const overlap = (left, right) => firstWitness(left, right, (a, b) => a && b) !== undefined;

test('shuffle interleaves', () => {
  fc.assert(
    fc.property(small, small, (a, b) => {
      const pairs = languageOf(a, 4).flatMap((x) => languageOf(b, 4 - x.length).map((y) => [x, y]));
      const wanted = new Set(pairs.flatMap(([x, y]) => interleavings(x, y)));
      expect(wordsOf(shuffle(build(a), build(b), budget))).toEqual(WORDS.filter((word) => wanted.has(word)));
    }),
  );
});

test('a quotient takes a word of any length off one end', () => {
  fc.assert(
    fc.property(small, small, (a, b) => {
      const before = (y) => ({ ...a, accept: a.states.filter((state) => oracleAccepts(a, y, [state])) });
      const after = (x) => ({ ...a, start: [...statesAfter(a, x)] });
      expect(wordsOf(leftQuotient(build(a), build(b), budget))).toEqual(WORDS.filter((y) => overlap(before(y), b)));
      expect(wordsOf(rightQuotient(build(a), build(b), budget))).toEqual(WORDS.filter((x) => overlap(after(x), b)));
    }),
  );
});

test('rotations moves a beginning to the end', () => {
  fc.assert(
    fc.property(nfas({ most: 4 }), (a) => {
      const isRotated = (word) => [0, 1, 2, 3].some((cut) => oracleAccepts(a, word.slice(cut) + word.slice(0, cut)));
      expect(wordsOf(rotations(build(a), budget))).toEqual(WORDS.filter(isRotated));
    }),
  );
});

test('a file can call them, and still use their names for other things', () => {
  const text = `
    let shuffle = "ab"
    assert shuffle(shuffle, "c") == /abc|acb|cab/
    assert leftQuotient(/a*b/, /a+/) == /a*b/
    assert rightQuotient("abc", "c" | "bc") == /a|ab/
    assert leftQuotient("a", "b") is empty
    assert rotations("abc") == /abc|bca|cab/`;
  expect(problemsOf(text)).toEqual([]);
  expect(problemsOf('let L = rotations(/a{2000}/)')).toEqual([expect.stringMatching(/^too-large/)]);
});
