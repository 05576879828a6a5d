// Ways to make a language from simpler ones. Each is exact, so any regexes for the parts give one for the whole.

import { statesWhere } from '../../automaton';
import { minBy, range } from '../../collections';
import { concatenate } from '../../construct/rational';
import { findCycleMove } from '../../decide/pumping';
import type { Task } from '../../task';
import { simpleBetween } from './between';
import { acceptingWhere, dfaFrom, inclusions, MISSING, reachedFrom, targetsOf } from './dense';
import type { Part, Parts } from './parts';

export interface Factor {
  readonly part: Part;
  readonly isStarred?: boolean;
}

/** A union of concatenations. */
export type Recipe = readonly (readonly Factor[])[];

/** Each gives the recipes of one kind. */
export type Method = (whole: Part, parts: Parts) => Task<Recipe[]>;

const MOST_CUTS_TRIED = 3;
const MOST_PIECES = 4;

/** The words X that can be put in front of any word of L, so that XL ⊆ L: the fewest of which they are the star. */
function* leftLoop({ dfa }: Part, parts: Parts): Task<Part | undefined> {
  const includes = inclusions(dfa);
  const loops = yield* parts.of(acceptingWhere(dfa, (state) => includes[state][0]));
  const proper = yield* parts.without(loops, yield* parts.emptyWord());
  if (proper.isEmpty) return undefined;
  return yield* parts.without(proper, yield* parts.of(concatenate([proper.dfa, proper.dfa], parts.budget)));
}

/** L = X* G Y*, where G has the words that no X begins and no Y ends: `[01]*0101[01]*`, `(\d{6})+`. */
function* byLoops(whole: Part, parts: Parts): Task<Recipe[]> {
  const left = yield* leftLoop(whole, parts);
  const mirrored = yield* leftLoop(yield* parts.reversed(whole), parts);
  const right = mirrored && (yield* parts.reversed(mirrored));
  const joined = (first: Part, second: Part): Task<Part> =>
    parts.of(concatenate([first.dfa, second.dfa], parts.budget));
  const withoutLeft = left && (yield* parts.without(whole, yield* joined(left, whole)));
  const withoutRight = right && (yield* parts.without(whole, yield* joined(whole, right)));
  const recipes: Recipe[] = [];
  if (withoutLeft && withoutRight) {
    const core = yield* parts.without(withoutLeft, yield* joined(whole, right));
    recipes.push([[{ part: left, isStarred: true }, { part: core }, { part: right, isStarred: true }]]);
  }
  if (withoutLeft) recipes.push([[{ part: left, isStarred: true }, { part: withoutLeft }]]);
  if (withoutRight) recipes.push([[{ part: withoutRight }, { part: right, isStarred: true }]]);
  return recipes;
}

/** After a loop at the start, the rest need not be as small as it can be: `a*` and `b*a*b*`. */
function* byLoopAndState(whole: Part, parts: Parts): Task<Recipe[]> {
  const { dfa } = whole;
  const loop = yield* leftLoop(whole, parts);
  if (!loop) return [];
  const needed = yield* parts.without(whole, yield* parts.of(concatenate([loop.dfa, dfa], parts.budget)));
  const [inside] = inclusions(dfa);
  const recipes: Recipe[] = [];
  for (const state of range(dfa.size)
    .filter((other) => other > 0 && inside[other])
    .slice(0, MOST_CUTS_TRIED)) {
    const rest = yield* parts.of({ ...dfa, starts: [state] });
    if ((yield* parts.without(needed, rest)).isEmpty) recipes.push([[{ part: loop, isStarred: true }, { part: rest }]]);
  }
  return recipes;
}

/** Cuts at a state that every accepted word passes: `1` and `[01]*0`. */
function* byCuts({ dfa }: Part, parts: Parts): Task<Recipe[]> {
  const rows = targetsOf(dfa);
  const isCut = (state: number): boolean => ![...reachedFrom(rows, 0, state)].some((other) => dfa.accepting[other]);
  const isOnLoop = (state: number): boolean =>
    rows[state].some((to) => to !== MISSING && reachedFrom(rows, to).has(state));
  // A cut is worth most where a loop begins, and otherwise at the very beginning.
  const cuts = range(dfa.size).filter((state) => state > 0 && isCut(state) && !reachedFrom(rows, state).has(0));
  const entries = cuts.filter(
    (state, index) => index === 0 || (isOnLoop(state) && !reachedFrom(rows, state).has(cuts[index - 1])),
  );
  const includes = entries.length > 0 ? inclusions(dfa) : [];
  const recipes: Recipe[] = [];
  for (const cut of entries.slice(-MOST_CUTS_TRIED)) {
    const rest = yield* parts.of({ ...dfa, starts: [cut] });
    const ending = rows.map((row, state) => (state === cut ? row.map(() => MISSING) : row));
    const firstArrivals = yield* parts.of(dfaFrom(ending, (state) => state === cut, dfa.classes));
    const allThatWillDo = yield* parts.of(acceptingWhere(dfa, (state) => includes[state][cut]));
    for (const part of new Set([firstArrivals, allThatWillDo])) recipes.push([[{ part }, { part: rest }]]);
  }
  return recipes;
}

