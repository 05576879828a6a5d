import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { namesBehind } from '../../src/checker/mistakes-behind';
import { parseSource } from '../../src/syntax/services';
import { applyEdits, textOf, touches } from '../../src/syntax/spans';
import { check } from '../support/annotated';
import { budget, diagnosticsOf, example, modelOf } from '../support/product';

const inBlock = (line) => `nfa M {\n${line}\n}`;

test.each(
  [
    ['p -a-> q', 'p -> q on a'],
    ['p --a,b--> q', 'p -> q on a, b'],
    ['p -> q : a', 'p -> q on a'],
    ['p -> q [label=a]', 'p -> q on a'],
    ['p -> q [label="a,b"]', 'p -> q on a, b'],
    ['p -> q on “a”', 'p -> q on "a"'],
    ['p => q on a', 'p -> q on a'],
    ['δ(p, a) = q', 'p -> q on a'],
    ['p, a -> q', 'p -> q on a'],
    ['p -> q a', 'p -> q on a'],
    ['p -> q on +', 'p -> q on "+"'],
    ['p -> {q, r} on a|b', 'p -> q, r on a, b'],
    ['p -> q on a-z', 'p -> q on a..z'],
    ['accept a b', 'accept a, b'],
    ['start: q0', 'start q0'],
    ['accept {a, b}', 'accept a, b'],
    ['# note', '// note'],
    ["p -> q on 'a'", 'p -> q on "a"'],
    ['Start q0', 'start q0'],
    ['p -> q when a', 'p -> q on a'],
    ['start state p', 'start p'],
  ]
    .map((pair) => pair.map(inBlock))
    .concat([
      ['assert A = B', 'assert A == B'],
      ['assert A == (0+1)*01', 'assert A == $(0+1)*01$'],
      ['let L = (a + b)*abb', 'let L = $(a + b)*abb$'],
      ['assert A accepts ab, 01', 'assert A accepts "ab", "01"'],
      ['regex R = (a+b)*', 'regex R = $(a+b)*$'],
      ['regex R = a|b', 'regex R = /a|b/'],
      ['let L = /a + b/ + !A^*', 'let L = /a + b/ | ~A*'],
      ['assert A is infinite', 'assert A is not finite'],
      ['assert A accepts ε', 'assert A accepts ""'],
      ['A accepts "a"', 'assert A accepts "a"'],
      ['regex R = /a/b/', 'regex R = /a\\/b/'],
      ['alphabet A = a, b', 'alphabet A = {a, b}'],
      ['DFA M {\n start q\n}', 'dfa M {\n start q\n}'],
      ['nfa M {\n start q', 'nfa M {\n start q\n}'],
      ['nfa M\n start q\n}', 'nfa M {\n start q\n}'],
      ['let L = "\\d"', 'let L = "\\\\d"'],
      ['let L = "a"\n}', 'let L = "a"\n'],
    ]),
)('%j is fixed to %j', (text, fixed) => {
  const { problems } = parseSource(text);
  expect(problems).toHaveLength(1);
  expect(applyEdits(text, [problems[0].fix.edit])).toBe(fixed);
});

test.each([
  [inBlock('p -> on 0'), 'on', 'Expected the state that this move leads to before `on`.'],
  [inBlock('p -> q'), 'q', 'Expected `on` and a symbol after `q`.'],
  [inBlock('accept a,'), ',', 'Expected a state after `,`. Did you mean `accept a`?'],
  [inBlock('p -> q on "a'), '"a', 'This quote is never closed.'],
  ['let L = A |', '|', 'Expected a language (a name, a word in quotes, a regex or a description) after `|`.'],
  ['let L = A B', 'B', 'Expected the line to end after `A`, but found `B`.'],
  [
    'assert A is big',
    'big',
    'Expected `empty`, `finite`, `universal`, `deterministic` or `minimal` after `is`, but found `big`.',
  ],
  ['assert A has many states', 'many', 'Expected a number, but found `many`.'],
  ['nfa M over {\n start p\n}', 'over', 'Expected an alphabet after `over`, such as `{0, 1}`.'],
  ['start p\np -> q on a', 'start', 'This line belongs inside an automaton, such as `nfa Name { … }`.'],
  [
    'let L = \u0007',
    '\u0007',
    'Expected a language (a name, a word in quotes, a regex or a description) after `=`, but found the character U+0007.',
  ],
  ['/* open', '/* open', 'This comment is never closed with `*/`.'],
  ['alphabet A = {""}', '""', 'A symbol cannot be empty.'],
])('%j is explained at %j', (text, culprit, message) => {
  expect(parseSource(text).problems.map((problem) => [textOf({ text }, problem), problem.message])).toEqual([
    [culprit, message],
  ]);
});

test.each(['p, q -> q on b', 'p -> q on a -> r', 'p -> q -> r on a', 'q-1 -> q-1 on a', 'states q0..q2'])(
  '%j gets no guess that means something else',
  (line) => {
    expect(parseSource(inBlock(line)).problems.map(({ fix }) => fix?.title)).toEqual([undefined]);
  },
);

test('a line that starts with an operator belongs to the line before', () => {
  check('let A = /a/\n  | /b/\nassert A\n  == /a|b/');
  expect(modelOf('regex A = $0*$\n + $1$').byName.has('A')).toBe(false);
});

