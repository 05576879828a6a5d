import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runWord } from '../../src/server/preview/runs';
import { writeFsa } from '../../src/formats/fsa';
import { dfas, nfas } from '../support/arbitraries';
import { oracleAccepts, statesAfter } from '../support/oracle';
import { build, modelOf, now } from '../support/product';

const EVEN = 'dfa Even over {a} { start p; accept p; p -> q on a; q -> p on a }\n';
const declared = (json, name) => [...writeFsa({ automaton: build(json), name }), ''].join('\n');
const run = (text, target, word, from?) => now(runWord(modelOf(text), { subject: { target }, word, from }));
const objections = (claim, word, from?) =>
  run(`${EVEN}assert ${claim}`, { assertion: 0 }, word, from).map(({ objection }) => objection);
const words = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 4 });

test('a DFA is in a state, and an NFA in a set of states', () => {
  expect(run(EVEN, { name: 'Even' }, 'a')[0].reason).toBe('it ends in q, which does not accept');
  expect(run('nfa N { start p; accept r; p -> p, q on a; q -> r on a }', { name: 'N' }, 'a')[0].reason).toBe(
    'it ends in {p,q}, where no state accepts',
  );
  fc.assert(
    fc.property(dfas({ partial: false }), words, (json, word) => {
      const [{ moments }] = run(declared(json, 'M'), { name: 'M' }, word);
      expect([moments.at(-1).names]).toEqual([...statesAfter(json, word)]);
    }),
  );
});

test.each([
  ['Even accepts "a"', 'a', ['The assertion says that it should be accepted.']],
  ['Even accepts "a"', 'aaa', [undefined]],
  ['Even rejects ""', '', ['The assertion says that it should be rejected.']],
  ['Even is empty', 'aa', ['The assertion says that it should be rejected.']],
  ['Even is not empty', 'aa', [undefined]],
  ['Even is universal', 'a', ['The assertion says that it should be accepted.']],
  ['Even is finite', 'aa', [undefined]],
  ['Even == /a+/', '', ['If /a+/ is correct, it should be rejected.', undefined]],
  ['/a+/ == Even', 'a', [undefined, 'If /a+/ is correct, it should be accepted.']],
])('the wrong verdict of `%s` on "%s"', (claim, word, expected) => {
  expect(objections(claim, word)).toEqual(expected);
});

test('a run from another state goes against no assertion', () => {
  expect(objections('Even accepts "aa"', 'aa', 'q')).toEqual([undefined]);
});

test('a verdict is called wrong exactly when the word refutes the comparison', () => {
  const refutes = { '==': (a, b) => a !== b, '<=': (a, b) => a && !b, '>=': (a, b) => b && !a, '!=': () => false };
  const relations = fc.constantFrom(...Object.keys(refutes));
  fc.assert(
    fc.property(nfas({ most: 3 }), nfas({ most: 3 }), relations, words, (left, right, relation, word) => {
      const text = `${declared(left, 'A')}${declared(right, 'B')}assert A ${relation} B`;
      const isWrong = run(text, { assertion: 0 }, word).map(({ objection }) => objection !== undefined);
      expect(isWrong).toEqual([refutes[relation](oracleAccepts(left, word), oracleAccepts(right, word)), false]);
    }),
  );
});

test('a run starts from the state of that name, wherever an edit has put it', () => {
  const edited = EVEN.replace('start p;', 'start n; n -> p on a;');
  expect([EVEN, edited].map((text) => run(text, { name: 'Even' }, '', 'q')[0].moments[0].names)).toEqual(['q', 'q']);
  expect(() => run(EVEN, { name: 'Even' }, '', 'n')).toThrow('There is no state `n` to run from.');
});

test('a word may have powers', () => {
  expect(['a⁴', 'a^5'].map((word) => run(EVEN, { name: 'Even' }, word)[0].accepted)).toEqual([true, false]);
});
