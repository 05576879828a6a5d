// The automata of a first course, as diagrams.

import { range } from '../../src/core/collections';
import { parseJsRegex } from '../../src/core/regex/parse-js';
import { diagramOf } from '../../src/diagram/diagram';
import { explainElimination } from '../../src/explain/elimination';
import { explainInduction } from '../../src/explain/induction';
import { automatonOf, build, now, nthFromEnd } from '../support/product';

/** The states are those that `next` reaches from `start`. */
export function dfa(symbols, start, next, accepts) {
  const states = new Set([start]);
  const transitions = [];
  for (const from of states) {
    for (const on of symbols) {
      states.add(next(from, on));
      transitions.push([String(from), on, String(next(from, on))]);
    }
  }
  const accept = [...states].filter(accepts).map(String);
  const json = { alphabet: [...symbols], states: [...states].map(String), start: [String(start)], accept, transitions };
  return diagramOf(build(json));
}

export const declared = (text, name = 'M') => diagramOf(automatonOf(text, name));
export const minimal = (regex) => declared(`regex R = /${regex}/\nlet M = minimize(R)`);

export const counter = (size) =>
  dfa(
    'ab',
    0,
    (count, on) => (on === 'a' ? (count + 1) % size : count),
    (count) => count === 0,
  );

export const divisibleBy = (size, base = 2) =>
  dfa(
    '0123456789'.slice(0, base),
    0,
    (rest, on) => (base * rest + Number(on)) % size,
    (rest) => rest === 0,
  );

/** The GNFA of each step of an automaton's elimination. */
export const eliminations = (automaton) => now(explainElimination(automaton, 'M')).explanation.diagrams;

export const modulo = (size) => (count) => (count + 1) % size;
export const upTo = (most) => (count) => Math.min(most, count + 1);

export function twoCounters(onA, onB, accepting = '0,0') {
  function next(state, on) {
    const [a, b] = state.split(',').map(Number);
    return on === 'a' ? `${onA(a)},${b}` : `${a},${onB(b)}`;
  }
  return dfa('ab', '0,0', next, (state) => state === accepting);
}

export function inductive(source) {
  const { alphabet } = automatonOf(`regex R = /${source}/`, 'R').classes;
  return explainInduction(parseJsRegex(source).regex, alphabet, 'js', 'R').explanation.diagrams.at(-1);
}

/** Each move is `from label to`. The first state is the start, and the last accepts. */
export function sketched(...moves) {
  const parts = moves.map((move) => move.split(' '));
  const names = [...new Set(parts.flatMap(([from, , to]) => [from, to]))];
  return {
    states: names.map((name, id) => ({ id, name, start: id === 0, accepting: id === names.length - 1 })),
    edges: parts.map(([from, label, to]) => ({ from: names.indexOf(from), to: names.indexOf(to), label })),
  };
}

export const chain = (size) => sketched(...range(size - 1).map((index) => `q${index} a q${index + 1}`));

const subsets = (nfa) => declared(`${nfa}\nlet M = determinize(N)`);

const EVEN_AND_11 = `
  dfa A over {0, 1} { start e; accept e; e -> o on 0; o -> e on 0; e -> e on 1; o -> o on 1 }
  dfa B over {0, 1} { start p; accept r; p -> p on 0; p -> q on 1; q -> p on 0; q -> r on 1; r -> r on 0, 1 }
  let M = A & B`;

const SIPSER_N4 = `nfa N over {a, b} {
  start 1; accept 1; 1 -> 2 on b; 1 -> 3 on eps; 2 -> 2, 3 on a; 2 -> 3 on b; 3 -> 1 on a
}`;

export const COURSE = {
  'contains 0101': () => minimal('[01]*0101[01]*'),
  'ends in abb': () => minimal('[ab]*abb'),
  'contains cocoa': () => minimal('[a-z]*cocoa[a-z]*'),
  'contains 000': () => minimal('[01]*000[01]*'),
  'a’s mod 3': () => counter(3),
  'a’s mod 5': () => counter(5),
  'a’s mod 8': () => counter(8),
  'divisible by 3': () => divisibleBy(3),
  'divisible by 5': () => divisibleBy(5),
  'divisible by 7': () => divisibleBy(7),
  'decimal numbers mod 3': () => divisibleBy(3, 10),
  'decimal numbers mod 4': () => divisibleBy(4, 10),
  'decimal numbers mod 5': () => divisibleBy(5, 10),
  'base 3 mod 4': () => divisibleBy(4, 3),
  'base 3 mod 5': () => divisibleBy(5, 3),
  'base 3 mod 7': () => divisibleBy(7, 3),
  'base 4 mod 5': () => divisibleBy(5, 4),
  'even a’s and even b’s': () => twoCounters(modulo(2), modulo(2)),
  'at least 3 a’s and 2 b’s': () => twoCounters(upTo(3), upTo(2), '3,2'),
  'a’s mod 3 and b’s mod 2': () => twoCounters(modulo(3), modulo(2)),
  'even 0s, and contains 11': () => declared(EVEN_AND_11),
  'third from the end': () => declared(nthFromEnd(3), 'N'),
  'third from the end, by subsets': () => subsets(nthFromEnd(3)),
  'second from the end, by subsets': () => subsets(nthFromEnd(2)),
  'subsets, with a trap': () => subsets(SIPSER_N4),
  'contains 00 or 11': () => minimal('[01]*(00|11)[01]*'),
  'same first and last': () => minimal('0[01]*0|1[01]*1|[01]'),
  'length divisible by 3 or 5': () => minimal('([01]{3})*|([01]{5})*'),
  'a*b*c*': () => minimal('a*b*c*'),
  '(ab|ba)*': () => minimal('(ab|ba)*'),
  '01[01]*10': () => minimal('01[01]*10'),
  'begins or ends with 01': () => minimal('01[01]*|[01]*01'),
  '(a|b)*abb by induction': () => inductive('(a|b)*abb'),
  '(ab|a)* by induction': () => inductive('(ab|a)*'),
  'a*|b*c|d by induction': () => inductive('a*|b*c|d'),
  'a GNFA': () => sketched('s ε 1', '1 a 1', '1 b 2', '2 a∪b 2', '2 ba* 1', '2 ε f'),
  'a GNFA, after one elimination': () =>
    sketched('s a 2', 's b 3', '2 aa∪b 2', '2 ab 3', '3 ba∪a 2', '3 bb 3', '2 ε f', '3 ε f'),
};
