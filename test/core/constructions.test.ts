import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countTransitions, findTrap, forEachMove, hasEpsilonMoves, kindOf } from '../../src/core/automaton';
import { AutomatonBuilder } from '../../src/core/builder';
import { complement, difference, intersection } from '../../src/core/construct/boolean';
import { complete } from '../../src/core/construct/complete';
import { fitsBitsets } from '../../src/core/construct/bitset-subsets';
import { determinize, partialDfa } from '../../src/core/construct/determinize';
import { prefixes, subsequences, substrings, suffixes } from '../../src/core/construct/factors';
import { image, preimage } from '../../src/core/construct/homomorphism';
import { mergeBisimilar } from '../../src/core/construct/merge-bisimilar';
import { minimalTrimDfa, minimize, sizeWithTrap } from '../../src/core/construct/minimize';
import { concatenate, optional, plus, power, reverse, star, union } from '../../src/core/construct/rational';
import { removeEpsilon } from '../../src/core/construct/remove-epsilon';
import { trim } from '../../src/core/construct/restrict';
import { tidy } from '../../src/core/construct/tidy';
import { pairName } from '../../src/core/names';
import { liveStates, reachableStates } from '../../src/core/reachability';
import { acceptingPath, accepts, Stepper, trace } from '../../src/core/run';
import { Alphabet } from '../../src/core/symbols/alphabet';
import { SymbolClasses } from '../../src/core/symbols/symbol-classes';
import { anyAutomata, dfas, nfas } from '../support/arbitraries';
import {
  closureOf,
  firstWitness,
  languageOf,
  minimalSizeOf,
  oracleAccepts,
  reachableSubsets,
  statesAfter,
  wordsUpTo,
} from '../support/oracle';
import { budget, build, expectSameLanguage, namesOf, now, plain } from '../support/product';

const property = (name, ...args) => test(name, () => fc.assert(fc.property(...args)));
const NOTHING = { alphabet: [], start: [], accept: [], transitions: [] };
const LETTERS = [...'abcdefghijklmnopqrstuvwx'];
const isLive = (json, state) => firstWitness({ ...json, start: [state] }, NOTHING) !== undefined;
const isReachable = (json, state) => firstWitness({ ...json, accept: [state] }, NOTHING) !== undefined;
const word = fc.array(fc.constantFrom('a', 'b', 'a', 'b', 'z'), { maxLength: 6 });

/** Unreachable padding makes a small NFA take the path that large ones do. */
const padded = (json) => ({
  ...json,
  states: [...json.states, ...Array.from({ length: 800 }, (_, index) => `pad${index}`)],
});

/** With this many idle states before each real one, which spreads the real ones over several words of a bitset. */
const spread = (json, gap) => ({
  ...json,
  states: json.states.flatMap((state) => [...Array.from({ length: gap }, (_, index) => `${state} pad${index}`), state]),
});

