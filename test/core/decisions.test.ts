import fc from 'fast-check';
import { expect, test } from 'vitest';
import { align } from '../../src/core/align';
import { minimalTrimDfa, minimize } from '../../src/core/construct/minimize';
import { findDifference, findExcess, findRejected } from '../../src/core/decide/compare';
import { findIsomorphism } from '../../src/core/decide/isomorphism';
import { nerodeClasses, separatingSuffix } from '../../src/core/decide/nerode';
import { findPump, pump, pumpingLength } from '../../src/core/decide/pumping';
import { shortestAccepted, ShortestWords } from '../../src/core/decide/shortest-words';
import { searchUpToCongruence, searchWithAntichains } from '../../src/core/decide/subset-search';
import { countByLength, countWords, firstWords } from '../../src/core/decide/words';
import { infoOf } from '../../src/core/info';
import { Language } from '../../src/core/language';
import { anyAutomata, dfas, nfas } from '../support/arbitraries';
import {
  firstWitness,
  languageOf,
  minimalSizeOf,
  oracleAccepts,
  reachableSubsets,
  statesAfter,
  wordsUpTo,
} from '../support/oracle';
import { automatonOf, budget, build, now, plain } from '../support/product';

const property = (name, ...args) => test(name, () => fc.assert(fc.property(...args)));
const NOTHING = { alphabet: [], start: [], accept: [], transitions: [] };
const leftOnly = (a, b) => a && !b;

/** Unrelated automata mostly differ on a very short word, so half of the pairs are one small change apart. */
const pairs = fc.oneof(
  fc.tuple(anyAutomata, anyAutomata),
  fc
    .tuple(nfas({ least: 4, most: 9 }), fc.nat())
    .map(([json, index]) => [
      json,
      { ...json, transitions: json.transitions.toSpliced(index % json.transitions.length, 1) },
    ]),
);

property('a difference is a shortest word, with the side that has it', pairs, ([left, right]) => {
  const word = firstWitness(left, right);
  expect(now(findDifference(build(left), build(right), budget))).toEqual(
    word && { word, acceptedBy: oracleAccepts(left, word) ? 'left' : 'right' },
  );
});

property('inclusion fails on a shortest word', pairs, ([left, right]) => {
  expect(now(findExcess(build(left), build(right), budget))).toEqual(firstWitness(left, right, leftOnly));
  expect(now(findExcess(build(right), build(left), budget))).toEqual(firstWitness(right, left, leftOnly));
});

// On small inputs the first method always wins the race, so the others are held against the oracle by themselves.
for (const search of [searchUpToCongruence, searchWithAntichains]) {
  property(`${search.name} finds a shortest witness`, pairs, fc.boolean(), (pair, swap) => {
    const [left, right] = swap ? pair.toReversed() : pair;
    const [a, b] = align([build(left), build(right)], budget);
    for (const [sought, isWitness] of [
      ['either', (x, y) => x !== y],
      ['left-only', leftOnly],
    ]) {
      const word = now(search(a, b, sought, budget));
      expect(word?.length).toBe(firstWitness(left, right, isWitness)?.length);
      if (word) expect(isWitness(oracleAccepts(left, word), oracleAccepts(right, word))).toBe(true);
    }
  });
}

property('emptiness, universality and the word that reaches each state', anyAutomata, (json) => {
  const automaton = build(json);
  expect(shortestAccepted(automaton)).toEqual(firstWitness(json, NOTHING));
  expect(now(findRejected(automaton, budget))).toEqual(firstWitness(json, NOTHING, (accepted) => !accepted));
  json.states.forEach((name, state) =>
    expect(new ShortestWords(automaton).to(state)).toEqual(firstWitness({ ...json, accept: [name] }, NOTHING)),
  );
});

const sparse = fc.oneof(
  nfas({ most: 4 }),
  nfas({ most: 4 }).map((json) => ({
    ...json,
    transitions: json.transitions.filter(([from, on, to]) => from < to || on === null),
  })),
);

property('a language is infinite exactly when it has a word of n to 2n − 1 symbols', sparse, (json) => {
  const size = json.states.length;
  const words = languageOf(json, 2 * size - 1);
  const proof = now(findPump(build(json), budget));
  const finite = words.every((word) => word.length < size);
  expect(proof === undefined).toBe(finite);
  const universal = firstWitness(json, NOTHING, (accepted) => !accepted) === undefined;
  expect(now(infoOf(Language.of(build(json), budget)))).toMatchObject({
    finite,
    universal,
    empty: words.length === 0,
    minimalStates: minimalSizeOf(json),
    minimalHasTrap: reachableSubsets(json).some((start) => !firstWitness({ ...json, start: [...start] }, NOTHING)),
  });
  if (!proof) {
    const minimal = now(minimalTrimDfa(build(json), budget));
    expect(now(countWords(minimal))).toBe(BigInt(words.length));
    return;
  }
  expect(proof.y.length).toBeGreaterThan(0);
  for (const count of [0, 1, 3]) {
    expect(oracleAccepts(json, proof.x.join('') + proof.y.join('').repeat(count) + proof.z.join(''))).toBe(true);
  }
});

property('every long accepted word is split as the pumping lemma says', nfas({ most: 4 }), (json) => {
  const automaton = build(json);
  const length = pumpingLength(automaton);
  for (const word of languageOf(json, 5).filter((text) => text.length >= length)) {
    const { x, y, z, loop } = pump(automaton, [...word]);
    expect([...x, ...y, ...z].join('')).toBe(word);
    expect(y.length).toBeGreaterThan(0);
    expect(x.length + y.length).toBeLessThanOrEqual(length);
    expect(loop[0].from).toBe(loop.at(-1).to);
    for (const count of [0, 2]) {
      expect(oracleAccepts(json, x.join('') + y.join('').repeat(count) + z.join(''))).toBe(true);
    }
  }
});

