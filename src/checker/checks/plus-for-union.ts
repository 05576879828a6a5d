import { parseTextbookRegex } from '../../core/regex/parse-textbook';
import type { RegexLiteral } from '../../syntax/tree';
import { code } from '../diagnostic';
import { changeTo } from '../fixes/nearest';
import type { CheckContext } from '../model';

/** Hints at a pattern that would also be a textbook one, with a `+` between two operands inside brackets. */
export function checkPlus({ reporter }: CheckContext, literal: RegexLiteral): void {
  const pattern = literal.text.slice(1, -1);
  if (!literal.text.endsWith('/') || !/^[\p{L}\p{N}+*() ]+$/u.test(pattern)) return;
  const index = findPlusInBrackets(pattern);
  if (index === undefined || !parseTextbookRegex(pattern).regex) return;
  const start = literal.start + 1 + index;
  const textbook = `$${pattern}$`;
  const message =
    'Between slashes, `+` means "one or more". ' +
    `For union, write \`|\`, or use the textbook notation ${code(textbook)}.`;
  reporter.report('plus-is-repetition', { start, end: start + 1 }, message, {
    fixes: () => [changeTo(literal, textbook)],
  });
}

function findPlusInBrackets(pattern: string): number | undefined {
  let depth = 0;
  for (const match of pattern.matchAll(/[()]|\+(?= ?[\p{L}\p{N}(])/gu)) {
    if (match[0] === '(') depth++;
    else if (match[0] === ')') depth--;
    else if (depth > 0) return match.index;
  }
  return undefined;
}
