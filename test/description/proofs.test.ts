// The Myhill–Nerode table and the pumping game, against the evaluator and the oracle.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFamily } from '../../src/checker/word-family';
import { isMember } from '../../src/core/description/evaluator';
import { Futures } from '../../src/core/proofs/futures';
import { findNerodeTable } from '../../src/core/proofs/nerode-table';
import { isWon, playPumpingGame } from '../../src/core/proofs/pumping-game';
import { Alphabet } from '../../src/core/symbols/alphabet';
import { compactWord } from '../../src/core/symbols/compact-word';
import { nerodeAccount } from '../../src/explain/nerode';
import { plainText } from '../../src/explain/sentence';
import { nfas } from '../support/arbitraries';
import { minimalSizeOf, oracleAccepts, wordsUpTo } from '../support/oracle';
import { budget, build, modelOf, now } from '../support/product';
import { anyDescription } from './support/random';
import { shortWords } from './support/short-words';

const ABC = Alphabet.of('abc');
const formOf = (description) => now(modelOf(`let L over {a, b, c} = ${description}`).byName.get('L').value.form());
const familyOf = (text) => readFamily(text, ABC).family;
const tableOf = (form) => now(findNerodeTable(now(Futures.of(form, budget))));
const MATCHED = '{ "a"^n "b"^n }';
const AS_MANY = '{ w | count(w, "a") == count(w, "b") }';

function expectTrueTable({ prefixes, suffixes, isIn }, has) {
  expect(isIn).toEqual(prefixes.map((prefix) => suffixes.map((suffix) => has([...prefix, ...suffix]))));
  expect(new Set(isIn.map(String)).size).toBe(prefixes.length);
}

describe('Myhill–Nerode', () => {
  test.each([
    MATCHED,
    AS_MANY,
    '{ w | w == reverse(w) }',
    '{ x x }',
    '{ x reverse(x) }',
    '{ x x x }',
    '{ "a"^n "b"^(n*n) }',
    '{ "a"^n "b"^(2*n) "c"^(3*n) }',
    '{ x "c" x | x in /[ab]*/ }',
    '{ "a"^n | n is prime }',
    '{ "a"^(n*n) }',
    '{ "a"^(2^n) }',
    '{ "a"^i "b"^j | i > j }',
    '{ "a"^i "b"^j | i != j }',
    '{ "a"^n "b"^n "c"^n }',
    '{ "c" "ab"^n "c"^n }',
    '{ w | count(w, "a") == count(w, "b") and every prefix p of w: count(p, "a") >= count(p, "b") }',
  ])('%s gets twenty rows that differ', (description) => {
    const form = formOf(description);
    const table = tableOf(form);
    expect(table.prefixes).toHaveLength(20);
    expectTrueTable(table, (word) => now(isMember(form, word, budget)));
  });

  test('an automaton gets a row for each of its classes', () => {
    fc.assert(
      fc.property(nfas({ most: 5 }), (json) => {
        const table = tableOf(build(json));
        expect(table.prefixes).toHaveLength(Math.min(20, minimalSizeOf(json)));
        expectTrueTable(table, (word) => oracleAccepts(json, word));
      }),
    );
  });

  test('a suffix separates, and where none is found there is none up to the length stated', () => {
    fc.assert(
      fc.property(anyDescription, fc.nat(14), fc.nat(14), (language, first, second) => {
        const [u, v] = [first, second].map((index) => [...shortWords(language)[index]]);
        const has = (word) => now(isMember(language, word, budget));
        const separates = (suffix) => has([...u, ...suffix]) !== has([...v, ...suffix]);
        const { suffix, checkedUpTo } = now(now(Futures.of(language, budget)).separate(u, v));
        if (suffix) expect(separates(suffix)).toBe(true);
        else {
          expect(wordsUpTo([...language.alphabet.symbols()], Math.min(3, checkedUpTo)).filter(separates)).toEqual([]);
        }
      }),
    );
  });

  test('a family gets a suffix for each pair, or the pair that has none', () => {
    const account = (description, family) => now(nerodeAccount(formOf(description), familyOf(family), budget));
    const good = account(MATCHED, 'a^(n+1)');
    expect(good.table.rows[2].slice(0, 5)).toEqual(['a⁴', 'b', 'b²', 'b³', '']);
    expect(plainText(good.conclusion)).toContain('at least 10 states');
    expect(plainText(account(AS_MANY, '(ab)^n').conclusion)).toBe('No suffix at all tells ε and ab apart.');
    expect(plainText(account('{ x y | len(x) == len(y) }', 'a^n').conclusion)).toMatch(
      /^No suffix was found for ε and a². All of up to \d+ symbols/,
    );
  });
});

