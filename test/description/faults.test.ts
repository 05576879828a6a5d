// What is said about where a DFA goes wrong, against trying every single change.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findFaults } from '../../src/core/proofs/faults';
import { hasSymbol } from '../../src/core/symbols/symbol-set';
import { textOf } from '../../src/syntax/spans';
import { dfas } from '../support/arbitraries';
import { firstWitness, oracleAccepts, statesAfter } from '../support/oracle';
import { budget, build, diagnosticsOf, now } from '../support/product';

const withMove = (json, from, symbol, to) => {
  const others = json.transitions.filter(([state, on]) => state !== from || on !== symbol);
  return { ...json, transitions: to === undefined ? others : [...others, [from, symbol, to]] };
};

const flipped = (json, state) => ({
  ...json,
  accept: json.states.filter((other) => json.accept.includes(other) !== (other === state)),
});

function singleRepairs(json, wanted) {
  const isRight = (changed) => firstWitness(changed, wanted) === undefined;
  return json.states.flatMap((state) => [
    ...json.alphabet
      .filter((symbol) => [...json.states, undefined].some((to) => isRight(withMove(json, state, symbol, to))))
      .map((symbol) => `${state} on ${symbol}`),
    ...(isRight(flipped(json, state)) ? [`flip ${state}`] : []),
  ]);
}

/** A DFA, and the same with up to three changes. */
const pairs = fc
  .tuple(dfas({ most: 5 }), fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.nat()), { minLength: 1, maxLength: 3 }))
  .map(([wanted, changes]) => {
    const pick = (number) => wanted.states[number % wanted.states.length];
    const change = (json, [from, kind, to]) =>
      kind === 2
        ? flipped(json, pick(from))
        : withMove(json, pick(from), json.alphabet[kind], to % 5 === 0 ? undefined : pick(to));
    return { wanted, json: changes.reduce(change, wanted) };
  });

test('the single changes named are just those that mend it, and whatever else is said is true', () => {
  const kinds = new Set();
  fc.assert(
    fc.property(pairs, ({ wanted, json }) => {
      const counterexample = firstWitness(json, wanted);
      fc.pre(counterexample !== undefined);
      const dfa = build(json);
      const faults = now(findFaults({ dfa, mayLackMoves: true, counterexample }, build(wanted), budget));
      const leadsTo = (word) => [...statesAfter(json, word)];
      const repairs = [];
      expect(faults).not.toEqual([]);
      for (const fault of faults) {
        const state = dfa.nameOf(fault.state ?? fault.from);
        kinds.add(fault.kind);
        if (fault.kind === 'flip') repairs.push(`flip ${state}`);
        else if (fault.kind === 'move') {
          repairs.push(
            ...json.alphabet
              .filter((symbol) => hasSymbol(fault.symbols, symbol))
              .map((symbol) => `${state} on ${symbol}`),
          );
        } else if (fault.kind === 'conflict') {
          expect([fault.accepted, fault.rejected].map(leadsTo)).toEqual([[state], [state]]);
          const verdicts = [fault.accepted, fault.rejected].map((word) =>
            oracleAccepts(wanted, [...word, ...fault.suffix]),
          );
          expect(verdicts).toEqual([true, false]);
        } else {
          expect(leadsTo(fault.word)).toEqual(fault.kind === 'stuck' ? [] : [state]);
          expect(oracleAccepts(wanted, fault.word)).toBe(!oracleAccepts(json, fault.word));
        }
      }
      expect(repairs.sort()).toEqual(singleRepairs(json, wanted).sort());
    }),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  );
  expect([...kinds].sort()).toEqual(['acceptance', 'conflict', 'flip', 'move', 'stuck']);
});

const EVEN = '{ w | count(w, "0") is even }';

function hintsFor(kind, lines, claim = `M == ${EVEN}`) {
  const text = `${kind} M over {0, 1} { start e; ${lines} }\nassert ${claim}`;
  const { related = [] } = diagnosticsOf(text).find(({ code }) => code === 'assertion-failed');
  return related.map(({ span, message }) => `${textOf({ text }, span)}: ${message}`);
}

test.each([
  [
    'dfa',
    'accept e; e -> o on 0; e -> e on 1; o -> e on 0, 1',
    'o -> e on 0, 1: Changing the move from `o` on `1` would make the assertion hold.',
  ],
  [
    'dfa',
    'accept e; trap t; e -> o on 0; e -> e on 1; o -> e on 0',
    'o: Adding a move from `o` on `1` would make the assertion hold.',
  ],
  [
    'dfa',
    'accept e, o; e -> o on 0; e -> e on 1; o -> e on 0; o -> o on else',
    'o: Changing whether `o` accepts would make the assertion hold.',
  ],
  ['dfa', 'accept e; e -> e on 0, 1', 'e: "" and "0" both lead to `e`, but only the first should be accepted.'],
  [
    'partial dfa',
    'accept e; e -> o on 0; o -> e on 0',
    'e: "1" should be accepted, but on its way `e` has no move on `1`.',
  ],
])('%s %s', (kind, lines, hint) => expect(hintsFor(kind, lines)).toEqual([hint]));

test('states whose acceptance is wrong are named, on either side of the ==', () => {
  expect(hintsFor('dfa', 'accept o; e -> o on 0; e -> e on 1; o -> e on 0; o -> o on 1', `${EVEN} == M`)).toEqual([
    'e: "" ends in `e`, which rejects, but the word should be accepted.',
    'o: "0" ends in `o`, which accepts, but the word should be rejected.',
  ]);
});

test('against an open language, it names the state that has to remember two things', () => {
  const lines = 'accept e, done; e -> more on 0; more -> more on 0; more -> done on 1; done -> done on 1';
  expect(hintsFor('partial dfa', lines, 'M == { "0"^n "1"^n }')).toEqual([
    'more: "0" and "00" both lead to `more`, but after "1" only the first should be accepted.',
  ]);
});

test('nothing is said of an NFA, of a DFA that has a choice, or of another claim', () => {
  expect(hintsFor('nfa', 'accept e; e -> e on 0, 1')).toEqual([]);
  expect(hintsFor('dfa', 'accept e; e -> e, o on 0, 1')).toEqual([]);
  expect(hintsFor('dfa', 'accept e; e -> e on 0, 1', `M <= ${EVEN}`)).toEqual([]);
});
