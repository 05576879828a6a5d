import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatSource } from '../../src/syntax/format';
import { parseSource } from '../../src/syntax/services';
import { applyEdits, textOf } from '../../src/syntax/spans';
import { example } from '../support/product';

const format = (text) => applyEdits(text, formatSource(parseSource(text)));

test.each(['algebra', 'conversions', 'mistakes', 'tour'])('%s.fsa is already formatted', (name) =>
  expect(format(example(name))).toBe(example(name)),
);

test.each([
  ['\n\nalphabet   A={ a .. z,0 }', 'alphabet A = {a..z, 0}\n'],
  [
    'nfa M over{a}{\n\n\nstart p;accept q\n\n\n\n      p->q,p on a ,\nb   // why\n// last\n\n}',
    'nfa M over {a} {\n  start p; accept q\n\n  p -> q, p on a,\n    b // why\n  // last\n}\n',
  ],
  ['let L=~ ( A|B ) * . reverse ( C ^ 2 )-[ a,b ]', 'let L = ~(A | B)* . reverse(C^2) - [a, b]\n'],
  ['hom h={a->"x"}\r\nnfa M{start p}\r\nnfa N{ }', 'hom h = { a -> "x" }\r\nnfa M { start p }\r\nnfa N {}\r\n'],
  ['alphabet A = {\na,\n     b\n  }', 'alphabet A = {\n  a,\n  b\n}\n'],
  ['nfa M {\np   -a->   q\nstart   p\n}', 'nfa M {\n  p   -a->   q\n  start p\n}\n'],
  ['', ''],
])('%j', (before, after) => expect(format(before)).toBe(after));

test('formatting is idempotent, and keeps every comment, token and statement', () => {
  const gaps = fc.array(
    fc.tuple(
      fc.nat(),
      fc.constantFrom(
        ' ',
        '\t',
        '\n',
        '\n\n\n',
        '\r\n',
        ' /* a */',
        '/* b\n c */ ',
        ' // d\n',
        ';',
        '"',
        '(',
        '}',
        '- >',
      ),
    ),
    { maxLength: 12 },
  );
  const essence = (text) => {
    const source = parseSource(text);
    const texts = (spans) => spans.map((span) => textOf(source, span).trimEnd());
    return [texts(source.tokens), texts(source.comments), source.statements, source.problems.length];
  };
  fc.assert(
    fc.property(fc.constantFrom('algebra', 'mistakes'), gaps, (name, insertions) => {
      const { text: original, tokens } = parseSource(example(name));
      const text = applyEdits(
        original,
        insertions.map(([index, gap]) => ({
          start: tokens[index % tokens.length].end,
          end: tokens[index % tokens.length].end,
          text: gap,
        })),
      );
      expect(essence(format(text))).toEqual(essence(text));
      expect(format(format(text))).toBe(format(text));
    }),
  );
});
