// Brute force on plain JSON automata. It shares no code with the product.

export function closureOf(json, states) {
  const closed = new Set(states);
  for (const state of closed) {
    for (const [from, symbol, to] of json.transitions) if (from === state && symbol === null) closed.add(to);
  }
  return closed;
}

function stepOf(json, states, symbol) {
  const moves = json.transitions.filter(([from, on]) => on === symbol && states.has(from));
  const targets = moves.map(([, , to]) => to);
  return closureOf(json, targets);
}

export function statesAfter(json, word, from = json.start) {
  return [...word].reduce((states, symbol) => stepOf(json, states, symbol), closureOf(json, from));
}

export function oracleAccepts(json, word, from = json.start) {
  return [...statesAfter(json, word, from)].some((state) => json.accept.includes(state));
}

/** All words up to a length in shortlex order, as strings of one-character symbols. */
export function wordsUpTo(symbols, length) {
  const words = [''];
  for (const word of words) if (word.length < length) words.push(...[...symbols].map((symbol) => word + symbol));
  return words;
}

export function languageOf(json, length, symbols = json.alphabet) {
  return wordsUpTo(symbols, length).filter((word) => oracleAccepts(json, word));
}

const keyOf = (states) => JSON.stringify([...states].sort());

/** The first word in shortlex order on which `isWitness(inLeft, inRight)`, by an unpruned walk of pairs of subsets. */
export function firstWitness(left, right, isWitness = (a, b) => a !== b) {
  const symbols = [...new Set([...left.alphabet, ...right.alphabet])].sort();
  const queue = [{ word: [], sets: [closureOf(left, left.start), closureOf(right, right.start)] }];
  const seen = new Set();
  for (const { word, sets } of queue) {
    const key = sets.map(keyOf).join();
    if (seen.has(key)) continue;
    seen.add(key);
    const inLeft = left.accept.some((state) => sets[0].has(state));
    const inRight = right.accept.some((state) => sets[1].has(state));
    if (isWitness(inLeft, inRight)) return word;
    for (const symbol of symbols) {
      queue.push({ word: [...word, symbol], sets: [stepOf(left, sets[0], symbol), stepOf(right, sets[1], symbol)] });
    }
  }
  return undefined;
}

export function reachableSubsets(json) {
  const subsets = new Map([[keyOf(closureOf(json, json.start)), closureOf(json, json.start)]]);
  for (const subset of subsets.values()) {
    for (const symbol of json.alphabet) {
      const next = stepOf(json, subset, symbol);
      if (!subsets.has(keyOf(next))) subsets.set(keyOf(next), next);
    }
  }
  return [...subsets.values()];
}

/** The number of Myhill–Nerode classes, by Moore's rounds on the subsets. */
export function minimalSizeOf(json) {
  const subsets = reachableSubsets(json);
  const indexOf = new Map(subsets.map((subset, index) => [keyOf(subset), index]));
  const next = subsets.map((subset) => json.alphabet.map((symbol) => indexOf.get(keyOf(stepOf(json, subset, symbol)))));
  let colours = subsets.map((subset) => Number(json.accept.some((state) => subset.has(state))));
  for (;;) {
    const signatures = next.map((targets, index) => [index, ...targets].map((target) => colours[target]).join());
    const numbers = new Map([...new Set(signatures)].map((signature, index) => [signature, index]));
    if (numbers.size === new Set(colours).size) return numbers.size;
    colours = signatures.map((signature) => numbers.get(signature));
  }
}

const splits = (word) => Array.from({ length: word.length + 1 }, (_, cut) => [word.slice(0, cut), word.slice(cut)]);

/** Membership by the definitions, for the expression trees of `arbitraries.ts`. */
export function treeMatches(tree, word) {
  const [op, a, b] = tree;
  switch (op) {
    case 'symbol':
      return word === a;
    case 'any':
      return word.length === 1;
    case 'epsilon':
      return word === '';
    case 'nothing':
      return false;
    case 'union':
      return treeMatches(a, word) || treeMatches(b, word);
    case 'and':
      return treeMatches(a, word) && treeMatches(b, word);
    case 'not':
      return !treeMatches(a, word);
    case 'reverse':
      return treeMatches(a, [...word].reverse().join(''));
    case 'concat':
      return splits(word).some(([x, y]) => treeMatches(a, x) && treeMatches(b, y));
    case 'star':
      return word === '' || splits(word).some(([x, y]) => x !== '' && treeMatches(a, x) && treeMatches(tree, y));
    case 'plus':
      return treeMatches(['concat', a, ['star', a]], word);
    case 'power':
      return b === 0 ? word === '' : treeMatches(['concat', a, ['power', a, b - 1]], word);
    default:
      throw new Error(op);
  }
}
