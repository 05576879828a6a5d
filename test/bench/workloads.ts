import fs from 'node:fs';
import path from 'node:path';

const DICTIONARY = '/usr/share/dict/american-english';
const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Mulberry32. */
export function random(seed) {
  return (count) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return Math.floor((((t ^ (t >>> 14)) >>> 0) / 2 ** 32) * count);
  };
}

const onBoth = (from, to) => [
  [from, to, 1],
  [from, to, 2],
];
const chain = (first, last) => range(last - first).flatMap((index) => onBoth(first + index, first + index + 1));
const nthFromEnd = (n) => ({ size: n + 1, arcs: [...onBoth(0, 0), [0, 1, 1], ...chain(1, n)], finals: [n] });

/** The reachable part, about 80% of `count` states. */
function randomDfa(count, draw) {
  const ids = new Map([[0, 0]]);
  const arcs = [];
  for (const from of ids.values()) {
    for (const symbol of [1, 2]) {
      const target = draw(count);
      if (!ids.has(target)) ids.set(target, ids.size);
      arcs.push([from, ids.get(target), symbol]);
    }
  }
  return { arcs, finals: range(ids.size).filter(() => draw(2)) };
}

/** A cycle that spells a Fibonacci word: the worst case for partition refinement. */
function fibonacciCycle(steps) {
  const words = ['0', '01'];
  for (let step = 0; step < steps; step++) words.push(words.at(-1) + words.at(-2));
  const word = words.at(-1);
  const states = range(word.length);
  return {
    arcs: states.map((state) => [state, (state + 1) % word.length, 1]),
    finals: states.filter((state) => word[state] === '1'),
  };
}

function tabakovVardi(size, density, draw) {
  const arcs = [1, 2].flatMap((symbol) => {
    const pairs = new Set([draw(size)]);
    while (pairs.size < Math.round(density * size)) pairs.add(draw(size * size));
    return [...pairs].map((pair) => [Math.floor(pair / size), pair % size, symbol]);
  });
  const finals = new Set([0]);
  while (finals.size < size / 2) finals.add(draw(size));
  return { size, arcs, finals: [...finals] };
}

/** The same language in another shape: each state is doubled, and each arc picks a copy. */
export function twin({ size, arcs, finals }, draw) {
  return {
    arcs: arcs.flatMap(([from, to, symbol]) => [from, from + size].map((copy) => [copy, to + size * draw(2), symbol])),
    finals: finals.flatMap((state) => [state, state + size]),
  };
}

function wordList(count, draw) {
  const words = fs
    .readFileSync(DICTIONARY, 'utf8')
    .split('\n')
    .filter((word) => /^[a-z]+$/.test(word));
  const arcs = [];
  const finals = [];
  for (let size = 1; finals.length < count;) {
    let state = 0;
    for (const letter of words.splice(draw(words.length), 1)[0]) {
      const next = size++;
      arcs.push([state, next, letter.charCodeAt(0) - 96]);
      state = next;
    }
    finals.push(state);
  }
  return { arcs, finals };
}

export function writeAtt(file, { arcs, finals }) {
  const lines = arcs.sort((a, b) => a[0] - b[0]).map(([from, to, symbol]) => `${from}\t${to}\t${symbol}\t${symbol}`);
  fs.writeFileSync(file, `${[...lines, ...finals].join('\n')}\n`);
}

/** Writes the benchmark's automata as AT&T text that foma and OpenFst load. */
export function writeWorkloads(folder, seed) {
  const write = (name, automaton) => writeAtt(path.join(folder, `${name}.att`), automaton);
  const draw = random(seed);
  const nfa = tabakovVardi(100, 1.25, random(5));
  for (const n of [16, 18, 20, 21]) write(`nth-${n}`, nthFromEnd(n));
  write('dfa-100k', randomDfa(125_500, draw));
  write('dfa-1m', randomDfa(1_255_000, draw));
  write('fibonacci', fibonacciCycle(23));
  write('random-nfa', nfa);
  write('words-50k', wordList(50_000, draw));
  write('nth-20-twin', twin(nthFromEnd(20), draw));
  write('random-nfa-twin', twin(nfa, draw));
  write('either-18', { arcs: [...nthFromEnd(18).arcs, [0, 19, 2], ...chain(19, 36)], finals: [18, 36] });
  write('any-18', { arcs: [...nthFromEnd(18).arcs, [0, 1, 2]], finals: [18] });
}
