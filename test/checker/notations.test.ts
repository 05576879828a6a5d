// Regexes that were pasted from elsewhere.

import { test } from 'vitest';
import { check, checkFix } from '../support/annotated';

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
