import fc from 'fast-check';

export const AWKWARD_NAMES = [
  'q0',
  'q10',
  'start',
  'on',
  'trap',
  'node',
  '</script>',
  '=1+1',
  'a_b%',
  'x,y',
  '{x,y}',
  '{q0}',
  '{q0, q10}',
  '∅',
  '-',
  '->',
  '*',
  '"',
  '\\',
  ' ',
  'a b',
  ' pad ',
  "q'",
  'état',
  'e\u0301',
  '😀',
  '__proto__',
  'constructor',
  '1',
  '01',
  '@x',
  'a|b',
  '`',
  '$x$',
  '&amp;',
  'two\nlines',
  'a\tb',
  '',
  '{',
  'q*',
  '**b**',
  'state',
  'a;b',
];

export const AWKWARD_SYMBOLS = [
  'a',
  'b',
  '0',
  '1',
  '<',
  '&',
  '"',
  '\\',
  ',',
  ' ',
  '.',
  '-',
  '+',
  '*',
  '/',
  '$',
  '^',
  '[',
  ']',
  '{',
  '(',
  '|',
  '=',
  ';',
  'ε',
  'λ',
  'Σ',
  '∅',
  'é',
  '\u0301',
  '😀',
  '\n',
  '\t',
  'coin',
  'any',
  'eps',
  'else',
  'on',
  'a..z',
  'x,y',
  '10',
  'state',
];

function automata(states, alphabet, epsilon) {
  const state = fc.constantFrom(...states);
  const labels = [...alphabet, ...alphabet, ...(epsilon ? [null] : [])];
  return fc.record({
    alphabet: fc.constant(alphabet),
    states: fc.constant(states),
    start: fc.uniqueArray(state, { minLength: 1, maxLength: 2 }),
    accept: fc.subarray(states),
    transitions: fc.array(fc.tuple(state, fc.constantFrom(...labels), state), {
      minLength: states.length - 1,
      maxLength: 3 * states.length + 1,
      size: 'max',
    }),
  });
}

const numbered = (count) => Array.from({ length: count }, (_, index) => `s${index}`);

export function nfas({ most = 6, least = 1, alphabet = ['a', 'b'], epsilon = true } = {}) {
  return fc.integer({ min: least, max: most }).chain((count) => automata(numbered(count), alphabet, epsilon));
}

function dfasOn(states, alphabet, partial) {
  const target = partial ? fc.option(fc.constantFrom(...states), { freq: 4 }) : fc.constantFrom(...states);
  return fc
    .tuple(
      fc.subarray(states),
      fc.array(target, { minLength: states.length * alphabet.length, maxLength: states.length * alphabet.length }),
    )
    .map(([accept, targets]) => ({
      alphabet,
      states,
      start: [states[0]],
      accept,
      transitions: targets.flatMap((to, index) =>
        to === null ? [] : [[states[Math.floor(index / alphabet.length)], alphabet[index % alphabet.length], to]],
      ),
    }));
}

export function dfas({ most = 8, alphabet = ['a', 'b'], partial = true } = {}) {
  return fc.integer({ min: 1, max: most }).chain((count) => dfasOn(numbered(count), alphabet, partial));
}

export const anyAutomata = fc.oneof(
  nfas(),
  nfas({ alphabet: ['a', 'b', 'c'], most: 5 }),
  dfas(),
  dfas({ partial: false }),
);

export function awkwardAutomata(names = AWKWARD_NAMES, symbols = AWKWARD_SYMBOLS) {
  return fc
    .tuple(
      fc.shuffledSubarray(names, { minLength: 1, maxLength: 5 }),
      fc.shuffledSubarray(symbols, { minLength: 1, maxLength: 4 }),
    )
    .chain(([states, alphabet]) =>
      fc.oneof(automata(states, alphabet, true), dfasOn(states, alphabet, true), dfasOn(states, alphabet, false)),
    );
}

/** Expression trees over {a, b}, as `treeMatches` reads them. */
export const trees = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.constantFrom(
      ['symbol', 'a'],
      ['symbol', 'b'],
      ['symbol', 'a'],
      ['symbol', 'b'],
      ['any'],
      ['epsilon'],
      ['nothing'],
    ),
    fc.tuple(fc.constantFrom('union', 'concat'), tie('tree'), tie('tree')),
    fc.tuple(fc.constantFrom('concat', 'and'), tie('tree'), tie('tree')),
    fc.tuple(fc.constantFrom('star', 'star', 'plus', 'not', 'reverse'), tie('tree')),
    fc.tuple(fc.constant('power'), tie('tree'), fc.nat(3)),
  ),
})).tree;

const TEXTBOOK = {
  symbol: (a) => a,
  any: () => 'Σ',
  epsilon: () => 'ε',
  nothing: () => '∅',
  union: (a, b) => `(${a} + ${b})`,
  and: (a, b) => `(${a} ∩ ${b})`,
  concat: (a, b) => `(${a}${b})`,
  star: (a) => `${a}*`,
  plus: (a) => `${a}^+`,
  not: (a) => `${a}^c`,
  reverse: (a) => `${a}^R`,
  power: (a, b) => `${a}^{${b}}`,
};

const EXPRESSION = {
  symbol: (a) => `"${a}"`,
  any: () => '/./',
  epsilon: () => '""',
  nothing: () => '$∅$',
  union: (a, b) => `(${a} | ${b})`,
  and: (a, b) => `(${a} & ${b})`,
  concat: (a, b) => `(${a} . ${b})`,
  star: (a) => `${a}*`,
  plus: (a) => `${a}+`,
  not: (a) => `(~${a})`,
  reverse: (a) => `reverse(${a})`,
  power: (a, b) => `${a}^${b}`,
};

const spell = (table) =>
  function write([op, ...parts]) {
    return table[op](...parts.map((part) => (Array.isArray(part) ? write(part) : part)));
  };

export const asTextbook = spell(TEXTBOOK);
export const asExpression = spell(EXPRESSION);

/** JavaScript patterns, with anchors and counts in odd places. */
export const jsPatterns = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.constantFrom(
      'a',
      'b',
      'A',
      '.',
      '[ab]',
      '[^a]',
      '[]',
      '[^]',
      '()',
      '\\d',
      '\\D',
      '\\w',
      '\\W',
      '[\\D1]',
      '[^\\Wa]',
      '\\n',
      '^',
      '$',
      '[a-z]',
      '\\p{Lu}',
      '\\P{Lu}',
      '[^\\P{Ll}]',
      '\\s',
      '\\x61',
    ),
    fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => `${a}${b}`),
    fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => `(${a}|${b})`),
    fc
      .tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '*?', '{2}', '{0}', '{1,}', '{2,}', '{0,2}', '{1,2}?'))
      .map(([a, count]) => `(?:${a})${count}`),
  ),
})).pattern;
