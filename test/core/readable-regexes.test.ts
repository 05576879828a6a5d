// Derived regexes beside those that a teacher would write.

import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minimalTrimDfa, minimize } from '../../src/core/construct/minimize';
import { deriveRegex } from '../../src/core/derive/derive-regex';
import { Parts } from '../../src/core/derive/structure/parts';
import { METHODS } from '../../src/core/derive/structure/recipes';
import { concatenate, star, union, wordAutomaton } from '../../src/core/construct/rational';
import { printPattern } from '../../src/core/regex/notation';
import { anyAutomata, jsPatterns } from '../support/arbitraries';
import { automatonOf, budget, build, expectSameLanguage, modelOf, now, plain, problemsOf } from '../support/product';

function fromMinimalDfa(pattern, over = '') {
  const minimal = now(minimize(automatonOf(`regex R ${over} = /${pattern}/`, 'R'), budget));
  return printPattern(now(deriveRegex(minimal, budget)), 'js', minimal.classes.alphabet, budget);
}

const patternOf = (literal, dialect = 'js') =>
  now(modelOf(`regex R over unicode = ${literal}`).byName.get('R').value.pattern(dialect));

test('every recipe makes exactly its language', () => {
  fc.assert(
    fc.property(anyAutomata, (json) => {
      const dfa = now(minimalTrimDfa(build(json), budget));
      fc.pre(dfa.accepting.includes(1));
      const parts = new Parts(dfa.classes, budget);
      const whole = now(parts.of(dfa));
      const factor = ({ part, isStarred }) => (isStarred ? star(part.dfa, budget) : part.dfa);
      const product = (factors) =>
        concatenate([wordAutomaton([], dfa.classes.alphabet, budget), ...factors.map(factor)], budget);
      for (const recipe of METHODS.flatMap((method) => now(method(whole, parts)))) {
        expectSameLanguage(union(recipe.map(product), budget), json);
      }
    }),
  );
});

test.each([
  ['[01]*0101[01]*'],
  ['1[01]*0'],
  ['\\d*(259|427|953)\\d*'],
  ['(0|10*1)*|(1|01*0)*'],
  ['(\\d{6})+'],
  ['25[0-5]|[1-9]?\\d|1\\d\\d|2[0-4]\\d'],
  ['a*b*a*b*'],
])('the minimal DFA of %s gives it back', (pattern) => {
  const alternatives = (text) => text.split(/\|(?![^(]*\))/).sort();
  expect(alternatives(fromMinimalDfa(pattern))).toEqual(alternatives(pattern));
});

test('course languages come out no longer than the usual regexes, and mean the same', () => {
  const usual = fs
    .readFileSync(new URL('usual-regexes.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const ratios = usual.map((pattern) => {
    const derived = fromMinimalDfa(pattern);
    expectSameLanguage(automatonOf(`regex R = /${derived}/`, 'R'), plain(automatonOf(`regex R = /${pattern}/`, 'R')));
    return derived.length / pattern.length;
  });
  expect(ratios.reduce((product, ratio) => product * ratio)).toBeLessThanOrEqual(1);
  expect(ratios.filter((ratio) => ratio > 1.2).length).toBeLessThanOrEqual(usual.length / 10);
});

test.each(['[\\w\\-.]+@[^\\s,]+', '[\\da-f]', '\\P{Lu}[\\p{sc=Greek}x]', '[\\p{L}\\p{N}]'])(
  'a class is printed with the escapes inside it: %s',
  (pattern) => expect(fromMinimalDfa(pattern, 'over unicode')).toBe(pattern),
);

test('it is never longer than the regex that the user began with', () => {
  fc.assert(
    fc.property(jsPatterns, (source) => {
      const pattern = patternOf(`/${source}/`);
      expect(pattern.length).toBeLessThanOrEqual(source.length);
      expect(problemsOf(`assert /${source}/ == /${pattern}/ over unicode`)).toEqual([]);
    }),
    { numRuns: 40 },
  );
  expect(patternOf('/(?=.*\\d)(?=.*[a-z]).{8,}/')).toBe('(?=.*\\d)(?=.*[a-z]).{8,}');
  expect(patternOf('$(Σ*aaΣ*)^c$', 'textbook')).toBe('(Σ*aaΣ*)^c');
  expect(patternOf('/aa*/')).toBe('a+');
});

test("the user's text loses the spaces around it, but not one that is a symbol", () => {
  expect(patternOf('$ (Σ*aaΣ*)^c $', 'textbook')).toBe('(Σ*aaΣ*)^c');
  expect(patternOf('$ a\\ $', 'textbook')).toBe('a\\ ');
});

test("the user's text is not reused where a flag or the alphabet changes its meaning", () => {
  expect(patternOf('/a/i')).toBe('[Aa]');
  expect(now(modelOf('regex R over {0, 1} = /.*1/').byName.get('R').value.pattern('js'))).toBe('[01]*1');
});