property(
  'a builder sorts its starts and moves and drops repeats, in rows of any length',
  fc.array(fc.tuple(fc.nat(2), fc.integer({ min: -1, max: 1 }), fc.nat(39)), { maxLength: 200, size: 'max' }),
  (moves) => {
    const builder = new AutomatonBuilder(SymbolClasses.singletons(Alphabet.of(['a', 'b'])));
    builder.addStates(40);
    for (const start of [2, 0, 2]) builder.addStart(start);
    for (const move of moves) builder.addMove(...move);
    const automaton = builder.build();
    const found = [];
    forEachMove(automaton, (...move) => found.push(String(move)));
    const sorted = moves.toSorted((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
    expect(automaton.starts).toEqual([0, 2]);
    expect(found).toEqual([...new Set(sorted.map(String))]);
  },
);

describe('running', () => {
  property('the ε-closure is the least fixed point', nfas(), (json) => {
    const nfa = build(json);
    json.states.forEach((name, state) =>
      expect(namesOf(nfa, new Stepper(nfa).closure([state]))).toEqual([...closureOf(json, [name])].sort()),
    );
  });

  property('a trace has the states after each prefix', nfas(), word, (json, symbols) => {
    const nfa = build(json);
    trace(nfa, symbols).forEach((states, length) =>
      expect(namesOf(nfa, states)).toEqual([...statesAfter(json, symbols.slice(0, length))].sort()),
    );
    expect(now(accepts(nfa, symbols))).toBe(oracleAccepts(json, symbols));
  });

  property(
    'an accepting path exists for accepted words, and is made of real moves that spell the word',
    nfas(),
    word,
    (json, symbols) => {
      const nfa = build(json);
      const path = acceptingPath(nfa, symbols);
      expect(path !== undefined).toBe(oracleAccepts(json, symbols));
      if (!path) return;
      const rest = [...symbols];
      let state = path.start;
      for (const { from, label, to } of path.moves) {
        expect(from).toBe(state);
        const symbol = label < 0 ? null : rest.shift();
        expect(json.transitions).toContainEqual([json.states[from], symbol, json.states[to]]);
        state = to;
      }
      expect(rest).toEqual([]);
      expect(json.start).toContain(json.states[path.start]);
      expect(json.accept).toContain(json.states[state]);
    },
  );

  property('reachable and live states', fc.oneof(nfas(), nfas({ least: 15, most: 30 })), (json) => {
    expect([...reachableStates(build(json))]).toEqual(json.states.map((state) => Number(isReachable(json, state))));
    expect([...liveStates(build(json))]).toEqual(json.states.map((state) => Number(isLive(json, state))));
  });

  test('liveness follows a long chain that runs against the numbering', () => {
    const states = Array.from({ length: 20 }, (_, index) => `s${index}`);
    const json = {
      alphabet: ['a'],
      states: [...states, 'x'],
      start: ['s19'],
      accept: ['s0'],
      transitions: states.slice(1).map((state, index) => [state, 'a', states[index]]),
    };
    expect([...liveStates(build(json))]).toEqual([...states.map(() => 1), 0]);
  });

  property('transitions are counted per symbol', anyAutomata, (json) => {
    expect(countTransitions(build(json))).toBe(new Set(json.transitions.map(String)).size);
  });
});

describe('machines', () => {
  property('ε-removal keeps the states and gives δ*', nfas(), (json) => {
    const result = now(removeEpsilon(build(json), budget));
    expect(hasEpsilonMoves(result)).toBe(false);
    const expected = json.states.flatMap((from) =>
      json.alphabet.flatMap((symbol) => [...statesAfter(json, symbol, [from])].map((to) => String([from, symbol, to]))),
    );
    expect(plain(result).transitions.map(String).sort()).toEqual(expected.sort());
    expect(plain(result).accept).toEqual(
      json.states.filter(
        (state) => json.accept.includes(state) || (json.start.includes(state) && oracleAccepts(json, '', [state])),
      ),
    );
    expectSameLanguage(result, json);
  });

  for (const [store, prepare] of [
    ['bitsets', (json) => spread(json, Math.floor(70 / json.states.length))],
    ['lists', padded],
  ]) {
    property(
      `the subset construction finds the reachable subsets in order, with ${store}`,
      fc.oneof(
        anyAutomata,
        nfas({ least: 33, most: 40 }).map((json) => ({ ...json, transitions: json.transitions.slice(0, 45) })),
      ),
      (json) => {
        const nfa = build(prepare(json));
        fc.pre(nfa.classes.count > 1);
        expect(fitsBitsets(nfa)).toBe(store === 'bitsets');
        const dfa = now(determinize(nfa, budget));
        const names = reachableSubsets(json).map((subset) =>
          subset.size === 0 ? '∅' : `{${json.states.filter((state) => subset.has(state)).join(',')}}`,
        );
        expect(plain(dfa).states).toEqual(names);
        expect(kindOf(dfa)).toBe('dfa');
        expectSameLanguage(dfa, json);
      },
    );
  }

  test.each([
    ['bitsets', [23, 25, 27, 29]],
    ['lists', [719, 727]],
  ])('subsets whose hashes collide stay apart, with %s', (store, lengths) => {
    // Rings of coprime lengths pass through half a million subsets, of which some dozens share a 32-bit hash.
    const transitions = lengths.flatMap((length) =>
      Array.from({ length }, (_, index) => [`${length}.${index}`, 'a', `${length}.${(index + 1) % length}`]),
    );
    const nfa = build({
      alphabet: ['a'],
      states: transitions.map(([from]) => from),
      start: lengths.map((length) => `${length}.0`),
      accept: [],
      transitions,
    });
    expect(fitsBitsets(nfa)).toBe(store === 'bitsets');
    expect(now(determinize(nfa, budget)).size).toBe(lengths.reduce((product, length) => product * length));
  });

  property(
    'minimizing gives a complete DFA with one state per Myhill–Nerode class',
    fc.oneof(anyAutomata, dfas({ most: 60 }), dfas({ most: 60, alphabet: ['a'], partial: false }), nfas({ most: 12 })),
    (json) => {
      const minimal = now(minimize(build(json), budget));
      expect([kindOf(minimal), minimal.size]).toEqual(['dfa', minimalSizeOf(json)]);
      expect(sizeWithTrap(now(minimalTrimDfa(build(json), budget)))).toBe(minimal.size);
      expect(findTrap(minimal) ?? -1).toBe(plain(minimal).states.indexOf('trap'));
      expectSameLanguage(minimal, json);
    },
  );

  property(
    'minimizing splits states that differ only far ahead',
    fc.array(fc.boolean(), { minLength: 20, maxLength: 90 }),
    fc.integer({ min: 1, max: 3 }),
    fc.nat(),
    (flags, copies, back) => {
      const length = flags.length * copies;
      const states = Array.from({ length }, (_, index) => `s${index}`);
      const isSparse = (index) => flags[index % flags.length] && (index % flags.length) % 17 === 0;
      const json = {
        alphabet: ['a', 'b'],
        states,
        start: ['s0'],
        accept: states.filter((_, index) => isSparse(index)),
        transitions: states.flatMap((state, index) => [
          [state, 'a', states[(index + 1) % length]],
          ...(index % flags.length === back % 50 ? [] : [[state, 'b', state]]),
        ]),
      };
      const minimal = now(minimize(build(json), budget));
      expect(minimal.size).toBe(minimalSizeOf(json));
      expectSameLanguage(minimal, json);
    },
  );

  property('the minimal DFA has one numbering, whatever it was made from', anyAutomata, (json) => {
    const detour = reverse(now(determinize(reverse(build(json)), budget)));
    expect(plain(now(minimize(detour, budget)))).toEqual(plain(now(minimize(build(json), budget))));
  });

  property(
    'over many symbols, both stores give the same DFA',
    fc.array(fc.tuple(fc.constantFrom(...'pqr'), fc.constantFrom(...LETTERS), fc.constantFrom(...'pqr')), {
      maxLength: 70,
      size: 'max',
    }),
    (transitions) => {
      const json = { alphabet: LETTERS, states: [...'pqr'], start: ['p', 'q'], accept: ['r'], transitions };
      const nfa = build(padded(json));
      const dfa = now(partialDfa(nfa, budget));
      expect(plain(dfa).transitions).toEqual(plain(now(partialDfa(build(json), budget))).transitions);
      expectSameLanguage(dfa, json);
    },
  );

  test('the name of a pair tells its members apart', () => {
    const awkward = ['a', 'b', 'a,b', '', '{a', 'b}', '{a,b}', '(a', 'b)', '"a"', '),('];
    const names = awkward.flatMap((left) => awkward.map((right) => pairName(left, right)));
    expect(new Set(names).size).toBe(names.length);
    expect(pairName('{a,b}', '(a,b)')).toBe('({a,b},(a,b))');
    expect(pairName('{a', 'b}')).toBe('("{a","b}")');
  });

  test('a DFA that is minimal already is renumbered from its start', () => {
    const json = {
      alphabet: ['a'],
      states: ['p', 'q'],
      start: ['q'],
      accept: ['p'],
      transitions: [
        ['p', 'a', 'q'],
        ['q', 'a', 'p'],
      ],
    };
    expect(plain(now(minimize(build(json), budget)))).toMatchObject({ start: ['q0'], accept: ['q1'] });
  });

  property('trim keeps the useful states, and always a start', anyAutomata, (json) => {
    const useful = json.states.filter((state) => isReachable(json, state) && isLive(json, state));
    const trimmed = plain(trim(build(json)));
    expect(trimmed.states).toEqual(useful.length > 0 ? useful : trimmed.start);
    expect(trimmed.start.length).toBeGreaterThan(0);
    expect(firstWitness(trimmed, json)).toBeUndefined();
  });

  property('complete adds a trap only if a move is missing', anyAutomata, (json) => {
    const isTotal = ({ states, transitions }) =>
      states.every((state) =>
        json.alphabet.every((symbol) => transitions.some(([from, on]) => from === state && on === symbol)),
      );
    const completed = plain(complete(build(json), budget));
    expect(isTotal(completed)).toBe(true);
    expect(completed.states).toHaveLength(json.states.length + (isTotal(json) ? 0 : 1));
    expect(firstWitness(completed, json)).toBeUndefined();
  });

  property('merging bisimilar states and tidying keep the language', anyAutomata, (json) => {
    const doubled = union([build(json), build(json)], budget);
    expect(now(mergeBisimilar(doubled)).size).toBeLessThanOrEqual(json.states.length + 1);
    expectSameLanguage(now(mergeBisimilar(doubled)), json);
    expectSameLanguage(now(tidy(doubled)), json);
  });
});

describe('each operation on languages meets its definition on short words', () => {
  const WORDS = wordsUpTo('abc', 4);
  const small = nfas({ most: 4 });
  const other = fc.oneof(small, nfas({ most: 4, alphabet: ['b', 'c'] }));
  const cuts = (text) => Array.from({ length: text.length + 1 }, (_, cut) => [text.slice(0, cut), text.slice(cut)]);
  const inPower = (has, text, count) =>
    count === 0 ? text === '' : cuts(text).some(([x, y]) => has(x) && inPower(has, y, count - 1));
  const inStar = (has, text) => text === '' || cuts(text).some(([x, y]) => x !== '' && has(x) && inStar(has, y));
  const member = (json) => {
    const words = new Set(languageOf(json, 4));
    return (text) => words.has(text);
  };
  const expectWords = (automaton, isMember) =>
    expect(languageOf(plain(automaton), 4, 'abc')).toEqual(WORDS.filter(isMember));

  const binary = {
    union: [(a, b) => union([a, b], budget), (a, b, text) => a(text) || b(text)],
    intersection: [(a, b) => now(intersection(a, b, budget)), (a, b, text) => a(text) && b(text)],
    difference: [(a, b) => now(difference(a, b, budget)), (a, b, text) => a(text) && !b(text)],
    concatenation: [(a, b) => concatenate([a, b], budget), (a, b, text) => cuts(text).some(([x, y]) => a(x) && b(y))],
  };
  for (const [name, [construct, definition]] of Object.entries(binary)) {
    property(name, small, other, (left, right) => {
      const a = member(left);
      const b = member(right);
      expectWords(construct(build(left), build(right)), (text) => definition(a, b, text));
    });
  }

  const unary = {
    complement: [(a) => now(complement(a, budget)), (has, text) => !text.includes('c') && !has(text)],
    reverse: [reverse, (has, text) => has([...text].reverse().join(''))],
    star: [(a) => star(a, budget), inStar],
    plus: [(a) => plus(a, budget), (has, text) => cuts(text).some(([x, y]) => has(x) && inStar(has, y))],
    optional: [(a) => optional(a, budget), (has, text) => text === '' || has(text)],
    'power 0': [(a) => power(a, 0, budget), (has, text) => inPower(has, text, 0)],
    'power 3': [(a) => power(a, 3, budget), (has, text) => inPower(has, text, 3)],
  };
  for (const [name, [construct, definition]] of Object.entries(unary)) {
    property(name, fc.oneof(small, dfas({ most: 4 })), (json) => {
      const has = member(json);
      expectWords(construct(build(json)), (text) => definition(has, text));
    });
  }

  /** The automaton for `text` with any symbols allowed in the gaps that `isOpen` picks. */
  const withGaps = (text, isOpen) => ({
    alphabet: ['a', 'b'],
    start: [0],
    accept: [text.length],
    transitions: cuts(text).flatMap(([, rest], gap) => [
      ...(rest ? [[gap, rest[0], gap + 1]] : []),
      ...(isOpen(gap, text.length) ? ['a', 'b'].map((symbol) => [gap, symbol, gap]) : []),
    ]),
  });
  const factors = [
    [prefixes, (gap, last) => gap === last],
    [suffixes, (gap) => gap === 0],
    [substrings, (gap, last) => gap === 0 || gap === last],
    [subsequences, () => true],
  ];
  for (const [construct, isOpen] of factors) {
    property(construct.name, small, (json) => {
      expect(languageOf(plain(construct(build(json))), 3)).toEqual(
        wordsUpTo('ab', 3).filter((text) => firstWitness(json, withGaps(text, isOpen), (a, b) => a && b)),
      );
    });
  }

  const value = fc.stringMatching(/^[ab]{0,2}$/);
  const mapOf = (values) => new Map(Object.entries(values).map(([key, text]) => [key, [...text]]));
  const apply = (values, text) => [...text].map((symbol) => values[symbol]).join('');

  property('preimage', small, fc.record({ b: value, c: value }), (json, values) => {
    expectWords(
      now(preimage(mapOf(values), build(json), budget)),
      (text) => !text.includes('a') && oracleAccepts(json, apply(values, text)),
    );
  });

  property('image', small, fc.record({ a: value, b: value }), (json, values) => {
    const sources = (text) => ({
      alphabet: ['a', 'b'],
      start: [0],
      accept: [text.length],
      transitions: cuts(text).flatMap(([, rest], at) =>
        Object.entries(values)
          .filter(([, part]) => rest.startsWith(part))
          .map(([symbol, part]) => [at, symbol, at + part.length]),
      ),
    });
    expect(languageOf(plain(image(mapOf(values), build(json), budget)), 3, 'ab')).toEqual(
      wordsUpTo('ab', 3).filter((text) => firstWitness(json, sources(text), (a, b) => a && b)),
    );
  });
});
