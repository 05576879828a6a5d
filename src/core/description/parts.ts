// The parts of a word. Equal parts at different positions each come once.

import type { Word } from '../symbols/symbol-set';
import type { MatchRelation, PartKind } from './description';

type Parts = (word: Word) => Iterable<Word>;

function* prefixes(word: Word): Generator<Word> {
  for (let length = 0; length <= word.length; length++) yield word.slice(0, length);
}

function* suffixes(word: Word): Generator<Word> {
  for (let start = word.length; start >= 0; start--) yield word.slice(start);
}

function* substrings(word: Word): Generator<Word> {
  for (const suffix of suffixes(word)) yield* prefixes(suffix);
}

function* runs(word: Word): Generator<Word> {
  let start = 0;
  for (let past = 1; past <= word.length; past++) {
    if (word[past] === word[start]) continue;
    yield word.slice(start, past);
    start = past;
  }
}

/** Counts in binary, with a bit for each symbol that is kept. */
function* subsequences(word: Word): Generator<Word> {
  const isKept = word.map(() => false);
  for (;;) {
    yield word.filter((_, index) => isKept[index]);
    const carry = isKept.indexOf(false);
    if (carry < 0) return;
    isKept.fill(false, 0, carry);
    isKept[carry] = true;
  }
}

export const PARTS: Record<PartKind, Parts> = { prefix: prefixes, suffix: suffixes, substring: substrings, run: runs };

/** The parts of which one must be the relation's target. */
export const MATCHED_PARTS: Record<MatchRelation, Parts> = {
  in: (word) => [word],
  'starts with': prefixes,
  'ends with': suffixes,
  contains: substrings,
  'contains subsequence': subsequences,
};
