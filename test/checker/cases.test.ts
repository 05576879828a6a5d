import { expect, test } from 'vitest';
import { determinize } from '../../src/core/construct/determinize';
import { minimize } from '../../src/core/construct/minimize';
import { deriveRegex } from '../../src/core/derive/derive-regex';
import { printPattern } from '../../src/core/regex/notation';
import { locateAll } from '../../src/checker/locate';
import { writeFsa } from '../../src/formats/fsa';
import { check } from '../support/annotated';
import { automatonOf, budget, diagnosticsOf, now, plain, shapeOf } from '../support/product';
import { regexSize } from '../support/regex-size';

// Kinds of fault that users of other tools have met.

function regexOf(text) {
  const automaton = automatonOf(text, 'M');
  return printPattern(now(deriveRegex(automaton, budget)), 'js', automaton.classes.alphabet, budget);
}

const determinized = (text) => now(determinize(automatonOf(text, 'M'), budget));
const printed = (automaton) => [...writeFsa({ automaton })].join('\n');

test('minimization heeds missing moves', () => {
  check(`partial dfa M { start 0; accept 2, 4; 0 -> 1 on x; 1 -> 2 on y; 2 -> 3 on z; 3 -> 4 on y }
    assert minimize(M) is finite; assert minimize(M) has 6 states; assert trim(minimize(M)) has 5 states`);
});

test('ε is followed all the way, at the start and at the end', () => {
  const text = 'nfa M { start p; accept t; p -> q on ε; q -> r on ε; r -> s on x; s -> t on ε }\nassert M accepts "x"';
  check(text);
  expect(plain(determinized(text)).start).toEqual(['{p,q,r}']);
});

test('every operation ends on an ε-cycle', () => {
  const text = 'nfa M { start p; accept q; p -> q on ε; q -> p on ε; q -> r on x; r -> p on y }';
  const functions = ['determinize', 'minimize', 'removeEpsilon', 'trim', 'complete'].map(
    (name) => `assert ${name}(M) == /(xy)*/`,
  );
  check(
    [
      text,
      ...functions,
      'assert M is not finite',
      'assert reverse(M) == /(yx)*/',
      'assert subsequences(M) is universal',
    ].join('\n'),
  );
  expect(regexOf(text)).toBe('(xy)*');
});

test('no accepting state', () => {
  const text = 'nfa M { start p; p -> q on x }';
  check(
    `nfa «empty-language:M» { start p; p -> q on x }\nassert minimize(M) has 1 state\nassert M == /${regexOf(text)}/`,
  );
  expect(regexOf(text)).toBe('[]');
});

test.each(['nfa M { start p; accept p }', 'nfa M { start p; accept p; p -> p on x }'])(
  'the regex of %s parses and is equivalent',
  (text) => {
    check(`${text}\nassert M == /${regexOf(text)}/`);
  },
);

test('the star of something that may be empty', () => {
  check('regex M = /((xx)*)*y*/; assert M accepts "", "xxy"; assert M rejects "x", "yx"');
});

test('the printer keeps the brackets that matter', () => {
  const text = 'regex M = /x(y(zw)?)?|w/';
  check(`${text}\nassert M == /${regexOf(text)}/`);
});

test('"does not end in y" needs three symbols or fewer', () => {
  const text = 'dfa M over {x, y} { start p; accept p; p -> p on x; p -> q on y; q -> p on x; q -> q on y }';
  expect(regexSize(regexOf(text))).toBeLessThanOrEqual(3);
});

test('counting modulo 5 and 2 with spare states still gives a regex', () => {
  const name = (zeros, ones) => `s${zeros % 10}_${ones % 4}`;
  const lines = Array.from({ length: 40 }, (_, index) => [index % 10, Math.floor(index / 10)]).map(
    ([z, o]) => `${name(z, o)} -> ${name(z + 1, o)} on 0; ${name(z, o)} -> ${name(z, o + 1)} on 1`,
  );
  const text = `dfa M { start s0_0; accept s0_0, s5_0, s0_2, s5_2\n${lines.join('\n')}\n}`;
  check(`${text}\nassert M == /${regexOf(text)}/`);
  expect(regexOf(text).length).toBeLessThan(1500);
});

test('a tiny regex for a huge automaton is too large', () => {
  check('regex «too-large:M» = /x{987654321}/');
});

test('an emoji is one symbol, in runs and in columns', () => {
  const text =
    'dfa M over {"😀".."😎"} { start p; accept q; trap t; p -> q on "😀".."😂" }\nassert M accepts "😁"; assert M rejects "😁😁", "😎"; assert M accepts "😎"';
  expect(locateAll(text, diagnosticsOf(text))).toMatchObject([{ line: 2, column: 68, endColumn: 71, witness: ['😎'] }]);
});

test('a witness is whole and shortest, and names its side', () => {
  expect(check('assert «assertion-failed:/[xy]*xyy/ == /[xy]*yy/»')[0].message).toBe(
    '"yy" is in /[xy]*yy/ but not in /[xy]*xyy/.',
  );
});

test('languages over different alphabets compare as sets of words', () => {
  expect(check('assert «assertion-failed:/x*/ == /(x|y)*/»')[0].witness).toEqual(['y']);
});

test('a complement completes first', () => {
  check('let M over {x, y} = ~"x"; assert M rejects "x"; assert M accepts "", "y", "xx", "xy"; assert ~M == "x"');
});

test('ranges stay ranges', () => {
  expect(printed(determinized('nfa M { start p; accept q, r; p -> q on a..z; p -> r on k }'))).toContain(
    '  "{p}" -> "{q}" on a..j, l..z\n  "{p}" -> "{q,r}" on k\n',
  );
});

test('generated names do not collide, and parse back', () => {
  const dfa = determinized('nfa M { start s; accept x, y, "x,y"; s -> x, y on a; s -> "x,y" on b }');
  expect(plain(dfa).states).toEqual(['{s}', '{x,y}', '{"x,y"}', '∅']);
  expect(shapeOf(automatonOf(printed(dfa), 'M'))).toEqual(shapeOf(dfa));
});

test('a minimized automaton prints with no dead or unreachable state reported', () => {
  check(printed(now(minimize(automatonOf('regex M over unicode = /"[^"\\\\]*"/', 'M'), budget))));
});
