import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { determinize } from '../../src/core/construct/determinize';
import { minimize } from '../../src/core/construct/minimize';
import { findDifference } from '../../src/core/decide/compare';
import { deriveRegex } from '../../src/core/derive/derive-regex';
import { Simplifier } from '../../src/core/derive/simplifier';
import { termToRegex } from '../../src/core/derive/term-to-regex';
import { delimit, parseLiteral, printPattern } from '../../src/core/regex/notation';
import { regexToAutomaton } from '../../src/core/regex/to-automaton';
import { Alphabet } from '../../src/core/symbols/alphabet';
import { SymbolClasses } from '../../src/core/symbols/symbol-classes';
import { anyAutomata, AWKWARD_NAMES, awkwardAutomata } from '../support/arbitraries';
import { languageOf, treeMatches, wordsUpTo } from '../support/oracle';
import {
  automatonOf,
  budget,
  build,
  CORPUS,
  example,
  expectSameLanguage,
  hasCorpus,
  now,
  nthFromEnd,
  plain,
} from '../support/product';
import { regexSize } from '../support/regex-size';

const derive = (automaton, dialect = 'js', limits = budget) =>
  printPattern(now(deriveRegex(automaton, limits)), dialect, automaton.classes.alphabet, limits);
const parseBack = (pattern, dialect, alphabet) =>
  now(regexToAutomaton(parseLiteral(delimit(pattern, dialect)).regex, alphabet, budget));

test('a derived regex parses back to the same language, in both notations and with any symbols', () =>
  fc.assert(
    fc.property(fc.oneof(anyAutomata, awkwardAutomata(AWKWARD_NAMES)), (json) => {
      const automaton = build(json);
      const { alphabet } = automaton.classes;
      for (const dialect of alphabet.hasLongSymbols ? ['textbook'] : ['js', 'textbook']) {
        expectSameLanguage(parseBack(derive(automaton, dialect), dialect, alphabet), json);
      }
    }),
  ));

test('a derived regex means the same to JavaScript', () =>
  fc.assert(
    fc.property(anyAutomata, (json) => {
      const native = new RegExp(`^(?:${derive(build(json))})$`, 'su');
      expect(wordsUpTo('abcz', 4).filter((word) => native.test(word))).toEqual(languageOf(json, 4));
    }),
  ));

test('no rule of simplification changes a language', () => {
  // Few leaves and many repeats, so that the rules' patterns come up.
  const a = ['symbol', 'a'];
  const b = ['symbol', 'b'];
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom(
        a,
        b,
        ['epsilon'],
        ['star', a],
        ['star', b],
        ['concat', a, b],
        ['union', a, b],
        ['union', a, ['epsilon']],
        ['star', ['union', a, b]],
        ['nothing'],
      ),
      fc.tuple(fc.constantFrom('union', 'concat', 'concat'), tie('tree'), tie('tree')),
      fc.tuple(fc.constantFrom('star', 'plus'), tie('tree')),
      fc.tuple(fc.constant('power'), tie('tree'), fc.integer({ min: 2, max: 3 })),
      fc.tuple(fc.constant('union'), fc.constant(['epsilon']), tie('tree')),
    ),
  }));
  const classes = SymbolClasses.singletons(Alphabet.of('ab'));
  const terms = new Simplifier(classes);
  const toTerm = ([op, x, y]) =>
    ({
      symbol: () => terms.label(classes.labelOf(x)),
      epsilon: () => terms.epsilon,
      nothing: () => terms.nothing,
      star: () => terms.star(toTerm(x)),
      union: () => terms.union([toTerm(x), toTerm(y)]),
      concat: () => terms.concat([toTerm(x), toTerm(y)]),
      plus: () => terms.concat([toTerm(x), terms.star(toTerm(x))]),
      power: () => terms.concat(new Array(y).fill(toTerm(x))),
    })[op]();
  const words = wordsUpTo('ab', 5);
  fc.assert(
    fc.property(tree, (expression) => {
      const automaton = now(regexToAutomaton(termToRegex(toTerm(expression), classes), classes.alphabet, budget));
      expect(languageOf(plain(automaton), 5)).toEqual(words.filter((word) => treeMatches(expression, word)));
    }),
    { numRuns: 6 * fc.readConfigureGlobal().numRuns },
  );
});