describe('the pumping game', () => {
  const play = (description, word, p?) => now(playPumpingGame(formOf(description), familyOf(word), p, budget));

  test.each([
    [MATCHED, '"a"^p "b"^p', undefined],
    [AS_MANY, 'aᵖbᵖ', undefined],
    ['{ x x }', 'a^p b a^p b', undefined],
    ['{ "a"^(n*n) }', 'a^(p*p)', undefined],
    ['{ "a"^i "b"^j | i > j }', 'a^p b^(p-1)', undefined],
    ['{ "a"^i "b"^j | i <= 3*j }', 'a^p b^p', undefined],
    ['{ "a"^i "b"^j | i <= j*j }', 'a^p b^p', undefined],
    ['{ "a"^i "b"^j | i != j }', 'a^p b^(p + p!)', 4],
    ['{ "a"^n | n is prime }', 'a^p', 7],
  ])('%s is won with %s', (description, word, p) => expect(isWon(play(description, word, p))).toBe(true));

  test('a poor word loses to the split that pumps, also where only a larger p shows it', () => {
    const pumpingPart = ({ splits, hardest }) =>
      splits[hardest].breaking.length === 0 ? splits[hardest].y.join('') : undefined;
    expect(pumpingPart(play(AS_MANY, '"ab"^p'))).toBe('ab');
    expect(pumpingPart(play('{ w | 6 * count(w, "b") == count(w, "a") }', '(aaaaaab)^p'))).toBe('aaaaaab');
  });

  test('the word must be in the language and long enough for each p', () => {
    expect(play('{ "a"^n | n is prime }', 'a^p')).toMatchObject({ p: 6, flaw: 'outside' });
    expect(play(MATCHED, 'aaabbb')).toMatchObject({ p: 7, flaw: 'short' });
  });

  test('the hardest split is the one that the fewest i break', () => {
    const { splits, hardest } = play('{ "a"^i "b"^j | i >= j }', 'a^p b^p');
    expect(splits).toHaveLength(15);
    expect(splits[hardest].breaking).toEqual([0]);
  });

  test('against an automaton no word wins, and each i is judged rightly', () => {
    fc.assert(
      fc.property(nfas({ most: 4 }), fc.stringMatching(/^[ab]{1,3}$/), (json, unit) => {
        const game = now(playPumpingGame(build(json), (p) => [...unit.repeat(p)], undefined, budget));
        expect(isWon(game)).toBe(false);
        for (const { x, y, z, breaking } of game.splits) {
          const isOut = (i) => !oracleAccepts(json, x.join('') + y.join('').repeat(i) + z.join(''));
          expect(breaking.filter((i) => i < 3)).toEqual([0, 1, 2].filter(isOut));
        }
      }),
      { numRuns: 60 },
    );
  });

  test.each([
    ['d^p', 'not in the alphabet'],
    ['"a"^p w', '"w" is not in the alphabet'],
    ['a^p b^q', 'one variable'],
    ['a^(p - 9)', 'not a natural number'],
    ['"a"^', 'The exponent is not finished'],
    ['a^(9^p)', 'more than 500 symbols'],
  ])('%s is refused', (word, reason) => expect(() => play(MATCHED, word)).toThrow(reason));
});

test('a word with exponents spells the word', () => {
  const spellOut = (text) =>
    text.replace(/(\(\w+\)|\w)([⁰¹²³⁴-⁹]+)/g, (_, unit, count) =>
      unit.replace(/[()]/g, '').repeat(count.normalize('NFKC')),
    );
  expect(compactWord([...'cccababab'], '')).toBe('c³(ab)³');
  fc.assert(
    fc.property(
      fc.stringMatching(/^(a{1,12}|(ab){1,5}|b){1,4}$/),
      (word) => spellOut(compactWord([...word], '')) === word,
    ),
  );
});
