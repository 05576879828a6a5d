// The computation tree and the accepting path, against the oracle.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { trailAt, visitAt } from '../../src/explain/accepting-path';
import { explainRun } from '../../src/explain/run';
import { nfas } from '../support/arbitraries';
import { oracleAccepts, statesAfter } from '../support/oracle';
import { automatonOf, budget, build } from '../support/product';

const words = fc.array(fc.constantFrom('a', 'b'), { maxLength: 4 });
const fatesOf = (members, word) =>
  explainRun(automatonOf(`nfa N over {0, 1} { ${members} }`, 'N'), [...word], budget).tree.map((nodes) =>
    Object.fromEntries(nodes.map(({ name, fate }) => [name, fate])),
  );

test('a branch whose ε-move joins an accepting state does not reject', () => {
  const members = 'start s, t; accept u; s -> u on 0; t -> t on 0, 1; t -> u on eps; u -> s on eps';
  expect(fatesOf(members, '10').at(-1)).toEqual({ t: 'merges', u: 'accepts', s: 'rejects' });
});

test('a branch whose ε-moves only go round dies', () => {
  expect(fatesOf('start p; accept q; p -> q on eps; q -> p on eps', '0')[0]).toEqual({ p: undefined, q: 'dies' });
});

test('each branch ends as a run from its state would', () => {
  fc.assert(
    fc.property(nfas(), words, (json, word) => {
      const { tree } = explainRun(build(json), word, budget);
      const expectedFate = ({ state, name }, level) => {
        const isLast = level === word.length;
        if (isLast && json.accept.includes(name)) return 'accepts';
        const below = [
          ...tree[level].filter(({ byEpsilon }) => byEpsilon),
          ...(tree[level + 1] ?? []).filter(({ byEpsilon }) => !byEpsilon),
        ];
        if (below.some(({ parent }) => parent === state)) return undefined;
        if (isLast) return oracleAccepts(json, '', [name]) ? 'merges' : 'rejects';
        return statesAfter(json, word[level], [name]).size > 0 ? 'merges' : 'dies';
      };
      tree.forEach((nodes, level) => {
        expect(nodes.map(({ fate }) => fate)).toEqual(nodes.map((node) => expectedFate(node, level)));
      });
    }),
  );
});

test('at each step the path has read just that much, and is in a state that accepts the rest', () => {
  fc.assert(
    fc.property(nfas(), words, (json, word) => {
      const { path } = explainRun(build(json), word, budget);
      expect(path !== undefined).toBe(oracleAccepts(json, word));
      for (let position = 0; path && position <= word.length; position++) {
        const soFar = path.slice(0, visitAt(path, position) + 1);
        const moves = soFar.slice(1).map(({ name, via }, index) => [soFar[index].name, via.label, name]);
        const { states, edges } = trailAt(path, position);
        for (const [from, label, to] of moves) {
          expect(json.transitions).toContainEqual([from, label === 'ε' ? null : label, to]);
          expect(edges).toContain(`${json.states.indexOf(from)}>${json.states.indexOf(to)}`);
        }
        expect(edges.length).toBeLessThanOrEqual(moves.length);
        expect(moves.map(([, label]) => label).filter((label) => label !== 'ε')).toEqual(word.slice(0, position));
        expect(oracleAccepts(json, word.slice(position), [json.states[states[0]]])).toBe(true);
      }
    }),
  );
});