test.each(['a, b', '{a, b}', '= {a, b}'])('an alphabet %j inside an automaton is one mistake', (symbols) => {
  check(`dfa M {\n«syntax:alphabet» ${symbols}\nstart p\naccept p\np -> p on a, b\n}`);
});

test('an assertion inside an automaton is one mistake', () => {
  check('nfa M {\nstart p\n«syntax:assert» M is empty\naccept p\n}');
});

test('a syntax error costs its own line only', () => {
  check(`nfa M over {a} {
    start p; accept q
    p «syntax:->»
    p -> q on «unknown-symbol:b»
    «unreachable-state:island» -> q on a
  }
  let L = ("a" «syntax:|»
  assert L is empty
  assert «assertion-failed:"a" is empty»`);
});

describe.each(['mistakes', 'algebra', 'conversions'])('with one token of %s.fsa deleted or mangled', (name) => {
  const text = example(name);
  const model = modelOf(text);
  const original = diagnosticsOf(text);

  test.each(['', '@', '"'])(
    'as %j, unrelated declarations keep their diagnostics, and there is at most one more syntax error',
    (replacement) => {
      for (const token of model.source.tokens) {
        const victim = model.source.declarations.find((node) => node.start <= token.start && token.end <= node.end);
        const mangled = applyEdits(text, [{ ...token, text: replacement.padEnd(token.end - token.start) }]);
        const found = diagnosticsOf(mangled);
        const unrelated = model.source.declarations.filter(
          (node) => node !== victim && !namesBehind(model, node).has(victim.name?.text),
        );
        const outline = (diagnostics) =>
          diagnostics
            .filter(({ span }) => unrelated.some((node) => touches(node, span.start)))
            .map(({ code, span }) => [code, span.start]);
        const context = mangled.slice(Math.max(0, token.start - 40), token.end + 40);
        expect(outline(found), context).toEqual(outline(original));
        const count = (diagnostics) => diagnostics.filter(({ code }) => code === 'syntax').length;
        expect(count(found), context).toBeLessThanOrEqual(count(original) + 1);
        for (const { message } of found) expect(message, context).not.toMatch(/undefined|NAME|QUOTED|_REGEX|Expecting/);
      }
    },
  );
});

test('no text makes the parser, the checker or a fix throw', () => {
  const pieces = [
    ...new Set(
      ['algebra', 'mistakes'].flatMap((name) => example(name).match(/"[^"\n]*"|\/[^/\n]+\/|\$[^$\n]+\$|\w+|->|\S/g)),
    ),
  ];
  const soup = fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.constantFrom('\n', ';', '{', '}', '\\', '/*', '\ud800', '..')), {
      maxLength: 40,
      size: 'max',
    })
    .map((parts) => parts.join(' '));
  const edited = fc
    .tuple(fc.constantFrom(example('algebra'), example('mistakes')), fc.nat(1500), fc.nat(30), soup)
    .map(([text, at, cut, extra]) => text.slice(0, at) + extra.slice(0, 25) + text.slice(at + cut));
  fc.assert(
    fc.property(fc.oneof(soup, edited, fc.string({ unit: 'binary' })), (text) => {
      for (const { span, fixes } of diagnosticsOf(text, { budget: { ...budget, maxStates: 10_000 } })) {
        for (const { start, end } of [span, ...(fixes?.() ?? []).flatMap(({ edits }) => edits)]) {
          expect([0 <= start, start <= end, end <= text.length]).toEqual([true, true, true]);
        }
      }
    }),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  );
});

describe('limits', () => {
  const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);
  const shapes = (depth) => [
    nested('(', '"a"', ')', depth),
    nested('reverse(', '"a"', ')', depth),
    `${'~'.repeat(depth)}"a"`,
    `"a"${'*'.repeat(depth)}`,
    `/${nested('(', 'a', ')*', depth)}/`,
    `$${nested('(', 'a', ')', depth)}$`,
    `$a${'^R'.repeat(depth)}$`,
    `$${nested('(a', '', ')^c', depth)}$`,
  ];

  test('nesting up to the limit works', () => {
    for (const expression of shapes(200)) {
      expect(diagnosticsOf(`let L over {a} = ${expression}\nassert L == L`), expression.slice(0, 20)).toEqual([]);
    }
  });

  test.each([201, 50_000])('nesting %i deep is refused', (depth) => {
    for (const expression of shapes(depth)) {
      expect(diagnosticsOf(`let L over {a} = ${expression}`)).toMatchObject([{ code: 'too-large', severity: 'error' }]);
    }
  });

  test('long flat lists are not nesting', () => {
    expect(
      diagnosticsOf(
        `let L = ${Array.from({ length: 20_000 }, (_, index) => `"${index}"`).join(' | ')}\nregex R = /${'a|'.repeat(20_000)}b/\nassert L accepts "19999"`,
      ),
    ).toEqual([]);
  });

  test.each(['/((a{999}){999}){999}/', `/a{${'9'.repeat(400)}}/`, '"ab"^99999999', '$(a^{9999})^{9999}$'])(
    '%s is too large',
    (expression) => void check(`let «too-large:L» = ${expression}`),
  );

  test('an oversized file, or one of nothing but errors, gets a refusal', () => {
    expect(diagnosticsOf(' '.repeat(5_000_001))).toMatchObject([{ code: 'too-large', severity: 'error' }]);
    expect(diagnosticsOf('?\n'.repeat(10_000)).at(-1).message).toContain('the rest of the file was not read');
  });
});
