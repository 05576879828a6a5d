import { expect, test } from 'vitest';
import { offersFor, offersForComparison } from '../../src/explain/constructions';
import { automatonOf } from '../support/product';

const DFA = 'dfa M over {a} { start p; accept p; p -> p on a }';
const EPSILON_NFA = 'nfa M { start p; accept q; p -> q on eps, a }';
const LARGE_NFA = 'nfa M { start p, q, r, s, t; accept u; p -> u on a }';
const ALWAYS = ['minimize', 'mark-pairs', 'regex', 'arden', 'arden-incoming', 'kleene'];

const idsOf = (offers) => offers.map(({ id }) => id);

test.each([
  ['a DFA', DFA, {}, ALWAYS],
  ['an NFA with ε-moves', EPSILON_NFA, {}, ['determinize', ...ALWAYS, 'remove-epsilon', 'closure', 'powerset']],
  ['an NFA too large for its powerset', LARGE_NFA, {}, ['determinize', ...ALWAYS]],
  ['a built DFA', DFA, { isBuilt: true }, ['build', ...ALWAYS]],
  ['a built NFA', LARGE_NFA, { isBuilt: true }, ['build', 'determinize-built', 'determinize', ...ALWAYS]],
  ['one of several', DFA, { hasOthers: true }, [...ALWAYS, 'intersection', 'union', 'difference', 'isomorphism']],
])('%s is offered the constructions that apply to it', (_, text, circumstances, expected) => {
  expect(idsOf(offersFor({ automaton: automatonOf(text, 'M'), ...circumstances }))).toEqual(expected);
});

test('a comparison is offered those on two languages, with the difference first', () => {
  expect(idsOf(offersForComparison())).toEqual(['difference', 'intersection', 'union', 'isomorphism']);
});