test('third from the end reads plainly, from the NFA and from its DFA', () => {
  const third = automatonOf(example('conversions'), 'Third');
  for (const automaton of [third, now(determinize(third, budget)), now(minimize(third, budget))]) {
    expect([derive(automaton), derive(automaton, 'textbook')]).toEqual(['[01]*1[01]{2}', '(0 + 1)*1(0 + 1)(0 + 1)']);
  }
  expect(derive(now(minimize(automatonOf(nthFromEnd(9), 'N'), budget)))).toBe('[01]*1[01]{8}');
});

test.each([
  ['/(a|b)*abb/', '[ab]*abb'],
  ['/aa*/', 'a+'],
  ['/(ab)(ab)*|()/', '(ab)*'],
  ['/a|aa|aaa|aaaa/', 'a{1,4}'],
  ['/x{2000}/', 'x{2000}'],
  ['/(abc){4}/', '(abc){4}'],
  ['/colour|color/', 'colou?r'],
  ['/[0-9]+(\\.[0-9]+)?/', '\\d+(\\.\\d+)?'],
  ['/[]/', '[]'],
  ['/()/', '()'],
  ['/a{0,40}/', 'a{0,40}'],
  ['/\\d{2,7}/', '\\d{2,7}'],
  ['/(0|1(01*0)*1)*/', '(0|1(01*0)*1)*'],
])('the minimal DFA of %s gives %s', (literal, expected) => {
  expect(derive(now(minimize(automatonOf(`regex R = ${literal}`, 'R'), budget)))).toBe(expected);
});

test('a negated class is written only over unicode', () => {
  expect(derive(automatonOf('regex R over unicode = /"[^"]*".\\D/', 'R'))).toBe('"[^"]*".\\D');
  expect(derive(automatonOf('regex R over ascii = /[^"]./', 'R'))).toBe('[\\x00-!#-\\x7f][\\x00-\\x7f]');
  expect(derive(automatonOf('regex R over unicode = /[^a]*./', 'R'), 'textbook')).toBe('(Σ ∩ a^c)*Σ');
});

test('a regex past the limit is refused', () => {
  const size = 60;
  const states = Array.from({ length: size }, (_, index) => String(index));
  const tangle = build({
    alphabet: ['a', 'b'],
    states,
    start: ['0'],
    accept: ['0'],
    transitions: states.flatMap((state) => [
      [state, 'a', String((state * 7 + 1) % size)],
      [state, 'b', String((state * state * 3 + state * 11 + 5) % 59)],
    ]),
  });
  expect(() => derive(tangle, 'js', { ...budget, maxRegexLength: 50 })).toThrow('more than 50 symbols');
});

test.skipIf(!hasCorpus)(
  'on the corpus, regexes are equivalent, repeatable and shorter than the best peer (skipped without ../shared)',
  () => {
    const corpus = JSON.parse(fs.readFileSync(path.join(CORPUS, 'regex-size.json'), 'utf8'));
    const logs = corpus.map((json, index) => {
      const automaton = build(json);
      const pattern = derive(automaton);
      expect(
        now(findDifference(parseBack(pattern, 'js', automaton.classes.alphabet), automaton, budget)),
        json.name,
      ).toBeUndefined();
      if (index % 20 === 0) expect(derive(build(json))).toBe(pattern);
      return Math.log(Math.max(1, regexSize(pattern)) / Math.max(1, json.bestPeer));
    });
    expect(Math.exp(logs.reduce((sum, log) => sum + log) / logs.length)).toBeLessThanOrEqual(0.78);
  },
);
