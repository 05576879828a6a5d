import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { trim } from '../../src/core/construct/restrict';
import { findDifference } from '../../src/core/decide/compare';
import { shortestAccepted } from '../../src/core/decide/shortest-words';
import { numberedAutomaton } from '../../src/core/regex/literal-language';
import { delimit, parseLiteral, printPattern } from '../../src/core/regex/notation';
import { parseJsRegex } from '../../src/core/regex/parse-js';
import { parseTextbookRegex } from '../../src/core/regex/parse-textbook';
import { nodesOf } from '../../src/core/regex/regex';
import { regexToAutomaton } from '../../src/core/regex/to-automaton';
import { accepts } from '../../src/core/run';
import { Alphabet, UNICODE } from '../../src/core/symbols/alphabet';
import { asTextbook, jsPatterns, trees } from '../support/arbitraries';
import { languageOf, treeMatches, wordsUpTo } from '../support/oracle';
import { budget, CORPUS, expectSameLanguage, hasCorpus, now, plain } from '../support/product';
import { member, nearMisses } from '../support/regex-words';

const AB = Alphabet.of('ab');
const compile = (parsed, alphabet) => now(regexToAutomaton(parsed.regex, alphabet, budget));
const textbook = (pattern, alphabet = AB) => compile(parseTextbookRegex(pattern), alphabet);
const matches = (automaton, text) => now(accepts(automaton, [...text]));

describe('the textbook notation', () => {
  test('means what its definitions say', () =>
    fc.assert(
      fc.property(trees, (tree) => {
        expect(languageOf(plain(textbook(asTextbook(tree))), 4)).toEqual(
          wordsUpTo('ab', 4).filter((word) => treeMatches(tree, word)),
        );
      }),
    ));

  test('prints so that it parses back to the same language', () =>
    fc.assert(
      fc.property(trees, (tree) => {
        const printed = printPattern(parseTextbookRegex(asTextbook(tree)).regex, 'textbook', AB, budget);
        expectSameLanguage(textbook(printed), plain(textbook(asTextbook(tree))));
      }),
    ));

  test('gives one accepting state, and at most two states per operator', () =>
    fc.assert(
      fc.property(
        trees.filter((tree) => !/not|and|reverse|power/.test(String(tree))),
        (tree) => {
          const parsed = parseTextbookRegex(asTextbook(tree));
          const { states, accept } = plain(compile(parsed, AB));
          expect(accept).toHaveLength(1);
          expect(states.length).toBeLessThanOrEqual(2 * nodesOf(parsed.regex).length);
        },
      ),
    ));

  test.each([
    ['a ∪ b | ab', 'a|b|ab'],
    ['a \\cup b\\circ a \\cdot b·a∘b', 'a|babab'],
    ['a + b ∩ bb*', 'a|b'],
    ['ab ∩ Σb', 'ab'],
    ['a^* b^+ a^3', 'a*b+aaa'],
    ['a^{12}', 'a{12}'],
    ['a²b⁺', 'aab+'],
    ['ε + ϵ + λ + Λ + \\epsilon + \\varepsilon + \\lambda + \\Lambda + ()', '()'],
    ['∅ + φ + \\emptyset + \\phi', '[]'],
    ['\\Sigma a', '.a'],
    ['(a*)^C', '.*b.*'],
    ['(ab)^{R}', 'ba'],
  ])('$%s$ is /%s/', (pattern, same) => expectSameLanguage(textbook(pattern), plain(compile(parseJsRegex(same), AB))));

  test('has escaped and long symbols', () => {
    expect(shortestAccepted(textbook('\\+"coin"\\$" "', Alphabet.of(['+', 'coin', '$', ' '])))).toEqual([
      '+',
      'coin',
      '$',
      ' ',
    ]);
  });

  test.each([
    ['a+', '+', 'write `^+`'],
    ['+a', '+', 'before'],
    ['(ab', '(', 'never closed'],
    ['ab)', ')', 'closes nothing'],
    ['a\\foo', '\\foo', 'not a command'],
    ['\\Sigmaa', '\\Sigmaa', 'Put a space'],
    ['a^x', '^x', 'After `^`'],
    ['*a', '*', 'before'],
    ['a"b', '"', 'never closed'],
    ['', '', 'empty'],
  ])('$%s$ is refused at %s', (pattern, culprit, words) => {
    const [{ start, end, message }] = parseTextbookRegex(pattern).problems;
    expect([pattern.slice(start, end), message]).toEqual([culprit, expect.stringContaining(words)]);
  });
});

