// Conditions that leave out what they share with their neighbour, as prose and set notation do.

import { quote } from '../../core/symbols/spelling';
import type { Phrase, Span } from '../tree';
import type { Cursor } from './cursor';

const JOINERS = ['or', 'and'] as const;

/** The `or 11` of `w contains 00 or 11`, after its first word. */
export function readFurtherWords(cursor: Cursor, match: Span, target: Phrase, isNegated: boolean): Phrase | undefined {
  const joiner = JOINERS.find((word) => endsWithLoneWord(cursor, word));
  if (!joiner) return undefined;
  const words = [cursor.textOf(target)];
  while (endsWithLoneWord(cursor, joiner)) {
    cursor.takeMany(cursor.sees(joiner));
    words.push(cursor.textOf(cursor.take()));
  }
  const spelled = words.map((word) => (/^\d+$/.test(word) ? quote(word) : word));
  const lead = cursor.textOf({ start: match.start, end: target.start });
  const whole = cursor.since(match);
  // "Does not contain 00 and 11" may mean neither or not both. A variable cannot stand in a union.
  const isClear = joiner === 'or' ? target.kind !== 'name' : !isNegated;
  if (!isClear) return cursor.slip(whole, `Each side of \`${joiner}\` needs a whole condition.`);
  const correction =
    joiner === 'or'
      ? `${lead}(${spelled.join(' | ')})`
      : inPlace(cursor, whole, spelled.map((word) => lead + word).join(' and '));
  return cursor.slip(whole, `Each side of \`${joiner}\` needs a whole condition. Write \`${correction}\`.`, correction);
}

/** Whether the joiner comes next, and then a word that is not the beginning of a condition. */
function endsWithLoneWord(cursor: Cursor, joiner: string): boolean {
  const length = cursor.sees(joiner);
  const token = cursor.peek(length);
  // In `00, 11 or 01`, a comma is no `and`.
  if (length === 0 || !token || cursor.peekText() === ',') return false;
  const text = cursor.peekText(length);
  const isWord = token.type === 'QUOTED' || (/^(?:\d+|[a-e]+)$/.test(text) && !cursor.scope.has(text));
  return isWord && endsCondition(cursor, length + 1);
}

function endsCondition(cursor: Cursor, ahead: number): boolean {
  const isJoined = [...JOINERS, 'implies'].some((word) => cursor.sees(word, ahead) > 0);
  return isJoined || ['', ')', ':'].includes(cursor.peekText(ahead));
}

/** The `{1, 3}` of `len(w) in {1, 3}`. */
export function readNumberSet(cursor: Cursor, number: Span, isNegated: boolean): Phrase {
  const set = cursor.textOf(cursor.takeMany(cursor.pastGroup(0)));
  const whole = cursor.since(number);
  const message = '`in` takes a language, and a number is compared with `==`.';
  if (!/^\{\s*\d+(?:\s*,\s*\d+)*\s*\}$/.test(set)) return cursor.slip(whole, message);
  const comparisons = set.match(/\d+/g)!.map((value) => `${cursor.textOf(number)} ${isNegated ? '!=' : '=='} ${value}`);
  const correction = inPlace(cursor, whole, comparisons.join(isNegated ? ' and ' : ' or '));
  return cursor.slip(whole, `${message} Write \`${correction}\`.`, correction);
}

/** Several conditions in the place of one need brackets, unless they are all that there is. */
function inPlace(cursor: Cursor, { start }: Span, conditions: string): string {
  const before = cursor.textOf({ start: cursor.extent.start, end: start });
  const isAlone = /[|:(]\s*$/.test(before) && ['', ')'].includes(cursor.peekText());
  return isAlone ? conditions : `(${conditions})`;
}
