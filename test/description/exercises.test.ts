// Exercises of the usual kinds, each against a regex or a test that was worked out separately.

import { describe, expect, test } from 'vitest';
import { compile } from '../../src/core/description/compile';
import { isDescribed } from '../../src/core/description/description';
import { isMember } from '../../src/core/description/evaluator';
import { firstWordsOf } from '../../src/core/description/search';
import { load } from '../support/manual';
import { wordsUpTo } from '../support/oracle';
import { budget, diagnosticsOf, example, modelOf, now, problemsOf } from '../support/product';

const formOf = (expression, over = '{0, 1}') =>
  now(modelOf(`let L over ${over} = ${expression}`).byName.get('L').value.form());
const ones = (word) => word.replaceAll('0', '').length;
const zeros = (word) => word.length - ones(word);
const reversed = (word) => [...word].reverse().join('');
const everySuffix = (word, holds) => [...word].every((_, start) => holds(word.slice(start)));

function expectWords(form, isWanted, words = wordsUpTo('01', 9)) {
  expect(words.filter((word) => now(isMember(form, [...word], budget)))).toEqual(words.filter(isWanted));
}

test.each([
  ['{ "0"^n "1"^n | n <= 3 }', '/|01|0011|000111/'],
  ['{ "0"^n "1"^m | n > m and m <= 2 }', '/0+|00+1|000+11/'],
  ['{ "0"^i "1"^j | i < j <= 2 }', '/1|11|011/'],
  ['{ "0"^n "1"^m | n == 3*m and m <= 100 } & /0{300}1*/', '/0{300}1{100}/'],
  ['{ "0"^n "1"^m | n * m == 4 }', '/01111|0011|00001/'],
  ['{ "0"^n "1"^m | n * m >= 3 }', '/0+111+|00+11+|000+1+/'],
  ['{ "0"^n "1"^m | (n * m) is odd }', '/0(00)*1(11)*/'],
  ['{ "0"^n "1"^m | abs(n - m) is odd }', '/0(00)*(11)*|(00)*1(11)*/'],
  ['{ "0"^(2^n) | n <= 3 }', '/0|00|0{4}|0{8}/'],
  ['{ "0"^(n*n) "1"^m | 1 <= n < 3 }', '/(0|0000)1*/'],
  ['{ "0"^n | n is prime and n < 12 }', '/0{2,3}|0{5}|0{7}|0{11}/'],
  ['{ "0"^(3*i + 5*j) }', '/|000|0{5,6}|0{8,}/'],
  ['{ "1"^k y | k >= 1 and count(y, "1") >= k }', '/10*1.*/'],
  ['{ x x | len(x) <= 1 }', '/|00|11/'],
  ['{ x reverse(x) | len(x) == 2 }', '/0000|0110|1001|1111/'],
  ['{ w | w == reverse(w) and len(w) == 3 }', '/0.0|1.1/'],
  ['{ w | count(w, "0") == count(w, "1") and w in /0*1{0,2}/ }', '/|01|0011/'],
  ['{ w | count(w, w[-1]) == 1 }', '/0*1|1*0/'],
  ['{ w | len(w) - count(w, "0") >= 2 }', '/.*1.*1.*/'],
  ['{ reverse(w) | w starts with "01" }', '/.*10/'],
  ['{ "0"^n "1"^m | n == m and m <= 100 } & /0{100}1*/', '/0{100}1{100}/'],
  ['{ "0"^i "1"^j "0"^k | i + j == k and k <= 15 } & /0{14}1+0*/', '/0{14}10{15}/'],
  ['{ w | len(w) >= 5000 }', '/.{5000,}/'],
  ['{ w | value(w, 2) < 2^64 }', '/0*.{0,64}/'],
  ['{ w | value(reverse(w), 2) >= 2^40 }', '/.{40,}1.*/'],
])('%s is %s', (description, regex) => {
  expect(diagnosticsOf(`assert ${description} == ${regex} over {0, 1}`)).toEqual([]);
});