describe("the programmer's notation", () => {
  const WORDS = wordsUpTo('aAb1\n', 3);

  test('means what JavaScript means, with and without the i flag', () =>
    fc.assert(
      fc.property(jsPatterns, fc.constantFrom('', 'i'), (pattern, flags) => {
        const automaton = now(numberedAutomaton(parseJsRegex(pattern, flags).regex, UNICODE, budget));
        const native = new RegExp(`^(?:${pattern})$`, `su${flags}`);
        expect(WORDS.filter((word) => matches(automaton, word))).toEqual(WORDS.filter((word) => native.test(word)));
      }),
    ));

  test('prints so that both FSA and JavaScript read the same language back', () =>
    fc.assert(
      fc.property(jsPatterns, (pattern) => {
        const printed = printPattern(parseJsRegex(pattern).regex, 'js', UNICODE, budget);
        const [before, after] = [pattern, printed].map((source) => new RegExp(`^(?:${source})$`, 'su'));
        const automaton = compile(parseJsRegex(printed), UNICODE);
        expect(
          WORDS.filter(
            (word) => after.test(word) !== before.test(word) || matches(automaton, word) !== before.test(word),
          ),
        ).toEqual([]);
      }),
    ));

  test.each([
    ['\\s', ''],
    ['k', 'i'],
    ['\\w', 'i'],
    ['\\W', 'i'],
    ['[^ß-ÿ]', 'i'],
    ['\\p{Script=Greek}', ''],
    ['\\P{Lu}', 'i'],
    ['\\p{Cs}', ''],
    ['[😀-😎]', ''],
  ])('/%s/%s has exactly the code points that it has in JavaScript', (pattern, flags) => {
    const { set, negated } = parseJsRegex(pattern, flags).regex;
    const native = new RegExp(`^${pattern}$`, `su${flags}`);
    const bounds = [];
    for (let code = 0; code <= 0x110000; code++) {
      const isMember = code < 0x110000 && native.test(String.fromCodePoint(code)) !== negated;
      const isInRun = bounds.length % 2 === 1;
      if (isMember !== isInRun) bounds.push(code);
    }
    expect(set.bounds).toEqual(bounds);
  });

  test.each([
    ['a\\-b', 'a-b'],
    ['a{,2}]', 'a{,2}]'],
    ['\\p{L}\\-😀+', 'é-😀😀'],
    ['[\\w-.]+', 'a-.'],
    ['(?<year>\\d{2})\\/', '12/'],
  ])('/%s/ matches %s', (pattern, word) => {
    expect(matches(compile(parseJsRegex(pattern), UNICODE), word)).toBe(true);
  });

  test.each([
    ['(a)\\1', '\\1', 'unsupported'],
    ['a(b', '(', 'syntax'],
    ['ab)', ')', 'syntax'],
    ['a|*', '*', 'syntax'],
    ['a{3,1}', '}', 'syntax'],
    ['\\p{Nope}', 'e', 'syntax'],
  ])('/%s/ is refused at %s', (pattern, culprit, kind) => {
    const [problem] = parseJsRegex(pattern).problems;
    expect([pattern.slice(problem.start, problem.end), problem.kind]).toEqual([culprit, kind]);
  });
});

describe.skipIf(!hasCorpus)('patterns from RegExLib (skipped without ../shared)', () => {
  function nativeRegex(pattern, flags) {
    try {
      return new RegExp(`^(?:${pattern})$`, flags);
    } catch {
      return undefined;
    }
  }

  test('each agrees with RegExp on members and near misses, or is refused for a stated reason', () => {
    const patterns = fs.readFileSync(path.join(CORPUS, 'regexlib.txt'), 'utf8').split('\n').filter(Boolean);
    const numbers = fc.sample(fc.noBias(fc.nat()), { numRuns: 50_000, seed: 7 });
    let drawn = 0;
    let compared = 0;
    const random = (count) => numbers[drawn++ % numbers.length] % count;
    for (const pattern of patterns) {
      const parsed = parseJsRegex(pattern);
      const native = nativeRegex(pattern, 'su') ?? nativeRegex(pattern, 's');
      if (!parsed.regex) {
        expect(parsed.problems[0].kind, pattern).toBe(native ? 'unsupported' : 'syntax');
        continue;
      }
      compared++;
      const automaton = trim(compile(parsed, UNICODE));
      for (let round = 0; round < 12 && automaton.accepting.includes(1); round++) {
        const word = member(automaton, random);
        expect(native.test(word), `${pattern} on ${word}`).toBe(true);
        for (const miss of nearMisses(word, random)) {
          expect(matches(automaton, miss), `${pattern} on ${miss}`).toBe(native.test(miss));
        }
      }
    }
    expect([patterns.length, compared]).toEqual([250, 250]);
  });
});

test.each(['js', 'textbook'])(
  'every repetition and large class is printed in %s notation with its meaning',
  (dialect) => {
    const alphabet = new Alphabet([{ from: 'a', to: 'z' }]);
    const meaningOf = (literal) => compile(parseLiteral(literal), alphabet);
    const bounds = [0, 1, 2, 4].flatMap((min) => [min, min + 1, min + 4, ''].map((max) => `{${min},${max}}`));
    for (const pattern of ['a', '(ab)', '(a|bc)', '(a?)', '.', '[^b]'].flatMap((item) =>
      bounds.map((bound) => `/${item}${bound}c/`),
    )) {
      const printed = delimit(printPattern(parseLiteral(pattern).regex, dialect, alphabet, budget), dialect);
      expect(
        now(findDifference(meaningOf(printed), meaningOf(pattern), budget)),
        `${pattern} as ${printed}`,
      ).toBeUndefined();
    }
  },
);
