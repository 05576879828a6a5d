// What people write before they know the notation: each mistake is marked where it is, and its fix leaves none.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatSource } from '../../src/syntax/format';
import { parseSource } from '../../src/syntax/services';
import { applyEdits } from '../../src/syntax/spans';
import { check } from '../support/annotated';
import { diagnosticsOf, example, modelOf, problemsOf } from '../support/product';

const declared = (description) => `let A over {0, 1} = /1*/\nlet L over {0, 1} = ${description}`;
const formatted = (text) => applyEdits(text, formatSource(parseSource(text)));
const mistakesOf = (text) => modelOf(text).diagnostics;

test.each([
  ['{ w | w contains «11» }', '{ w | w contains "11" }'],
  ['{ w | w starts with «001» }', '{ w | w starts with "001" }'],
  ['{ w | count(w, «0») > 1 }', '{ w | count(w, "0") > 1 }'],
  ['{ w | w[1] == «0» }', '{ w | w[1] == "0" }'],
  ['{ w | len(w) == «"3"» }', '{ w | len(w) == 3 }'],
  ['{ w | «w» > 3 }', '{ w | len(w) > 3 }'],
  ['{ w | «w» is even }', '{ w | len(w) is even }'],
  ['{ w | «count(w, "0")» }', '{ w | count(w, "0") > 0 }'],
  ['{ w | «count("0", w)» > 1 }', '{ w | count(w, "0") > 1 }'],
  ['{ w« ∈ Σ*» | len(w) > 1 }', '{ w | len(w) > 1 }'],
  ['{ w | w «∈» A }', '{ w | w in A }'],
  ['{ w | w «∉» A }', '{ w | w not in A }'],
  ['{ w | w «==» A }', '{ w | w in A }'],
  ['{ w in «{0,1}*» | len(w) > 1 }', '{ w in /[01]*/ | len(w) > 1 }'],
  ['{ w | «#0(w)» is even }', '{ w | count(w, "0") is even }'],
  ['{ w | «#_1(w)» is even }', '{ w | count(w, "1") is even }'],
  ['{ w | «#₁(w)» is even }', '{ w | count(w, "1") is even }'],
  ['{ w | «n_0(w)» is even }', '{ w | count(w, "0") is even }'],
  ['{ w | «|w|_0» is even }', '{ w | count(w, "0") is even }'],
  ['{ w | len(w) «=» 2 }', '{ w | len(w) == 2 }'],
  ['{ w | len(w) «=>» 2 }', '{ w | len(w) >= 2 }'],
  ['{ w | len(w) > 1 «=>» w in A }', '{ w | len(w) > 1 implies w in A }'],
  ['{ w | w in A «&&» len(w) > 2 }', '{ w | w in A and len(w) > 2 }'],
  ['{ w | w in A «||» len(w) > 2 }', '{ w | w in A or len(w) > 2 }'],
  ['{ w | len(w) > 1«,» len(w) < 4 }', '{ w | len(w) > 1 and len(w) < 4 }'],
  ['{ w | «!»(w in A) }', '{ w | not (w in A) }'],
  ['{ w | «¬»w in A }', '{ w | not w in A }'],
  ['{ w «such that» w in A }', '{ w | w in A }'],
  ['{ w | w «begins with» "1" }', '{ w | w starts with "1" }'],
  ['{ w | w «ends in» "1" }', '{ w | w ends with "1" }'],
  ['{ w | w «contains the substring» "1" }', '{ w | w contains "1" }'],
  ['{ w | «len(w) is divisible by 3» }', '{ w | len(w) % 3 == 0 }'],
  ['{ w | «len(w) + 1 is not a multiple of 3» }', '{ w | (len(w) + 1) % 3 != 0 }'],
  ['{ w | «len(w) is at least 3» }', '{ w | len(w) >= 3 }'],
  ['{ w | «len(w) is 3» }', '{ w | len(w) == 3 }'],
  ['{ w | «w is a palindrome» }', '{ w | w == reverse(w) }'],
  ['{ w | w == «w^R» }', '{ w | w == reverse(w) }'],
  ['{ w | «value(w)» > 2 }', '{ w | value(w, 2) > 2 }'],
  ['{ w | w[«0»] == "1" }', '{ w | w[1] == "1" }'],
  ['{ w | w[«len(w)»] == "1" }', '{ w | w[-1] == "1" }'],
  ['{ w | «for all» prefixes p of w: p in A }', '{ w | every prefixes p of w: p in A }'],
  ['{ w | at least «two» runs r of w: r in A }', '{ w | at least 2 runs r of w: r in A }'],
  ['{ «0^n 1^n» | n >= 0 }', '{ "0"^n "1"^n | n >= 0 }'],
  ['{ «0^n1^m» }', '{ "0"^n "1"^m }'],
  ['{ «0ⁿ1²ⁿ» }', '{ "0"^n "1"^(2*n) }'],
  ['{ «(01)^n 00 1^{n+1}» }', '{ "01"^n "00" "1"^(n + 1) }'],
  ['{ «0^{2^n}» }', '{ "0"^(2^n) }'],
  ['{ «w1w^R» }', '{ w "1" reverse(w) }'],
  ['{ "1" «w^R» }', '{ "1" reverse(w) }'],
  ['{ "0"^n «1»^n }', '{ "0"^n "1"^n }'],
  ['{ "0"^«2n» }', '{ "0"^(2*n) }'],
  ['{ "0"^«n+1» }', '{ "0"^(n+1) }'],
  ['{ "0"^n "1"^m | m == «2n» }', '{ "0"^n "1"^m | m == 2*n }'],
  ['{ "0"^i "1"^j | «i, j ≥ 1» }', '{ "0"^i "1"^j | i ≥ 1 and j ≥ 1 }'],
  ['{ "0"^n | «n ∈ ℕ» }', '{ "0"^n | n >= 0 }'],
  ['«{"01", "10"}»', '("01" | "10")'],
  ['«{0, 1}»*', '("0" | "1")*'],
  ['{ «x01y» }', '{ x "01" y }'],
  ['{ x y | «x, y ∈ A» }', '{ x y | x in A and y in A }'],
  ['{ w | «w contains "00" or "11"» }', '{ w | w contains ("00" | "11") }'],
  ['{ w | «w contains 00 or 11» }', '{ w | w contains ("00" | "11") }'],
  ['{ w | w in A and «w ends with 0 or 01 or "11"» }', '{ w | w in A and w ends with ("0" | "01" | "11") }'],
  ['{ w | «w does not contain 00 or 11» }', '{ w | w does not contain ("00" | "11") }'],
  ['{ w | «w contains 00 and 11» }', '{ w | w contains "00" and w contains "11" }'],
  ['{ w | not «w contains 00 and 11» }', '{ w | not (w contains "00" and w contains "11") }'],
  ['{ w | len(w) == 1 or «3» }', '{ w | len(w) == 1 or len(w) == 3 }'],
  ['{ w | «len(w) in {1, 3}» }', '{ w | len(w) == 1 or len(w) == 3 }'],
  ['{ w | «len(w) % 4 not in {1, 3}» }', '{ w | len(w) % 4 != 1 and len(w) % 4 != 3 }'],
  ['{ w | w in A and «len(w) in {1, 3}» }', '{ w | w in A and (len(w) == 1 or len(w) == 3) }'],
  ['{ w | w == «wᴿ» }', '{ w | w == reverse(w) }'],
  ['{ w | «#0(/* c */ w)» > 1 }', '{ w | /* c */ count(w, "0") > 1 }'],
  ['{ w | «count("0", // c\nw)» > 1 }', '{ w | /* c */ count(w, "0") > 1 }'],
  ['{ w | w contains «“11”» }', '{ w | w contains "11" }'],
  ["{ w | w starts with «'1'» }", '{ w | w starts with "1" }'],
  [`{ w | w «doesn't» contain "1" }`, '{ w | w does not contain "1" }'],
  ['{ w | «w has even length» }', '{ w | len(w) is even }'],
  ['{ w | «w has length at most five» }', '{ w | len(w) <= 5 }'],
  ['{ w | «the length of w» > 2 }', '{ w | len(w) > 2 }'],
  ['{ w | «w has an odd number of 0s» }', '{ w | count(w, "0") is odd }'],
  ["{ w | w in A or «w contains at least three 1's» }", '{ w | w in A or count(w, "1") >= 3 }'],
  ['{ w | «w has two 0s» }', '{ w | count(w, "0") == 2 }'],
  ['{ w | «w contains "11" at most once» }', '{ w | count(w, "11") <= 1 }'],
  ['{ w | «the number of 0s in w» is even }', '{ w | count(w, "0") is even }'],
  ['{ w | «w contains neither 01 nor 10» }', '{ w | not w contains ("01" | "10") }'],
  ['{ w | «w begins and ends with the same symbol» }', '{ w | w[1] == w[-1] }'],
  ['{ w | «w starts and ends with 1» }', '{ w | (w starts with "1" and w ends with "1") }'],
  ['{ w | «the third symbol from the end of w is 0» }', '{ w | w[-3] == "0" }'],
  [
    '{ w | «every 0 in w is followed by 11» }',
    '{ w | (every suffix s of w where s starts with "0": s starts with "011") }',
  ],
  ['{ w | len(w) «≡ 1 (mod 3)» }', '{ w | len(w) % 3 == 1 }'],
  ['{ w | len(w) «≡ 4 (mod 3)» }', '{ w | len(w) % 3 == 1 }'],
  ['«{}»', '∅'],
])('%s becomes %s', (marked, after) => {
  const [{ fixes }] = check(declared(marked.replace('«', '«type-mismatch:')));
  const fixed = applyEdits(declared(marked.replace(/[«»]/g, '')), fixes()[0].edits);
  expect(fixed).toBe(declared(after));
  expect(problemsOf(fixed)).toEqual([]);
});

