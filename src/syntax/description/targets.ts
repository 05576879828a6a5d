// Reads what stands after `in`, `starts with` and the like: a word, or an expression of languages.

import { quote } from '../../core/symbols/spelling';
import { tokensOf } from '../expectations';
import { spanOf } from '../spans';
import type { Phrase } from '../tree';
import type { Cursor } from './cursor';
import type { TermReader } from './terms';

const OPERATORS = tokensOf('Operator');
const OPERAND_STARTS = tokensOf('Operand');

/** In `{ w in A | … }`, the first bar ends the language. */
export function readTarget(cursor: Cursor, terms: TermReader, barEnds = false): Phrase {
  cursor.open('word', 'language');
  const length = lengthOfExpression(cursor, barEnds);
  const isLoneWord = length === 1 && (cursor.peek()!.type === 'QUOTED' || /^\d/.test(cursor.peekText()));
  if (isLoneWord || beginsWithVariable(cursor)) return terms.sum();
  const listed = readListedSet(cursor, length);
  if (listed) return listed;
  const expression =
    cursor.takeExpression(length) ?? cursor.fail('a word in quotes, a regex or the name of a language');
  return { kind: 'language', ...spanOf(expression), expression };
}

function beginsWithVariable(cursor: Cursor): boolean {
  let ahead = 0;
  while (cursor.peekText(ahead) === '(' || cursor.lengthOf('reverse (', ahead) > 0) ahead++;
  return cursor.scope.has(cursor.peekText(ahead)) && cursor.peekText(ahead + 1) !== '(';
}

/** Operands with operators between them. Any other word, such as `and`, is where it ends. */
function lengthOfExpression(cursor: Cursor, barEnds: boolean): number {
  const beginsOperand = (ahead: number): boolean => {
    const token = cursor.peek(ahead);
    return token !== undefined && (token.isWord || OPERAND_STARTS.has(token.type));
  };
  let length = 0;
  while (beginsOperand(length)) {
    while (cursor.peekText(length) === '~') length++;
    if (cursor.peek(length)?.isWord && cursor.peekText(length + 1) === '(') length++;
    length = cursor.pastGroup(length);
    while (/^[*+?^]$/.test(cursor.peekText(length))) length += cursor.peekText(length) === '^' ? 2 : 1;
    const operator = cursor.peek(length)?.type ?? '';
    if (!OPERATORS.has(operator) || (barEnds && operator === '|') || !beginsOperand(length + 1)) break;
    length++;
  }
  while (length > 0 && !cursor.peek(length - 1)) length--;
  return length;
}

/** A textbook's `{0, 1}*`, as the regex that it is. */
function readListedSet(cursor: Cursor, length: number): Phrase | undefined {
  if (cursor.peekText() !== '{') return undefined;
  const written = cursor.textOf({ start: cursor.peek()!.start, end: cursor.peek(length - 1)!.end });
  const [, list, repetition] = /^\{\s*(\w(?:\s*,\s*\w)*)\s*\}\s*\^?([*+])$/.exec(written) ?? [];
  if (list === undefined) return undefined;
  const correction = `/[${list.replace(/[\s,]/g, '')}]${repetition}/`;
  return cursor.slip(cursor.takeMany(length), `This language is written \`${correction}\`.`, correction);
}

/** The union that `{"ab", "ba"}`, `{0, 1}` or `{}` means, given what is between the braces. */
export function unionOfListed(written: string): string | undefined {
  const item = String.raw`(?:"(?:[^"\\]|\\.)*"|[\p{L}\p{N}]+)`;
  if (written.trim() === '') return '∅';
  if (!new RegExp(String.raw`^\s*${item}(?:\s*,\s*${item})+\s*$`, 'u').test(written)) return undefined;
  const words = written.match(new RegExp(item, 'gu'))!.map((word) => (/^["ελ]/.test(word) ? word : quote(word)));
  return `(${words.join(' | ')})`;
}