test.each([
  [
    'every substring u of w: abs(count(u, "0") - count(u, "1")) <= 2',
    (w) => everySuffix(w, (s) => everySuffix(reversed(s), (u) => Math.abs(zeros(u) - ones(u)) <= 2)),
  ],
  [
    'every suffix s of w: abs(count(s, "0") - count(s, "1")) <= 2',
    (w) => everySuffix(w, (s) => Math.abs(zeros(s) - ones(s)) <= 2),
  ],
  ['count(w, "0") == count(w, "1") and count(w, "1") <= 3', (w) => zeros(w) === ones(w) && ones(w) <= 3],
  ['count(w, "0") == count(w, "1") and count(w, "1") <= 30', (w) => zeros(w) === ones(w)],
  ['abs(count(w, "0") - count(w, "1")) % 3 == 0', (w) => (zeros(w) - ones(w)) % 3 === 0],
  [
    'every suffix s of w: 0 <= count(s, "0") - count(s, "1") <= 4',
    (w) => everySuffix(w, (s) => zeros(s) >= ones(s) && zeros(s) - ones(s) <= 4),
  ],
  ['count(w, "0") == 2 * count(w, "1") and len(w) <= 60', (w) => zeros(w) === 2 * ones(w)],
  [
    'count(w, "0") == count(w, "1") and every prefix p of w: 0 <= count(p, "0") - count(p, "1") <= 2',
    (w) => /^(0(01)*1)*$/.test(w),
  ],
])('{ w | %s } gets its automaton', (condition, isWanted) => {
  const form = formOf(`{ w | ${condition} }`);
  expect(isDescribed(form)).toBe(false);
  expectWords(form, isWanted);
});

test("each phrase on the manual's page means what its row says", () => {
  const meanings = [/^1.*0$/, /(1.*){3}/, /^(?!.*110)/, /^..0/, /^(.)(.*\1)?$/, /^(1.)*1?$/, /^(1|011)*$/];
  const tests = [
    ...meanings.map((regex) => (word) => regex.test(word)),
    (word) => everySuffix(word, (rest) => rest.length < 5 || zeros(rest.slice(0, 5)) >= 2),
    (word) => parseInt(`0${word}`, 2) % 3 === 0,
  ];
  const table = load('docs/descriptions.md').split('## ')[1];
  const conditions = [...table.matchAll(/^\| [a-z][^|]* \| `(.*)` \|$/gm)].map(([, condition]) => condition);
  expect(conditions).toHaveLength(tests.length);
  conditions.forEach((condition, index) => expectWords(formOf(`{ w | ${condition} }`), tests[index]));
});

test('large alphabets and large constants take few states', () => {
  const text = `
    assert { w | value(w, 10) <= 4294967295 } accepts "4294967295", "0004294967289" over {0..9}
    assert { w | value(w, 10) <= 4294967295 } rejects "4294967296", "10000000000" over {0..9}
    assert { w | count(w, "é") == 1 and w[2] == "x" } == /éx[^é]*|[^é]x[^é]*é[^é]*/ over unicode
    assert minimize({ w | w[1] == w[-1] }) has 257 states over ascii
    assert { w | w contains [coin, coin] } accepts [push, coin, coin] over {coin, push}`;
  expect(diagnosticsOf(text, { budget: { ...budget, maxStates: 1000 } })).toEqual([]);
});

