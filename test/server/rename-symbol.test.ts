import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { startClient } from '../support/lsp-client';
import { wordsUpTo } from '../support/oracle';

let client;
beforeAll(async () => {
  client = await startClient();
});

async function renamed(marked, newName) {
  const file = client.open(marked);
  return file.after(await file.request('rename', { newName }));
}

test.each([
  ['/[‸ab]*a/', 'c', '/[cb]*c/'],
  ['/‸a[^a]/', 'c', '/c[^c]/'],
  ['/[x‸az]/', '-', '/[x\\-z]/'],
  ['/[‸ab]/', '^', '/[\\^b]/'],
  ['/[\\0‸a]/', '1', '/[\\0\\x31]/'],
  ['/[‸a&&[ab]]/v', '&', '/[\\x26&&[\\x26b]]/v'],
  ['/[0-9‸a]/', '😀', '/[0-9😀]/'],
  ['/^‸a$/m', 'c', '/^c$/m'],
])('in %s, the symbol becomes %s', async (before, name, after) => {
  expect(await renamed(`regex R over {a} = ${before}`, name)).toMatch(` = ${after}`);
});

test.each([
  ['let L over {‸0, 1} = { w | value(w, 2) % 3 == 0 }', 'x', '0 is a digit for value(w, 2) on line 1'],
  ['let L over {0, ‸x} = { w | value(w, 2) % 3 == 0 }', '1', '1 is a digit for value(w, 2) on line 1'],
  ['let L over {0, ‸A} = { w | value(w, 16) > 3 }', 'x', 'A is a digit for value(w, 16)'],
  ['nfa M { start p; p -> p on ‸0 }\nassert M == { w | w in { v | value(v, 2) > 0 } }', 'x', 'on line 2'],
  ['let L = "‸b" | /[a-c]/', 'x', 'b is part of a-c on line 1'],
  ['let L over {‸1, a} = /[1\\D]/', 'x', '1 is part of \\D'],
  ['let L = /‸a\\b/', '#', 'a is part of \\b'],
  ['let L = /(?i:[‸1])/', 'a', 'ignores case'],
  ['let L = /[‸ab]/', 'b', 'already a symbol'],
])('in %j, the name %s is refused', async (marked, name, reason) => {
  await expect(renamed(marked, name)).rejects.toThrow(reason);
});

test('a symbol that is no digit is renamed beside value', async () => {
  const text = (sign) => `let L over {0, 1, ${sign}} = { u "${sign}" v | value(u, 2) == value(v, 2) }`;
  expect(await renamed(text('x').replace('x', '‸x'), 'y')).toBe(text('y'));
});

const member = fc.constantFrom('a', 'a', 'b', '\\x61', '0', '\\0a', '\\-', '\\d', '\\W', 'a-b', '0-1', '&');
const bracketed = fc
  .tuple(fc.constantFrom('', '^'), fc.array(member, { minLength: 1, maxLength: 3 }))
  .map(([negation, members]) => `[${negation}${members.join('')}]`);
const piece = fc.oneof(
  { weight: 4, arbitrary: bracketed },
  bracketed.map((inner) => `${inner}*`),
  fc.constantFrom('a', 'b', '.', '|', '\\b'),
);
const literals = fc
  .tuple(fc.array(piece, { minLength: 1, maxLength: 3 }), fc.constantFrom('u', 'u', 'u', 'iu'))
  .map(([pieces, flags]) => `/(?:${pieces.join('')})/${flags}`);

/** JavaScript's own reading of the literal that ends a text. */
function matcherOf(text) {
  const [, source, flags] = /= \/(.*)\/(\w*)$/.exec(text);
  return new RegExp(`^${source}$`, `s${flags}`);
}

test('a rename that is not refused gives the same words, with the new symbol for the old', () =>
  fc.assert(
    fc.asyncProperty(literals, fc.constantFrom(...'c1-^]\\/&é'), async (literal, name) => {
      const before = `regex R over {‸a, b, 0} = ${literal}`;
      const after = await renamed(before, name).catch((error) => {
        expect(error.message).toMatch(/is part of|already a symbol|ignores case/);
      });
      if (after === undefined) return;
      const [old, current] = [before, after].map(matcherOf);
      for (const word of wordsUpTo(['a', 'b', '0'], 3)) {
        const respelled = [...word].map((symbol) => (symbol === 'a' ? name : symbol));
        expect(current.test(respelled.join('')), after).toBe(old.test([...word].join('')));
      }
    }),
  ));
