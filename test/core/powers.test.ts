// Words that are typed with powers, and families of words.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFamily, readGrowingFamily } from '../../src/checker/word-family';
import { LimitError } from '../../src/core/limits';
import { Alphabet, ASCII, UNICODE } from '../../src/core/symbols/alphabet';
import { compactWord, separatorOf } from '../../src/core/symbols/compact-word';
import { readTypedWord, readWordWithPowers, typedWord } from '../../src/core/symbols/typed-word';
import { WordError } from '../../src/core/symbols/word-text';
import { AWKWARD_SYMBOLS } from '../support/arbitraries';

const AB = Alphabet.of('ab');
const COINS = Alphabet.of(['coin', 'push']);
const SIGNS = ['a', 'b', 'p', '0', '1', '^', '(', ')', '[', ']', '"', ' ', '*', '!', ','];
const alphabets = fc.oneof(
  fc.shuffledSubarray(SIGNS, { minLength: 1, maxLength: 4 }),
  fc.shuffledSubarray(AWKWARD_SYMBOLS, { minLength: 1, maxLength: 4 }),
);
const repetitiveWords = (symbols) =>
  fc
    .array(fc.tuple(fc.array(fc.constantFrom(...symbols), { maxLength: 3 }), fc.nat(11)), { maxLength: 4 })
    .map((powers) => powers.flatMap(([unit, copies]) => new Array(copies).fill(unit).flat()));
const withWord = alphabets.chain((symbols) => fc.tuple(fc.constant(Alphabet.of(symbols)), repetitiveWords(symbols)));

describe('a word', () => {
  test.each([
    ['a⁵b⁵', 'ab', 'aaaaabbbbb'],
    ['a^3 b^2', 'ab', 'aaabb'],
    ['ab^2a', 'ab', 'abba'],
    ['(a^2b)^{2}', 'ab', 'aabaab'],
    ['a^(2*2) b^0', 'ab', 'aaaa'],
    ['a^2c', 'ab', 'aac'],
    ['0^21^3', '01', '00111'],
    ['0^10', '01', '0000000000'],
    ['hel^2o', 'helo', 'hello'],
    ['(³)³', '()', '((()))'],
    ['"()"^2', '()', '()()'],
    ['a^2*b', 'ab*', 'aa*b'],
    ['2^3²', '23^', '2^33'],
  ])('%s over %s is %s', (text, symbols, word) => {
    expect(readWordWithPowers(text, Alphabet.of(symbols))).toEqual([...word]);
  });

  test('may have long symbols', () => {
    expect(readWordWithPowers('coin^2, (push coin)²', COINS).join(' ')).toBe('coin coin push coin push coin');
    expect(readWordWithPowers('con^2', COINS)).toEqual(['con', 'con']);
  });

  test('has no powers where their signs are symbols', () => {
    expect(readWordWithPowers('a^3', ASCII)).toEqual([...'a^3']);
    expect(readWordWithPowers('a³ b', ASCII)).toEqual([...'aaa b']);
    expect(readWordWithPowers('a³', UNICODE)).toEqual([...'a³']);
    fc.assert(
      fc.property(withWord, ([alphabet, word]) => {
        const text = typedWord(word, alphabet);
        expect(readWordWithPowers(text, alphabet)).toEqual(readTypedWord(text, alphabet));
      }),
    );
  });

  test('is read back from the powers that are printed for it', () => {
    fc.assert(
      fc.property(withWord, ([alphabet, word]) => {
        const printed = compactWord(word, separatorOf(alphabet));
        fc.pre(/[⁰¹²³⁴-⁹]/.test(printed));
        expect(readWordWithPowers(printed, alphabet)).toEqual(word);
        expect(readFamily(printed, alphabet).family(1)).toEqual(word);
      }),
    );
  });

  test('is replayed as it is, even with a sign that is outside the alphabet', () => {
    expect(readWordWithPowers(typedWord([...'a^2'], AB), AB)).toEqual([...'a^2']);
    expect(readWordWithPowers(typedWord(['coin', '²'], COINS), COINS)).toEqual(['coin', '²']);
  });

  test.each([
    ['a^p', '`p` has no value here'],
    ['a^', 'The exponent is not finished'],
    ['^2', 'nothing before it to repeat'],
    ['(ab^2', 'lacks its closing `)`'],
    ['a^(1-2)', 'The exponent `(1-2)` is not a natural number'],
    ['(a^999)^999', 'up to 2,000 symbols'],
    [`${'('.repeat(900)}a^2`, 'nested up to 200 deep'],
  ])('%s is refused', (text, reason) => expect(() => readWordWithPowers(text, AB)).toThrow(reason));
});

describe('a family', () => {
  test.each([
    ['"a"^p "b"^p', 3, 3],
    ['a^pb^p', 3, 3],
    ['aᵖ⁺¹b²ᵖ', 4, 6],
    ['a^2p b^{2p - 1}', 6, 5],
    ['a^2b', 2, 1],
    ['a^p^2 b^2^p', 9, 8],
    ['a^(p(p+1)) b^(p²)', 12, 9],
    ['a^p! b^(p + p!)', 6, 9],
    ['"a"^len+1 [b]^(len mod 2) eps', 4, 1],
    ['a^p*2 ε', 6, 0],
    ["'a'^p b ²", 3, 2],
  ])('%s at 3 is %i a and %i b', (text, as, bs) => {
    expect(readFamily(text, AB).family(3).join('')).toBe('a'.repeat(as) + 'b'.repeat(bs));
  });

  test('has its powers over an alphabet that has `^` too', () => {
    expect(readFamily('a^p b^p', UNICODE).family(2)).toEqual([...'aabb']);
    expect(readGrowingFamily('a^n', ASCII)(2)).toEqual([...'aa']);
    expect(readFamily('2^3', ASCII).family(2)).toEqual([...'2^3']);
  });

  test.each([
    ['a^(p/2)', 'An exponent cannot divide'],
    ['a^p/2', 'An exponent cannot divide'],
    ['a*', '`*` makes a regex, which stands for many words'],
    ['(a|b)^p', '`|` makes a regex'],
    ['a^*', 'An exponent cannot have `*` there'],
    ['a, aa', 'Write one word and not a list'],
    ['w = a^p', 'Leave out `w =`, and write only the word.'],
    ['a^p b^p, p >= 0', 'Leave out the condition'],
    ['{a^p b^p}', 'Leave out the braces'],
    ['a^p+1 b', 'needs brackets: `^(p+1)`'],
    ['a^p b^q', 'This has `p` and `q`'],
    ['(ab)^R', 'Write the reversed word out'],
    ['a^(p', 'lacks its closing `)`'],
    ['ab)^p', 'lacks its opening `(`'],
    ['a^p c', '"c" is not in the alphabet'],
  ])('%s is refused', (text, reason) => expect(() => readFamily(text, AB)).toThrow(reason));

  test('is read or refused in words, whatever is typed', () => {
    const texts = fc.string({ unit: fc.constantFrom(...SIGNS, ...'^^^²ᵖ⁺9{}-%/\\=') });
    fc.assert(
      fc.property(alphabets, texts, (symbols, text) => {
        try {
          const word = readFamily(text, Alphabet.of(symbols)).family(3) ?? [];
          expect(word.filter((symbol) => !symbols.includes(symbol))).toEqual([]);
        } catch (error) {
          if (!(error instanceof WordError || error instanceof LimitError)) throw error;
        }
      }),
    );
  });
});
