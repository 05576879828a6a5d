// Lookaround, flags and class expressions, against JavaScript's own engine.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printPattern } from '../../src/core/regex/notation';
import { parseJsRegex, parseRegExp } from '../../src/core/regex/parse-js';
import { regexToAutomaton } from '../../src/core/regex/to-automaton';
import { accepts } from '../../src/core/run';
import { UNICODE } from '../../src/core/symbols/alphabet';
import { wordsUpTo } from '../support/oracle';
import { budget, now, problemsOf } from '../support/product';
import { wholeWord } from '../support/regex-words';

function acceptedOf(parsed, words) {
  const automaton = now(regexToAutomaton(parsed.regex, UNICODE, budget));
  return words.filter((word) => now(accepts(automaton, [...word])));
}

const matchedOf = (source, flags, words) => words.filter((word) => wholeWord(source, flags).test(word));

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 4, depthSize: 'xlarge' },
    fc.constantFrom('a', 'B', '.', '.*', '.*', '[^a]', '\\w+', '\\n', ' ', '^', '$', '\\b', '\\B', '()'),
    fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => a + b),
    fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => `(${a}|${b})`),
    fc.tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '{2}')).map(([a, count]) => `(?:${a})${count}`),
    fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('pattern')).map(([kind, a]) => `(?${kind}${a})`),
    fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('pattern')).map(([kind, a]) => `.*(?${kind}${a}).*`),
  ),
}));
const WORDS = wordsUpTo('ab \n', 4);

test('nested lookaround, boundaries and line anchors mean what they do in JavaScript', () => {
  fc.assert(
    fc.property(pattern, fc.constantFrom('', 'm', 'i', 'mi'), (source, flags) => {
      expect(acceptedOf(parseJsRegex(source, flags), WORDS)).toEqual(matchedOf(source, `su${flags}`, WORDS));
    }),
  );
});

test('a RegExp means what its own flags say, and prints so that it needs none', () => {
  fc.assert(
    fc.property(pattern, fc.subarray([...'gimsu']), (source, flags) => {
      const parsed = parseRegExp(new RegExp(source, flags.join('')));
      const matched = matchedOf(source, flags.join(''), WORDS);
      expect(acceptedOf(parsed, WORDS)).toEqual(matched);
      expect(matchedOf(printPattern(parsed.regex, 'js', UNICODE, budget), 'su', WORDS)).toEqual(matched);
    }),
  );
});

test('classes under the v flag have operators and strings', () => {
  const { operand } = fc.letrec((tie) => ({
    operand: fc.oneof(
      { maxDepth: 3, depthSize: 'xlarge' },
      fc.constantFrom('a', '[a-c]', '[^b]', '\\w', '\\D', '\\p{Lu}', '\\P{Ll}', '\\q{ab|b|}', '\\q{ab|B1}'),
      fc.tuple(tie('operand'), fc.constantFrom('', '&&', '--'), tie('operand')).map((parts) => `[${parts.join('')}]`),
      tie('operand').map((inner) => (inner.includes('\\q') ? inner : `[^${inner}]`)),
    ),
  }));
  const words = wordsUpTo('abB1é', 2);
  fc.assert(
    fc.property(operand, (inner) => {
      expect(acceptedOf(parseJsRegex(`[${inner}]`, 'v'), words)).toEqual(matchedOf(`[${inner}]`, 'sv', words));
    }),
  );
});

test.each([
  [/a.b/, ['a-b', 'a😀b'], ['a\nb', 'a\u2028b']],
  [/a.b/s, ['a\nb'], []],
  [/[a-z]/i, ['K'], ['\u212a', 'ſ']],
  [/[a-z]/iu, ['K', '\u212a', 'ſ'], []],
  [/.\b/iu, ['ſ'], ['é']],
  [new RegExp('\\p{L}'), ['p{L}'], ['é']],
  [new RegExp('\\u{2}'), ['uu'], ['\x02']],
  [new RegExp('😀+'), ['😀😀'], ['']],
  // eslint-disable-next-line no-misleading-character-class -- people write this
  [new RegExp('[😀😎]'), ['😎'], ['😁']],
  [/[\ud800-\udbff][\udc00-\udfff]|\ud83d\ude00!/, ['𝒜', '😀!'], ['a', '😁!']],
  [/[\u0080-\uffff]+/, ['é😀'], ['a']],
  [new RegExp('[^\\P{Ll}]', 'iv'), ['a', 'A'], ['1']],
])('%s', (regExp, accepted, rejected) => {
  expect(acceptedOf(parseRegExp(regExp), [...accepted, ...rejected])).toEqual(accepted);
});

test('a password rule is a language like any other', () => {
  const text = `
    regex Rule over ascii = /(?=.*\\d)(?=.*[a-z]).{8,}/
    assert Rule == /.*\\d.*/ & /.*[a-z].*/ & /.{8,}/ over ascii
    assert minimize(Rule) has 28 states
    assert /a(?i:b(?-i:c))/ == /a[bB]c/
    assert /(?!x).\\b/ accepts [y] over {x, y, "##"}
    gnfa G over {a, b} { start s; accept t; s -> t on /(?!a)./; t -> t on /(?<!b)a/ }
    assert G == /ba*/`;
  expect(problemsOf(text)).toEqual([]);
});

test.each([
  ['[\\p{RGI_Emoji}]', 'v', 'unsupported'],
  ['a', 'x', 'unsupported'],
  [`${'['.repeat(300)}a${']'.repeat(300)}`, 'v', 'too-deep'],
])('/%s/%s is refused', (source, flags, kind) => expect(parseJsRegex(source, flags).problems[0].kind).toBe(kind));