test.each([
  'w == v',
  'len(ww) > 2',
  'w == w2',
  'len(w) > 5 or 3',
  'count(w, "0") and count(w, "1") > 2',
  'w does not contain "00" and "11"',
  'len(w) in {1..3}',
  '7',
])('%s is an error with no fix, since its meaning is not plain', (condition) => {
  const mistakes = mistakesOf(declared(`{ w | ${condition} }`));
  expect(mistakes).not.toEqual([]);
  expect(mistakes.flatMap(({ fixes }) => fixes?.() ?? [])).toEqual([]);
});

test('a number is not read off the beginning of a longer one', () => {
  const [{ message }] = check(declared('{ w | w «syntax:has» length seventeen }'));
  expect(message).toContain('but found `has`');
});

test.each([
  ['let L over {a, b} = { w | w contains «type-mismatch:ab» }', 'w contains "ab"'],
  ['let L over {a, b} = { w | count(w, «type-mismatch:a») > 1 }', 'count(w, "a")'],
  ['let L over {a, b} = { w | «type-mismatch:n_a(w)» > 1 }', 'count(w, "a")'],
  ['let L over {up, down} = { w | w ends with «type-mismatch:up» }', 'ends with [up]'],
  ['let L = { «type-mismatch:aⁿbⁿ» }', '{ "a"^n "b"^n }'],
  ['let L = { "a"^n «type-mismatch:b»^n }', '{ "a"^n "b"^n }'],
  ['let L over {a, b} = { w | len(«unknown-name:v») > 1 }', 'len(w)'],
  ['let L over {a, b} = { w | «unknown-name:length»(w) > 1 }', 'len(w)'],
  ['let L over {a, b} = { ww | len(«unknown-name:w») > 1 }', '{ w w |'],
  ['let L over {a, b} = { «suspicious-symbol:ww» }', '{ w w }'],
  ['let L over {a, b} = { "a"^n «suspicious-symbol:b» }', '{ "a"^n "b" }'],
  ['let L = { «needs-alphabet:w» | w contains "0" and w contains "1" }', 'let L over {0, 1} ='],
])('%s is fixed with %s', (marked, part) => {
  const [{ fixes }] = check(marked);
  expect(applyEdits(marked.replace(/«[a-z-]+:|»/g, ''), fixes()[0].edits)).toContain(part);
});

