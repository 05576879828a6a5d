// Text that was pasted from elsewhere.

import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/syntax/spans';
import { check, checkFix, fixTitles } from '../support/annotated';
import { diagnosticsOf } from '../support/product';

test.each([
  ['∈', 'ε', '(x+#)y'],
  ['𝜖', 'ε', '(x+#)y'],
  ['є', 'ε', '(x+#)y'],
  ['Ø', '∅', 'x+#'],
  ['＋', '∪', 'x#y'],
  ['⋃', '∪', 'x#y'],
  ['⋆', '*', 'x#'],
  ['＊', '*', 'x#'],
  ['•', '·', 'x#y'],
  ['.', '·', 'x#y'],
  ['e', 'ε', '(x∪#)y'],
])('%s is offered %s', (written, meant, regex) => {
  const around = (text) => `regex R = $${regex.replace('#', text)}$`;
  checkFix(around(`«suspicious-symbol:${written}»`), `Change to ${meant}`, around(meant));
  check(around(`"${written}"`));
});

test.each([
  String.raw`\left(x+y\right)^*z`,
  String.raw`\Big(x \lor y\Bigr)^\ast\quad z`,
  String.raw`(\mathtt{x}\vee\texttt{y})^{\star}\mathbf{z}`,
])('LaTeX that only styles is passed over: %s', (regex) => check(`assert $${regex}$ == /[xy]*z/`));

test('an escaped backslash starts no LaTeX command', () => check(String.raw`assert $\\left$ == /\\left/`));

test("other engines' classes", () => {
  check('regex R = /«suspicious-symbol:[_[:digit:]»]/');
  checkFix('regex R = /a|«suspicious-symbol:[]»x]/', 'Change to [\\]', 'regex R = /a|[\\]x]/');
  const emoji = String.raw`[\u{1F600}-\u{1F64F}]`;
  checkFix(
    String.raw`regex R = /«suspicious-symbol:[\U0001F600-\U0001F64F]»/`,
    `Change to ${emoji}`,
    `regex R = /${emoji}/`,
  );
});

test('a comment inside the kind survives a change of kind', () => {
  const body = (label) => `M { start p; accept p; p -> p on a, ${label} }`;
  checkFix(
    `partial /* not a full dfa */ dfa ${body('«epsilon-in-dfa:eps»')}`,
    'Make it an nfa',
    `/* not a full dfa */ nfa ${body('eps')}`,
  );
});

test('a sign that is not in the alphabet is offered its meaning, and one that is there is a symbol', () => {
  checkFix('regex R over {x, y} = $(x∪«unknown-symbol:e»)y$', 'Change to ε', 'regex R over {x, y} = $(x∪ε)y$');
  checkFix('regex R over {x, y} = $x«unknown-symbol:.»y$', 'Change to ·', 'regex R over {x, y} = $x·y$');
  check('regex R over {x, y, e} = $(x∪e)y$');
  check('regex R = $(d+e)y + yes$');
});

test('square brackets and braces are offered as grouping', () => {
  checkFix('regex R = $«suspicious-symbol:[x(x+y)]»*$', 'Change to (x(x+y))', 'regex R = $(x(x+y))*$');
  checkFix('regex R = $«suspicious-symbol:{x+y}»*$', 'Change to "{"x+y"}"', 'regex R = $"{"x+y"}"*$');
});

/** The regex after the first fix of each warning in turn. */
function withFixesTaken(regex) {
  let text = `regex R = $${regex}$`;
  for (let round = 0; round < 5 && diagnosticsOf(text).length > 0; round++) {
    const [{ code, fixes }] = diagnosticsOf(text);
    expect(code).toBe('suspicious-symbol');
    text = applyEdits(text, fixes()[0].edits);
  }
  return text;
}

test.each([
  [String.raw`\{a,b\}^*a`, '/[ab]*a/'],
  ['{a, b}*a', '/[ab]*a/'],
  ['[a,b]*a', '/[ab]*a/'],
  ['(a,b)*a', '/[ab]*a/'],
  ['｛a，b｝*a', '/[ab]*a/'],
  [String.raw`\left\{ab,\,\epsilon,\;c\right\}`, '/ab||c/'],
  [String.raw`\{\mathtt{a}\mathtt{b},\mathtt{c}\}`, '/ab|c/'],
  [String.raw`\{a,\{b,c\}^*\}`, '/a|[bc]*/'],
  [String.raw`\{a\}^*\cup\{\}`, '/a*/'],
  ['1{0,1}*', '/1[01]*/'],
  ['a{2}', '/aa/'],
  [String.raw`a^*\,b`, '/a*b/'],
  [String.raw`a\;b\!c\ a\quad b\:c`, '/abcabc/'],
  [String.raw`\bigl(\,a\cup\,b\,\bigr)^*`, '/[ab]*/'],
  [String.raw`0^1\,0`, '/00/'],
])('%s is warned of, and its fixes make it %s', (regex, meant) => {
  expect(diagnosticsOf(`regex R = $${regex}$`)).not.toEqual([]);
  check(`${withFixesTaken(regex)}\nassert R == ${meant}`);
});