describe('open languages', () => {
  const MATCHED = 'let M = { "a"^n "b"^n }\n';

  test('the examples have five, which are only said to have no automaton that was found', () => {
    const text = example('descriptions');
    const found = diagnosticsOf(text).map(({ code, severity, span }) => [
      code,
      severity,
      text.slice(span.start, span.end),
    ]);
    const names = ['Matched', 'AsMany', 'Palindromes', 'Squares', 'Primes'];
    expect(found).toEqual(names.map((name) => ['open-language', 'information', name]));
  });

  test.each([
    ['{ w | count(w, "0") > count(w, "1") }', (w) => zeros(w) > ones(w)],
    ['{ x reverse(x) }', (w) => w.length % 2 === 0 && w === reversed(w)],
    ['~{ x x }', (w) => !/^(.*)\1$/.test(w)],
    [
      '{ "0"^n "1"^m "0"^(n + m) }',
      (w) =>
        /^(0*)(1*)(0*)$/.test(w) &&
        (ones(w) === 0 ? w.length % 2 === 0 : w.length - w.lastIndexOf('1') - 1 === w.length / 2),
    ],
    ['{ "0"^(n*n) } | { "1"^(2^n) }', (w) => /^(|0|0{4}|0{9}|1|11|1{4}|1{8})$/.test(w)],
    ['{ x "1" y | len(x) == len(y) } - /0.*/', (w) => w[0] === '1' && w[(w.length - 1) / 2] === '1'],
  ])('%s has exact members, listed in shortlex order', (expression, isWanted) => {
    const form = formOf(expression);
    const wanted = wordsUpTo('01', 9).filter(isWanted);
    expect(isDescribed(form)).toBe(true);
    expectWords(form, isWanted);
    expect(now(firstWordsOf(form, wanted.length, budget)).words.map((word) => word.join(''))).toEqual(wanted);
  });

  test('a DFA that counts only so far gets the first word that it misses', () => {
    const [failure] = diagnosticsOf('assert { "a"^n "b"^n | n <= 40 } == { "a"^n "b"^n }');
    expect(failure.witness.join('')).toBe('a'.repeat(41) + 'b'.repeat(41));
  });

  test('an equality that no word refutes is unknown, whichever way it is asserted', () => {
    for (const relation of ['==', '!=']) {
      const text = `${MATCHED}assert M ${relation} { "a"^i "b"^j | i == j }`;
      const [problem, ...others] = problemsOf(text, { budget: { ...budget, maxStates: 100_000 } });
      expect(problem).toMatch(/^too-large: .*agree on every word of up to \d\d+ symbols/);
      expect(others).toEqual([]);
    }
  });

  test.each(['M <= /a*b*/', 'M is not empty', 'M is not universal', 'M & /b+a+/ is empty', 'M | ~M != ∅'])(
    '%s is established',
    (claim) => expect(problemsOf(`${MATCHED}assert ${claim}`)).toEqual([]),
  );

  test.each(['assert M is finite', 'assert minimize(M) has 3 states', 'let X = M*', 'let X = M . "a"'])(
    '%s is refused, since it needs an automaton',
    (line) =>
      expect(problemsOf(MATCHED + line)).toEqual([expect.stringMatching(/^open-language: .*needs an automaton/)]),
  );

  test('a long word is decided, and one that takes too many steps is refused', () => {
    expect(now(isMember(formOf('{ "0"^n "1"^n }'), [...('0'.repeat(3000) + '1'.repeat(3000))], budget))).toBe(true);
    const costly = formOf('{ x x y z | len(y) == len(z) + 1 and x contains "1" }');
    const decide = () => now(isMember(costly, [...'0'.repeat(2000)], { ...budget, maxStates: 1000 }));
    expect(decide).toThrow(/more than 1,000,000 steps/);
  });

  test('over too many symbols to compare, words are still tested', () => {
    const text = 'let P over unicode = { w | w == reverse(w) }\nassert P accepts "été"\nassert P rejects "étè"\n';
    expect(problemsOf(text)).toEqual([]);
    expect(problemsOf(`${text}assert P == ∅`)).toEqual([expect.stringMatching(/^too-large: .*at most 256/)]);
  });

  test('a long chain of them is refused before it can overflow the stack', () => {
    const lines = Array.from({ length: 120 }, (_, index) => `let M${index + 1} = ~M${index}`);
    const text = ['let M0 = { "a"^n "b"^n }', ...lines].join('\n');
    expect(problemsOf(text).at(-1)).toMatch(/^too-large: .*nested too deeply/);
  });
});

test('a description with a vast automaton pauses often, and is refused at the limit', () => {
  const language = { ...formOf('{ w | count(w, "0") == count(w, "1") }') };
  const { formula } = modelOf('let L over {0, 1} = { w | value(w, 2) % 1000003 == 0 }').byName.get('L');
  const task = compile({ ...language, ...formula.description }, { ...budget, maxStates: 5000 });
  let pauses = 0;
  expect(() => {
    while (!task.next().done) pauses++;
  }).toThrow(/more than 5,000 states/);
  expect(pauses).toBeGreaterThan(5);
});