property(
  'words are listed in shortlex order and counted by length',
  fc.oneof(anyAutomata, nfas({ alphabet: ['c', 'a', 'b'] })),
  (json) => {
    const expected = languageOf(json, 4);
    const listed = now(firstWords(build(json), expected.length + 1, budget)).map((word) => word.join(''));
    expect(listed.filter((word) => word.length <= 4)).toEqual(expected);
    expect(listed.every((word) => oracleAccepts(json, word))).toBe(true);
    const counts = now(countByLength(now(minimalTrimDfa(build(json), budget)), 4));
    expect(counts).toEqual(
      [0, 1, 2, 3, 4].map((length) => BigInt(expected.filter((word) => word.length === length).length)),
    );
  },
);

test('a class of symbols counts once for each of them, and a limit is met exactly', () => {
  const minimal = now(minimalTrimDfa(automatonOf('regex R = /[a-z]\\d?/', 'R'), budget));
  expect(now(countWords(minimal))).toBe(286n);
  expect(now(countByLength(minimal, 2))).toEqual([0n, 26n, 260n]);
  expect(now(firstWords(minimal, 26, budget))).toHaveLength(26);
  expect(now(firstWords(minimal, 3, budget))).toEqual([['a'], ['b'], ['c']]);
  expect(nerodeClasses(minimal, 2)).toHaveLength(2);
});

test('a loop of ε-moves is not pumped, nor is a rejected word', () => {
  const automaton = automatonOf(
    'nfa M { start p; accept r; p -> q on eps; q -> p on eps; q -> r on a; r -> p on eps }',
    'M',
  );
  expect(pump(automaton, [...'aaa']).y).toEqual(['a']);
  expect(pump(automaton, [])).toBeUndefined();
});

property(
  'Myhill–Nerode classes have shortest words, and a shortest suffix separates any two',
  nfas({ most: 4 }),
  (json) => {
    const minimal = now(minimize(build(json), budget));
    const classes = nerodeClasses(minimal);
    const after = (word) => ({ ...json, start: [...statesAfter(json, word)] });
    for (const { state, shortestWord, accepting } of classes) {
      expect(accepting).toBe(oracleAccepts(json, shortestWord));
      const isInClass = (word) => !firstWitness(after(word), after(shortestWord));
      const firstInClass = wordsUpTo('ab', Math.min(4, shortestWord.length)).find(isInClass);
      if (firstInClass !== undefined) expect(firstInClass).toBe(shortestWord.join(''));
      for (const other of classes.slice(0, state)) {
        expect(now(separatingSuffix(minimal, state, other.state, budget)).word).toEqual(
          firstWitness(after(shortestWord), after(other.shortestWord)),
        );
      }
    }
  },
);

const permutations = (items) =>
  items.length <= 1
    ? [items]
    : items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
const outline = (json, rename = (state) => state) =>
  JSON.stringify(
    [
      json.start.map(rename),
      json.accept.map(rename),
      json.transitions.map(([from, on, to]) => String([rename(from), on, rename(to)])),
    ].map((list) => [...new Set(list)].sort()),
  );

property(
  'isomorphism agrees with trying every renaming',
  fc.oneof(nfas({ most: 4 }), dfas({ most: 4 }), nfas({ most: 4, alphabet: ['a'] })),
  fc.nat(),
  fc.option(fc.nat(), { freq: 2 }),
  (left, pick, damage) => {
    const orders = permutations(left.states);
    const right = { ...left, states: orders[pick % orders.length] };
    if (damage !== null && left.transitions.length > 0) {
      right.transitions = left.transitions.map((move, index) =>
        index === damage % left.transitions.length
          ? [move[0], move[1], left.states[damage % left.states.length]]
          : move,
      );
    }
    const partners = now(findIsomorphism(build(left), build(right), budget));
    expect(partners !== undefined).toBe(
      orders.some((order) => outline(left, (state) => order[left.states.indexOf(state)]) === outline(right)),
    );
    if (partners) {
      expect(outline(left, (state) => plain(build(right)).states[partners[left.states.indexOf(state)]])).toBe(
        outline(right),
      );
    }
  },
);

property('an extra state or move rules out an isomorphism', anyAutomata, (json) => {
  const larger = { ...json, states: [...json.states, 'extra'] };
  const looped = { ...larger, transitions: [...json.transitions, ['extra', 'a', 'extra']] };
  for (const pair of [
    [json, larger],
    [larger, json],
    [larger, looped],
  ]) {
    expect(now(findIsomorphism(...pair.map(build), budget))).toBeUndefined();
  }
});

test('isomorphism tells one ring of six from two rings of three, which colouring alone cannot', () => {
  const states = [...'012345'];
  const rings = (next) =>
    build({
      alphabet: ['a'],
      states,
      start: states,
      accept: [],
      transitions: states.map((state, index) => [state, 'a', String(next[index])]),
    });
  expect(now(findIsomorphism(rings([1, 2, 3, 4, 5, 0]), rings([1, 2, 0, 4, 5, 3]), budget))).toBeUndefined();
  expect(now(findIsomorphism(rings([2, 3, 4, 5, 0, 1]), rings([1, 2, 0, 4, 5, 3]), budget))).toBeDefined();
});
