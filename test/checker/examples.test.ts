import { describe, expect, test } from 'vitest';
import { ResultCache } from '../../src/checker/result-cache';
import { determinize } from '../../src/core/construct/determinize';
import { removeEpsilon } from '../../src/core/construct/remove-epsilon';
import { findIsomorphism } from '../../src/core/decide/isomorphism';
import { Stepper, trace } from '../../src/core/run';
import { Lines } from '../../src/syntax/lines';
import { applyEdits, textOf } from '../../src/syntax/spans';
import { automatonOf, budget, diagnosticsOf, example, modelOf, namesOf, now, plain, stateOf } from '../support/product';

test('mistakes.fsa gets exactly its marked diagnostics', () => {
  const text = example('mistakes');
  const expected = text.split('\n').flatMap((line, index) => {
    const [, code] = line.split('// expect ');
    return index > 0 && code ? [{ line: index + 1, code }] : [];
  });
  const lines = new Lines(text);
  const found = diagnosticsOf(text).map(({ span, code }) => ({ line: lines.lineNumber(span.start), code }));
  expect(found).toEqual(expected);
});

describe.each(['algebra', 'conversions', 'descriptions', 'tour'])('%s.fsa', (name) => {
  const text = example(name);
  const cache = new ResultCache();
  const mistakesIn = (text) =>
    diagnosticsOf(text, { cache }).filter(({ severity, code }) => code !== 'open-language' || severity === 'error');

  test('has no mistake, and every assertion is checked', () => {
    expect(mistakesIn(text)).toEqual([]);
    expect(modelOf(text).assertions.filter(({ failures }) => failures)).toHaveLength(text.match(/^assert/gm).length);
  });

  test('fails each assertion when it is negated', () => {
    const swaps = [
      [/^==/, '!='],
      [/^!=/, '=='],
      [/^accepts/, 'rejects'],
      [/^rejects/, 'accepts'],
      [/^is /, 'is not '],
      [/^has /, 'has 1'],
      [/^isomorphic/, '!='],
    ];
    for (const { node } of modelOf(text).assertions) {
      const claim = textOf({ text }, node.claim);
      const negated = claim.replace(...swaps.find(([pattern]) => pattern.test(claim)));
      const found = mistakesIn(applyEdits(text, [{ ...node.claim, text: negated }]));
      const codes = found.map(({ code }) => code);
      const failures = node.claim.words?.length ?? 1;
      expect(codes, negated).toEqual(new Array(failures).fill('assertion-failed'));
    }
  });
});

describe('known answers', () => {
  const get = (name) => automatonOf(example('conversions'), name);
  const moves = (automaton) =>
    plain(automaton)
      .transitions.map((move) => move.join(''))
      .sort()
      .join(' ');

  test('Third on 101101', () => {
    const third = get('Third');
    const [, ...afterEachSymbol] = trace(third, [...'101101']);
    const names = afterEachSymbol.map((states) => namesOf(third, states).join());
    expect(names).toEqual(['q0,q1', 'q0,q2', 'q0,q1,q3', 'q0,q1,q2', 'q0,q2,q3', 'q0,q1,q3']);
  });

  test('the subsets of Loops, in order of discovery', () => {
    expect(plain(now(determinize(get('Loops'), budget))).states).toEqual([
      '{q0}',
      '{q4}',
      '{q1,q2}',
      '∅',
      '{q0,q3}',
      '{q0,q4}',
    ]);
  });

  test('Zeros and Branches without ε', () => {
    const [zeros, branches] = ['Zeros', 'Branches'].map((name) => now(removeEpsilon(get(name), budget)));
    expect(moves(zeros)).toBe('A0A A0B A0C A0D B0C B0D C1B C1D D0D');
    expect(plain(zeros).accept.sort()).toEqual(['A', 'D']);
    expect(moves(branches).match(/\bA../g).join(' ')).toBe('A0A A0B A0C A0D A0E A1D A1E');
    expect(plain(branches).accept).toEqual(['E']);
  });

  test('closures and δ* in Seven', () => {
    const seven = get('Seven');
    const closure = (names) =>
      namesOf(seven, new Stepper(seven).closure([...names].map((name) => stateOf(seven, name)))).join('');
    expect(['1', '23', '34'].map(closure)).toEqual(['125', '235', '12345']);
    const after = (word) => namesOf(seven, trace(seven, [...word]).at(-1)).join('');
    expect(['ba', 'ab', 'ababa'].map(after)).toEqual(['35', '1245', '12345']);
  });

  test('the bijection from Left to Right', () => {
    const partners = now(findIsomorphism(get('Left'), get('Right'), budget));
    const partnerOf = (name) => get('Right').nameOf(partners[stateOf(get('Left'), name)]);
    expect([...'123456'].map(partnerOf).join('')).toBe('AFBCED');
  });
});
