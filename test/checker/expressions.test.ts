import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkSource } from '../../src/checker/check';
import { ResultCache } from '../../src/checker/result-cache';
import { parseSource } from '../../src/syntax/services';
import { check, checkFix, fixTitles } from '../support/annotated';
import { asExpression, trees } from '../support/arbitraries';
import { languageOf, treeMatches, wordsUpTo } from '../support/oracle';
import { automatonOf, budget, nthFromEnd, plain, problemsOf } from '../support/product';

const messageOf = (marked) => check(marked)[0].message;

test('an expression means what its definitions say', () =>
  fc.assert(
    fc.property(trees, (tree) => {
      const automaton = automatonOf(`let L over {a, b} = ${asExpression(tree)}`, 'L');
      expect(languageOf(plain(automaton), 4)).toEqual(wordsUpTo('ab', 4).filter((word) => treeMatches(tree, word)));
    }),
  ));

test('the laws of the algebra hold', () =>
  fc.assert(
    fc.property(trees, trees, trees, (...operands) => {
      const laws = [
        'A | B == B | A',
        '(A | B) | C == A | (B | C)',
        'A & (B | C) == A & B | A & C',
        'A . (B | C) == A . B | A . C',
        '(A . B) . C == A . (B . C)',
        '~(A | B) == ~A & ~B',
        '~~A == A',
        'A - B == A & ~B',
        'A** == A*',
        'A* == "" | A . A*',
        '(A | B)* == (A* . B)* . A*',
        'A . (B . A)* == (A . B)* . A',
        'A+ == A . A*',
        'A? == A | ""',
        'A^2 == A . A',
        'reverse(A . B) == reverse(B) . reverse(A)',
        'suffixes(A) == reverse(prefixes(reverse(A)))',
        'substrings(A) == prefixes(suffixes(A))',
        'substrings(A) <= subsequences(A)',
        'A | B >= A',
        'A | ~A is universal',
        'A & ~A is empty',
        'image(h, A | B) == image(h, A) | image(h, B)',
        'A <= preimage(h, image(h, A))',
        'minimize(A) isomorphic minimize(removeEpsilon(~~A))',
        'minimize(A) is minimal',
        'trim(minimize(A)) is minimal',
        'determinize(A) is deterministic',
        'complete(A) == A',
      ];
      const definitions = operands.map((tree, index) => `let ${'ABC'[index]} over {a, b} = ${asExpression(tree)}`);
      const assertions = laws.map((law) => `assert ${law}`);
      const text = [...definitions, 'hom h = { a -> "01", b -> "" }', ...assertions].join('\n');
      expect(problemsOf(text)).toEqual([]);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 3 },
  ));

test('precedence, tightest first: repetition, complement, concatenation, intersection and difference, union', () => {
  check(`regex A over {a, b} = /a/; regex B over {a, b} = /b/
    assert ~A* == ~(A*); assert ~A . B == (~A) . B; assert A . B & A . B == "ab"; assert A | B & B == /a|b/; assert A ∪ B ∩ A == A
    assert (A | B) - A - B is empty; assert (A | B) - A & B == B; assert A . B^2 == "abb"; assert A? . B+ == /a?b+/
    assert A |
      B == (Σ
      ); assert A . ε | ∅ == A`);
});

describe('names', () => {
  test('order does not matter', () => {
    check('assert B == "aa"; let B = A . A; regex A over S = /a/; alphabet S = {a}');
  });

  test('unknown-name', () => {
    checkFix('regex Even = /aa/\nlet L = «unknown-name:Evne»', 'Change to Even', 'regex Even = /aa/\nlet L = Even');
    checkFix(
      '// mine\nregex R over «unknown-name:S» = /b|a/',
      'Declare S',
      'alphabet S = {a, b}\n\n// mine\nregex R over S = /b|a/',
    );
    checkFix('let L = «unknown-name:minimise»("a")', 'Change to minimize', 'let L = minimize("a")');
    expect(messageOf('let L = «unknown-name:complement»("a")')).toContain('Write `~A`');
  });

  test('duplicate-name', () => {
    checkFix(
      'let L = "a"; alphabet «duplicate-name:L» = {a}',
      'Rename this one to L2',
      'let L = "a"; alphabet L2 = {a}',
    );
    check('hom h = { a -> "", «duplicate-name:a» -> "b" }');
  });

  test('a cycle is one error, and what uses it is silent', () => {
    expect(messageOf('let A = B | "a"; let B = C; let C = «cyclic-definition:A»*; assert A is empty')).toBe(
      '`C` is defined in terms of itself, by way of `A`, `B`.',
    );
    check('let A = «cyclic-definition:A»');
  });

  test('type-mismatch', () => {
    check(
      'alphabet S = {a}; hom h = { a -> "" }; let L = «type-mismatch:S» | «type-mismatch:h» | «type-mismatch:ascii»',
    );
    check(
      'regex R = /a/; let L = image(«type-mismatch:R», R); regex Q over «type-mismatch:R» = /a/; let K = «type-mismatch:reverse»(R, R)',
    );
    checkFix('assert «type-mismatch:/a/» has 2 states', 'Change to minimize(/a/)', 'assert minimize(/a/) has 2 states');
    check(
      'let L = "a"; let M = minimize(L); let N = M; assert N is minimal; assert «type-mismatch:L» is deterministic; assert M isomorphic «type-mismatch:reverse(M)»',
    );
  });

  test('a long chain of definitions does not recurse', () => {
    const chain = Array.from({ length: 8000 }, (_, index) => `let L${index + 1} = reverse(L${index})`);
    check(['let L0 = "a"', ...chain.reverse(), 'assert L8000 == "a"'].join('\n'));
  });
});

describe('alphabets', () => {
  test.each([
    '«needs-alphabet:~»"a"',
    '/«needs-alphabet:.»/',
    '/a«needs-alphabet:\\D»/',
    '$«needs-alphabet:Σ»$',
    '$a«needs-alphabet:^c»$',
  ])('%s has no alphabet to go by', (expression) => {
    check(`let L = ${expression}`);
  });

  test('"all symbols" is the alphabet that the named languages share', () => {
    const declarations = 'regex A over {a, b} = /a/; regex B over {b, a} = /b/; regex C = /c/\n';
    check(`${declarations}assert ~A & /./ == B`);
    expect(messageOf(`${declarations}let L = «needs-alphabet:~»A | C`)).toContain('different alphabets');
    expect(messageOf(`${declarations}let L = «needs-alphabet:~»A | "c"`)).toContain('spells symbols outside');
    check(`${declarations}assert ~A rejects "«word-outside-alphabet:c»"`);
  });

  test('the fix for an assertion adds over at its end', () => {
    checkFix('assert «needs-alphabet:~»"a" != "b"', 'Add "over {a, b}"', 'assert ~"a" != "b" over {a, b}');
    check('assert ~"a" == /()|b|..+/ over {a, b}');
  });

  test('under over, a class is cut down, but a symbol or a named language must fit', () => {
    check('regex R over {a, b} = /[a-z]\\w/; assert R == /[ab]{2}/');
    check(
      'regex R over {a} = /a«unknown-symbol:b»/; regex T over {a} = $«unknown-symbol:"coin"»$; let W over {a} = "a«unknown-symbol:b»"',
    );
    check('regex R = /b/; let L over {a} = «unknown-symbol:R»');
    check('regex R over {A, b} = /a/i; assert R == "A"');
  });

  test("a machine is completed over its statement's alphabet", () => {
    check(
      'regex R = /a*/; let M over {a, b} = minimize(R); assert minimize(R) has 1 state; assert M has 2 states; assert R is universal; assert M is not universal',
    );
  });

  test('image and preimage bring their alphabets, and their arguments have their own', () => {
    const hom = 'hom h = { a -> "01", coin -> [x] }\n';
    check(
      `${hom}assert ~image(h, "a") accepts "x", "0"; assert ~preimage(h, "01") accepts [coin]; let L over {a, coin} = preimage(h, /01|z/)`,
    );
    check(`${hom}let L = image(h, «unknown-symbol:/ab/»)`);
    expect(fixTitles(`${hom}let L over {0, 1, x} = image(h, «needs-alphabet:~»"a")`)).toEqual([]);
  });

  test("a witness follows the alphabet's order", () => {
    expect(check('regex R over {z, y} = /./; assert «assertion-failed:R is empty»')[0].witness).toEqual(['z']);
  });
});

describe('words', () => {
  const turnstile = 'regex T = $("coin" "push")*$\n';

  test('long symbols in quotes', () => {
    checkFix(
      `${turnstile}assert T accepts «unknown-symbol:"coin push"»`,
      'Change to [coin, push]',
      `${turnstile}assert T accepts [coin, push]`,
    );
    check(`${turnstile}assert «unknown-symbol:"coin"» <= T`);
  });

  test('a symbol outside the alphabet', () => {
    expect(messageOf('assert /a*/ accepts "a", «assertion-failed:"ab"»')).toBe(
      '"ab" is not in /a*/, because "b" is not in the alphabet `{a}`.',
    );
    check('assert /a*/ rejects "a«word-outside-alphabet:\\u0062»"');
  });

  test('a decomposed accent is pointed out', () => {
    checkFix('regex R = «lookalike-name:/e\u0301/»', 'Use the usual encoding (NFC)', 'regex R = /é/');
    check(
      'assert /é/ rejects «lookalike-name:"e\u0301"»; assert $e\u0301$ == "é"; assert /e\\u0301/ accepts "e\\u0301"',
    );
  });
});

describe('regex literals', () => {
  test('diagnostics are placed inside', () => {
    check(
      'regex A = /😀(a)«unsupported-regex:\\1»/; regex C = /a/«unsupported-regex:x»; regex D = $a «syntax:+»$; regex E = /a«syntax:(»b/',
    );
  });

  test('plus-is-repetition', () => {
    checkFix('regex R = /(0«plus-is-repetition:+»1)*/', 'Change to $(0+1)*$', 'regex R = $(0+1)*$');
    expect(checkSource(parseSource('regex R = /a+b/; regex S = /(01)+/; regex T = /(a+|b)c/')).diagnostics).toEqual([]);
  });

  test('doubtful textbook text', () => {
    checkFix('regex R = $a«suspicious-symbol:^12»$', 'Change to ^{12}', 'regex R = $a^{12}$');
    checkFix('regex R = $ab«suspicious-symbol:?»$', 'Change to \\?', 'regex R = $ab\\?$');
    checkFix('regex R = $(a + «suspicious-symbol:eps»)b$', 'Change to ε', 'regex R = $(a + ε)b$');
    checkFix('regex R = $0 «suspicious-symbol:U» 1$', 'Change to ∪', 'regex R = $0 ∪ 1$');
    check('regex R = $T + U + V + steps + "eps"$');
    checkFix(
      'regex R over {coin, push} = «unknown-symbol:$(coin push)*$»',
      'Change to $("coin" "push")*$',
      'regex R over {coin, push} = $("coin" "push")*$',
    );
  });

  test('what other regex engines mean, and JavaScript does not', () => {
    checkFix('regex R = /«suspicious-symbol:\\A»a\\n/', 'Change to ^', 'regex R = /^a\\n/');
    checkFix('regex R = /a«suspicious-symbol:{»,3}/', 'Change to {0', 'regex R = /a{0,3}/');
    checkFix('regex R = /(a|«suspicious-symbol:ε»)b/', 'Change to ()', 'regex R = /(a|())b/');
    check('regex R = /«suspicious-symbol:[[:alpha:]»]+/\nregex Greek = /λεν/');
  });

  test('ε where it is an ordinary symbol', () => {
    check('alphabet A = {a, «suspicious-symbol:ε», "λ"}');
    checkFix(
      'nfa M { start p; accept q; p -> q on «suspicious-symbol:Epsilon» }',
      'Change to eps',
      'nfa M { start p; accept q; p -> q on eps }',
    );
  });
});

describe('a failed assertion says why', () => {
  const declarations =
    'nfa N { start p; accept q; p -> p, q on a }\ndfa D { start p; accept p, q; p -> q on a; q -> p on a }\n';
  test.each([
    ['N <= "a"', '"aa" is in N but not in "a".'],
    ['N >= D', '"" is in D but not in N.'],
    ['D != /a*/', 'D and /a*/ accept the same words.'],
    ['N is empty', '"a" is in N.'],
    ['N & "" is not empty', 'N & "" accepts no word.'],
    ['N is universal', '"" is not in N.'],
    ['N is finite', 'N is infinite: it accepts "aa", in which "a" can be repeated at will.'],
    ['N is deterministic', 'N is not deterministic: p has several moves on a.'],
    ['D is minimal', 'D has 2 states, and its language needs only 1 state.'],
    ['minimize("a") has 2 states', 'minimize("a") has 3 states (one is the trap), not 2.'],
    ['D has at most 1 state', 'D has 2 states, more than 1.'],
    ['D isomorphic minimize(D)', 'D and minimize(D) accept the same words, but one has 2 states and the other 1.'],
    ['D isomorphic N', '"" is in D but not in N.'],
  ])('%s', (claim, message) => expect(messageOf(`${declarations}assert «assertion-failed:${claim}»`)).toBe(message));
});

test('out of budget is unknown, for a claim and for its opposite, and names the setting', () => {
  const found = check(
    `${nthFromEnd(12)}let «too-large:M» = minimize(N)\nassert «too-large:M is minimal»\nassert «too-large:M is not minimal»\nassert N accepts "100000000000"`,
    { budget: { ...budget, maxStates: 1000 } },
  );
  expect(found.map(({ severity }) => severity)).toEqual(['warning', 'error', 'error']);
  expect(found[1].message).toMatch(/unknown.*1,000 states.*fsa\.maxStates.*--max-states/);
});

test('results are kept by content, and dropped when something that they use changes', () => {
  const cache = new ResultCache();
  const values = (text) =>
    Object.fromEntries([...checkSource(parseSource(text), { cache }).byName].map(([name, { value }]) => [name, value]));
  const text = 'alphabet S = {a}\nregex A over S = /.*/\nlet B = ~A\nlet C = "c"';
  const [first, moved, changed] = [text, `// moved\n${text}`, text.replace('{a}', '{a, b}')].map(values);
  const keptIn = (version) => ['A', 'B', 'C'].filter((name) => version[name] === first[name]);
  expect(keptIn(moved)).toEqual(['A', 'B', 'C']);
  expect(keptIn(changed)).toEqual(['C']);
});