test.each([
  ['{ w | len(w) == 2 * «unknown-name:k» }', 'len(w) % 3 == 0'],
  ['{ w | (some prefix p of w: p in A) and len(«unknown-name:p») > 1 }', 'only after the colon'],
  ['{ w | some prefix «type-mismatch:w» of w: w in A }', 'already a variable'],
  ['{ x y | x in /1/ . «type-mismatch:y» }', 'cannot be built from one'],
  ['{ w | w in «unknown-name:Nope» }', 'Nothing in this file'],
  ['{ w | w contains "«unknown-symbol:2»" }', 'not in the alphabet'],
  ['{ w | count(w, «type-mismatch:""») > 1 }', 'at least one symbol'],
  ['{ w | len(w) % «type-mismatch:0» == 1 }', 'remainder by 0'],
  ['{ w | value(w, «type-mismatch:1») == 1 }', 'from 2 to 36'],
  ['{ «type-mismatch:""»^n }', 'empty word'],
  ['{ "0"^(«type-mismatch:n - 1») }', 'no subtraction'],
  ['{ "0"^(«type-mismatch:n % 2») }', 'no remainder'],
  ['{ "0"^(«type-mismatch:i*j») }', 'two different'],
  ['{ "0"^(«type-mismatch:(0*3)*n») }', 'stays the same'],
  ['{ "0"^(«type-mismatch:1^n») }', 'stays the same'],
  ['{ "0"^(«type-mismatch:n^0») }', 'stays the same'],
  ['{ w "0"^«type-mismatch:len(w)» }', 'a new variable'],
  ['{ w "0"^«type-mismatch:w» }', 'is a word, but a number'],
  ['{ w | len(w) «syntax:>» }', 'Expected a word or a number'],
  ['{ w | every prefix «syntax:of» w: w in A }', 'every prefix p of w'],
  ['{ w | w «syntax:likes» zeros }', 'Expected'],
  ['{ «suspicious-symbol:A» "0" }', 'x in A'],
])('%s says %j', (marked, words) => expect(check(declared(marked))[0].message).toContain(words));