/** An alternative for each first symbol: `0[01]*0|1[01]*1|[01]`. */
function* byFirstSymbol({ dfa }: Part, parts: Parts): Task<Recipe[]> {
  const [first] = targetsOf(dfa);
  const targets = [...new Set(first)].filter((to) => to !== MISSING);
  if (dfa.targets.includes(0) || targets.length + dfa.accepting[0] < 2) return [];
  const alternatives: Factor[][] = dfa.accepting[0] ? [[]] : [];
  for (const target of targets) {
    const step = [first.map((to) => (to === target ? 1 : MISSING)), []];
    const symbol = yield* parts.of(dfaFrom(step, (state) => state === 1, dfa.classes));
    alternatives.push([{ part: symbol }, { part: yield* parts.of({ ...dfa, starts: [target] }) }]);
  }
  return [alternatives];
}

/** The short words apart from the long: `[1-9]?\d` and `1\d\d|2[0-4]\d|25[0-5]`. */
function* byLength(whole: Part, parts: Parts): Task<Recipe[]> {
  const { dfa } = whole;
  const rows = targetsOf(dfa);
  const lengths: number[] = [];
  // Past a loop, only the very shortest words may be a case of their own.
  const longest = findCycleMove(dfa) ? 1 : dfa.size;
  let layer = [0];
  for (let length = 0; length <= longest; length++) {
    if (layer.some((state) => dfa.accepting[state])) lengths.push(length);
    layer = [...new Set(layer.flatMap((state) => rows[state]))].filter((to) => to !== MISSING);
  }
  const recipes: Recipe[] = [];
  for (const length of lengths.slice(-MOST_PIECES)) {
    const chain = range(length + 1).map((state) => rows[0].map(() => (state < length ? state + 1 : MISSING)));
    const long = yield* parts.without(whole, yield* parts.of(dfaFrom(chain, () => true, dfa.classes)));
    if (!long.isEmpty) recipes.push([[{ part: yield* parts.without(whole, long) }], [{ part: long }]]);
  }
  return recipes;
}

/** The largest part of the form GΣ*. */
function* openEnded({ dfa }: Part, parts: Parts): Task<Part> {
  const rows = targetsOf(dfa);
  const used = [...new Set(dfa.labels)];
  const acceptsAll = (state: number): boolean =>
    dfa.accepting[state] === 1 && used.every((label) => rows[state][label] === state);
  return yield* parts.of(acceptingWhere(dfa, acceptsAll));
}

/** A simple piece, and the simplest that covers what it leaves: `01[01]*|[01]*01`, `(1|01*0)*|(0|10*1)*`. */
function* byCover(whole: Part, parts: Parts): Task<Recipe[]> {
  const { dfa } = whole;
  const openAtStart = function* (part: Part): Task<Part> {
    return yield* parts.reversed(yield* openEnded(yield* parts.reversed(part), parts));
  };
  const atEnd = yield* openEnded(whole, parts);
  const pieces = new Set([yield* openAtStart(atEnd), atEnd, yield* openAtStart(whole)]);
  const ends = statesWhere(dfa.accepting);
  for (const end of ends.length > 1 ? ends.slice(0, MOST_PIECES) : []) {
    const seed = yield* parts.of(acceptingWhere(dfa, (state) => state === end));
    pieces.add(yield* parts.of(simpleBetween(seed.dfa, dfa)));
  }
  const recipes: Recipe[] = [];
  for (const piece of pieces) {
    if (piece.isEmpty || piece === whole) continue;
    const left = yield* parts.without(whole, piece);
    const others = [left, yield* parts.of(simpleBetween(left.dfa, dfa))];
    for (const other of pieces) if ((yield* parts.without(left, other)).isEmpty) others.push(other);
    const simplest = minBy(others.filter((other) => other !== whole).reverse(), (other) => other.dfa.size)!;
    recipes.push([[{ part: piece }], [{ part: simplest }]]);
  }
  return recipes;
}

/** The same method, on the words read backwards. */
function mirrored(method: Method): Method {
  return function* (whole, parts) {
    const recipes: Recipe[] = [];
    for (const recipe of yield* method(yield* parts.reversed(whole), parts)) {
      const alternatives: Factor[][] = [];
      for (const factors of recipe) {
        const turned: Factor[] = [];
        for (const factor of factors) turned.unshift({ ...factor, part: yield* parts.reversed(factor.part) });
        alternatives.push(turned);
      }
      recipes.push(alternatives);
    }
    return recipes;
  };
}

export const METHODS: readonly Method[] = [
  byLoops,
  byLoopAndState,
  byCuts,
  mirrored(byCuts),
  byFirstSymbol,
  mirrored(byFirstSymbol),
  byLength,
  byCover,
];