test.each(['a{2,3}', '[a-z]', '{a,,b}'])('%s is offered no meaning, since none is plain', (regex) => {
  const text = `regex R = $${regex}$`;
  const [only, ...others] = diagnosticsOf(text)[0].fixes();
  expect(others).toEqual([]);
  const quoted = applyEdits(text, only.edits);
  expect(diagnosticsOf(quoted)).toEqual([]);
  expect(diagnosticsOf(`${quoted}\nassert R accepts "${regex}"`)).toEqual([]);
});

test("a textbook's habits between slashes are information", () => {
  const found = check('regex R = /(a«plus-is-repetition:+»b)*abb/\nregex S = /x«suspicious-symbol: | »y/');
  expect(found.map(({ severity }) => severity)).toEqual(['information', 'information']);
  check('regex R = /a «plus-is-repetition:+» b/\nregex S = /a+b|( |x)y[ | ] \\| z/');
});

test('a class that has no symbol of the alphabet is warned of', () => {
  check('regex R over {0, 1} = /«suspicious-symbol:[2]»|«suspicious-symbol:[^01]»|«suspicious-symbol:\\s»/');
  check('regex R over {0, 1} = /[12]|[^0]|\\d|.|[]/');
});

test.each(['Q0', 'q_0', 'qO', 'q₀'])('%s, named once, is offered q0', (written) => {
  const around = (state) => `nfa M { start q0; accept q0; q0 -> q0 on a; q0 -> ${state} on b }`;
  const { fixes } = diagnosticsOf(around(written)).find(({ code }) => code === 'lookalike-name');
  expect(fixes().map(({ title }) => title)).toEqual(['Change to q0']);
});

test('states that differ by case, and are both in use, are not doubted', () =>
  check('nfa M { start a; accept A; a -> A on x }'));

test.each([
  ['regex R = /text«syntax:/»(html|xml)/', 'regex R = /text\\/(html|xml)/'],
  ['assert /a/ == /https?:«syntax:/»/[a/]+/i', 'assert /a/ == /https?:\\/\\/[a/]+/i'],
])('a bare slash is named and escaped: %s', (marked, after) => {
  const [{ message, fixes }] = check(marked);
  expect(message).toContain('This `/` ends the regex');
  checkFix(marked, fixes()[0].title, after);
});

describe('a 5-tuple becomes a declaration', () => {
  const lines = '  states p, q\n  start p\n  accept q\n  p -> q on a\n  p -> p on b\n  q -> q on a, b\n}';
  const moves = '(p, a, q), (p, b, p),\n  (q, a, q), (q, b, q)';
  const turn = (text) => {
    const found = diagnosticsOf(text);
    expect(found.map(({ message }) => message)).toEqual([expect.stringContaining('5-tuple')]);
    return applyEdits(text, found[0].fixes()[0].edits);
  };

  test.each([
    `Q = {p, q}\nΣ = {a, b}\nδ = {${moves}}\nq0 = p\nF = {q}`,
    `M = (Q, Σ, δ, p, F), where Q = {p, q}, Σ = {a, b}, F = {q} and δ = {${moves}}.`,
    'M = ({p, q}, {a, b}, p, {q}, δ)\nδ(p, a) = q; δ(p, b) = p\nδ(q, a) = {q}\nδ(q, b) = q',
    'K = {p, q}\nΣ = {a, b}\ns = p\nF = {q}\nΔ = {((p, a), q), ((p, b), p), ((q, a), q), ((q, b), q)}',
  ])('%s', (text) => expect(turn(`${text}\nregex R = /a/`)).toBe(`dfa M over {a, b} {\n${lines}\nregex R = /a/`));

  test('with a name that every JavaScript object has', () =>
    expect(turn('Q = {p, constructor}\nF = {p}\nδ(p, a) = constructor')).toContain('p -> constructor on a'));

  test('with ε-moves and no move at all', () =>
    expect(turn('Q = {p, q}\nF = ∅\nδ(p, ε) = {p, q}\nδ(q, a) = ∅')).toBe(
      'nfa M {\n  states p, q\n  p -> p on eps\n  p -> q on eps\n}',
    ));

  test('but not if something would be lost', () => {
    const messages = diagnosticsOf('Q = {p}\nΓ = {Z}\nδ = {(p, a, p)}').map(({ message }) => message);
    expect(messages.join()).not.toContain('5-tuple');
  });
});

test("a programmer's regex is offered every character first", () => {
  expect(fixTitles('regex R = /\\d«needs-alphabet:.»/')).toEqual(['Add "over unicode"', 'Add "over {0..9}"']);
  expect(fixTitles('regex R = /01«needs-alphabet:.»/')[0]).toBe('Add "over {0, 1}"');
});