test('a numeral is held against the alphabet', () => {
  check('let L over {a, b} = { w | «type-mismatch:value(w, 2)» > 1 }');
  check('let L over {0..2} = { w | «suspicious-symbol:value(w, 2)» > 1 }');
  check('let L over {0, 1, "#"} = { x "#" y | value(x, 2) > 1 }');
  check('let L over {0, 1, "#"} = { x | x in /[01]*/ and value(x, 2) > 1 }');
});

test('a mistake inside leaves the name defined and silences what uses it', () => {
  check('let L = { w | len(w) «syntax:%» }\nassert L is empty');
  expect(problemsOf('let L = { w | len(w) > 1\nlet M = "a"\nassert M accepts "a"')).toEqual([
    'syntax: Expected `}` to close the description after `1`.',
  ]);
});

test.each([
  ['{ w | w does not contain "0" }', 'A'],
  ['{ w | w not in A and len(w) ≤ 1 }', '"0"'],
  ['{ w in A | len(w) is not odd }', '/(11)*/'],
  ['{ w in A : |w| mod 2 ≠ 1 }', '/(11)*/'],
  ['{ w | w in A - "" | "0" and w != ε }', '/1+|0/'],
  ['{ w | w in { "1"^n } & ~reverse(/1/) }', '/|11+/'],
  ['{ w | len(w) < 2 implies w in A implies w == "" }', '~"1"'],
  ['{ w | not len(w) == 0 and len(w) < 2 or w == "00" }', '/0|1|00/'],
  ['{ w | some run r of w: r == "00" or r == "11" }', '{ w | some run r of w: (r == "00" or r == "11") }'],
  ['{ "0"^n | -n^2 + 10 > 2 * 3 - |1 - 3| }', '/0{0,2}/'],
  ['{ "0"^2 ("1")^n\n  | n == 1\n  or n == 2 }', '/0011?/'],
])('%s means %s', (description, other) => {
  expect(problemsOf(`${declared(description)}\nassert L == ${other} over {0, 1}`)).toEqual([]);
});

