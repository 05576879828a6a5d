// Plays the adversary of the pumping lemma: it chooses p and a split, and the user a word and an exponent i.

import type { Automaton } from '../automaton';
import { minBy, range } from '../collections';
import { pumpingLength } from '../decide/pumping';
import { counted } from '../describe';
import { isDescribed, type LanguageForm } from '../description/description';
import { isMember } from '../description/evaluator';
import { formatCount, LimitError, type Budget } from '../limits';
import { repeated, type Word } from '../symbols/symbol-set';
import { orLimit, type Task } from '../task';

/** A word for each value of a variable. Undefined if it is longer than `LONGEST_MEMBER`. */
export type Family = (value: number) => Word | undefined;

export const LONGEST_MEMBER = 500;
export const HIGHEST_P = 30;

export interface Split {
  readonly x: Word;
  readonly y: Word;
  readonly z: Word;
  /** Each i, up to the game's `mostRepeats`, for which xyⁱz is outside the language, or else a larger one. */
  readonly breaking: readonly number[];
}

export interface Game {
  readonly p: number;
  readonly word: Word;
  /** Set when the word is not one that the lemma speaks of. There are then no splits. */
  readonly flaw?: 'outside' | 'short';
  readonly mostRepeats: number;
  /** Every one with |xy| ≤ p and |y| ≥ 1. */
  readonly splits: readonly Split[];
  /** The index of the split that the fewest i break. */
  readonly hardest: number;
  /** The other values of p that were tried, and at which every split could be broken. */
  readonly alsoWon: readonly number[];
  /** Set for a language with an automaton. From this p on, no word wins. */
  readonly pumpingLength?: number;
}

/** Small enough to read, and large enough that a word does not win by having too few splits. */
const USUAL_PS = [5, 6, 7, 8];
const FEWEST_REPEATS_TRIED = 12;
const MOST_REPEATS_TRIED = 130;
const FARTHEST_REPEATS = 1000;

/** `p` is at most `HIGHEST_P`. Without it, the adversary takes one at which the word loses, if it finds one. */
export function* playPumpingGame(
  form: LanguageForm,
  family: Family,
  p: number | undefined,
  budget: Budget,
): Task<Game> {
  if (!isDescribed(form)) return yield* playAgainstAutomaton(form, family, p, budget);
  const [first, ...others] = p === undefined ? USUAL_PS : [p];
  const opening = yield* playAt(form, family, first, budget);
  const alsoWon: number[] = [];
  for (const other of isWon(opening) ? others.filter(family) : []) {
    const game = yield* playAt(form, family, other, budget);
    if (!isWon(game)) return game;
    alsoWon.push(other);
  }
  return { ...opening, alsoWon };
}

export function isWon({ flaw, splits, hardest }: Game): boolean {
  return !flaw && splits[hardest].breaking.length > 0;
}

/** With an automaton, the adversary knows a p that cannot be beaten. */
function* playAgainstAutomaton(
  automaton: Automaton,
  family: Family,
  p: number | undefined,
  budget: Budget,
): Task<Game> {
  const length = pumpingLength(automaton);
  if (p === undefined && length > HIGHEST_P) {
    const reason = `the pumping length is ${formatCount(length)}, and the game is played up to p = ${HIGHEST_P}`;
    throw new LimitError('fixed', `${reason}. Choose a smaller p yourself`);
  }
  const game = yield* playAt(automaton, family, p ?? Math.max(USUAL_PS[0], length), budget);
  return { ...game, pumpingLength: length };
}

function* playAt(form: LanguageForm, family: Family, p: number, budget: Budget): Task<Game> {
  const word = family(p);
  if (!word) throw new LimitError('fixed', `for p = ${p} the word has more than ${counted(LONGEST_MEMBER, 'symbol')}`);
  // A prime length q is first sure to break at i = q + 1.
  const mostRepeats = Math.min(MOST_REPEATS_TRIED, Math.max(FEWEST_REPEATS_TRIED, word.length + 1));
  const game = { p, word, mostRepeats, splits: [], hardest: 0, alsoWon: [] };
  if (!(yield* isMember(form, word, budget))) return { ...game, flaw: 'outside' };
  if (word.length < p) return { ...game, flaw: 'short' };
  const splits: Split[] = [];
  for (let start = 0; start < p; start++) {
    for (let end = start + 1; end <= p; end++) {
      const split = { x: word.slice(0, start), y: word.slice(start, end), z: word.slice(end) };
      const breaking: number[] = [];
      for (const repeats of range(mostRepeats + 1)) {
        if (!(yield* isMember(form, pumped(split, repeats), budget))) breaking.push(repeats);
      }
      if (breaking.length === 0) breaking.push(...(yield* farBreak(form, split, mostRepeats, budget)));
      splits.push({ ...split, breaking });
      yield splits.length;
    }
  }
  const ease = ({ breaking }: Split): number => breaking.length - (breaking.at(0) ?? 0) / (FARTHEST_REPEATS + 1);
  return { ...game, splits, hardest: splits.indexOf(minBy(splits, ease)!) };
}

/** A bound such as i ≤ 3j is passed only at a large i, and then stays passed, so a few large ones are tried too. */
function* farBreak(form: LanguageForm, split: Omit<Split, 'breaking'>, tried: number, budget: Budget): Task<number[]> {
  for (let repeats = 2 * tried; isDescribed(form) && repeats <= FARTHEST_REPEATS; repeats *= 2) {
    const isIn = yield* orLimit(isMember(form, pumped(split, repeats), { ...budget, maxStates: 0 }));
    if (isIn instanceof LimitError) break;
    if (!isIn) return [repeats];
  }
  return [];
}

export function pumped({ x, y, z }: Omit<Split, 'breaking'>, repeats: number): Word {
  return [...x, ...repeated(y, repeats), ...z];
}