const WORDS =
  'len count value abs reverse starts ends with contains subsequence in is even odd prime mod and or implies not every some no exactly at least most prefix suffix substring run runs of where does';

test.each(WORDS.split(' '))('%s is still a name, also inside the braces', (word) => {
  const text = `
    nfa ${word} { start ${word}; accept ${word}; ${word} -> ${word} on ${word} }
    assert { w | w in ${word} } == ${word}
    assert { ${word} | len(${word}) > 0 and ${word} == [${word}] } == [${word}] over {${word}}`;
  expect(problemsOf(text)).toEqual([]);
});

test('a variable hides a declaration, and is no use of it', () => {
  expect(problemsOf('let w over {a} = { w | len(w) == 1 }\nassert w == "a"')).toEqual([]);
});

test('the formatter spaces each sign by what it is, and leaves a mistake alone', () => {
  expect(formatted(example('descriptions'))).toBe(example('descriptions'));
  expect(
    formatted(
      'let L={w:| w |>=2*len (w)-- 1 and not(w [ - 1 ]=="a")or every run r of w :r in A *|{"a" ^ ( 2 * n+1 )}}',
    ),
  ).toBe(
    'let L = { w : |w| >= 2 * len(w) - -1 and not (w[-1] == "a") or every run r of w: r in A* | { "a"^(2*n + 1) } }\n',
  );
  expect(formatted('let L={w|#0(w)  =2}')).toBe('let L = {w|#0(w)  =2}\n');
});

test.each([
  ['brackets', `${'('.repeat(3000)}w in A${')'.repeat(3000)}`],
  ['negations', `${'not '.repeat(3000)}w in A`],
  ['implications', `${'w in A implies '.repeat(3000)}w in A`],
  ['sums', `${'len(w) + '.repeat(3000)}1 > 0`],
  ['signs', `${'- '.repeat(3000)}1 > 0`],
  ['positions', `w${'[1]'.repeat(3000)} == "0"`],
  ['descriptions', `${'w in { w | '.repeat(3000)}w in A${'}'.repeat(3000)}`],
])('too many %s are refused', (_, condition) => {
  expect(mistakesOf(declared(`{ w | ${condition} }`)).map(({ code }) => code)).toEqual(['too-large']);
});

test('no edit of a description makes anything throw, or lets the formatter change a token', () => {
  const descriptions = example('descriptions').match(/(?<== )\{.*\}/g);
  const tokensOf = (text) => parseSource(text).tokens.map(({ start, end }) => text.slice(start, end));
  const pool = [...new Set(descriptions.flatMap(tokensOf)), '#', '∈', '=', '&', '~', 'A', '2n', 'ε', '_0', 'R'];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.subarray(pool, { maxLength: 1 })), { maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...descriptions), edits, (description, changes) => {
      const tokens = tokensOf(description);
      for (const [place, removed, added] of changes) tokens.splice(place % tokens.length, removed, ...added);
      const text = `let A over {0, 1, a, b, c} = /1*/\nlet L = ${tokens.join(' ')} & A`;
      for (const { fixes } of diagnosticsOf(text)) fixes?.();
      expect(tokensOf(formatted(text))).toEqual(tokensOf(text));
    }),
    { numRuns: 4 * fc.readConfigureGlobal().numRuns },
  );
});
