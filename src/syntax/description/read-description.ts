// Reads what is between a description's braces.
//
//   description = part+ ('in' target)? (('|' | ':') condition)?
//   part        = primary ('^' primary)?

import { MAX_NESTING } from '../../core/limits';
import type { DescriptionLiteral, Phrase, Slip, Span, Token } from '../tree';
import { ConditionReader } from './conditions';
import { Cursor, Unreadable, type Surroundings } from './cursor';
import { translationAt } from './phrasebook';
import { readTarget, unionOfListed } from './targets';
import type { TermReader } from './terms';
import { quotedPattern } from './textbook-pattern';
import { sortOf } from './vocabulary';

type Body = NonNullable<DescriptionLiteral['body']>;

/** A mistake inside never costs the statement around it. */
export function readDescription(extent: Span, tokens: readonly Token[], around: Surroundings): DescriptionLiteral {
  const cursor = new Cursor(extent, tokens, around);
  const body = readAsFarAsPossible(cursor);
  const { slips, variables, operands, calls, keywords, spacing } = cursor;
  return { kind: 'description', ...extent, body, slips, variables, operands, calls, keywords, spacing };
}

/** Leaves the cursor where the tokens end or stop making sense. */
export function readAsFarAsPossible(cursor: Cursor): Body | undefined {
  try {
    return readBody(cursor);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    cursor.slips.push(translated(cursor, error.slip) ?? error.slip);
    return undefined;
  }
}

/** Reading may have stopped in the middle of an exercise's own sentence. */
function translated(cursor: Cursor, { code, start }: Slip): Slip | undefined {
  const base = cursor.extent.start;
  const edit = code === 'syntax' ? translationAt(cursor.textOf(cursor.extent), start - base) : undefined;
  if (!edit) return undefined;
  const span = { start: base + edit.start, end: base + edit.end };
  // What was noted on the way into the sentence is no mistake of its own.
  const earlier = cursor.slips.filter(({ end }) => end <= span.start);
  cursor.slips.splice(0, Infinity, ...earlier);
  return {
    ...span,
    code: 'type-mismatch',
    message: `In a description, this is \`${edit.text}\`.`,
    correction: edit.text,
  };
}

function readBody(cursor: Cursor): Body {
  const conditions = new ConditionReader(cursor);
  cursor.open('pattern');
  refuseForeignPattern(cursor);
  const pattern = readPattern(cursor, conditions.terms);
  const restriction = readRestriction(cursor, conditions.terms, pattern);
  const hasCondition = cursor.peekText() === ':' ? cursor.take() : cursor.accept('|');
  const condition = hasCondition && conditions.condition();
  if (!cursor.isAtEnd) cursor.fail(condition ? whatMayFollow(condition) : '`|` and a condition');
  return { pattern, restriction, condition };
}

function whatMayFollow(condition: Phrase): string {
  let last = condition;
  while (last.kind === 'and' || last.kind === 'or' || last.kind === 'implies') last = last.operands.at(-1)!;
  if (sortOf(last) === 'condition') return '`and`, `or` or `}`';
  if (sortOf(last) === 'number') return 'a comparison such as `>= 2` or `is even`';
  return '`starts with`, `ends with`, `contains`, `in` or `==`';
}

/** After the first part, `in` and `where` are keywords. */
function endsPattern(cursor: Cursor, ahead: number): boolean {
  return (
    !cursor.peek(ahead) || cursor.peekText(ahead) === ':' || cursor.sees('in', ahead) + cursor.sees('|', ahead) > 0
  );
}

function refuseForeignPattern(cursor: Cursor): void {
  const { start, end } = cursor.extent;
  const union = unionOfListed(cursor.textOf({ start: start + 1, end: end - 1 }));
  if (union) throw foreign(cursor.extent, `Braces hold a description. This set is written \`${union}\`.`, union);
  let length = cursor.pastGroup(0);
  while (!endsPattern(cursor, length)) length = cursor.pastGroup(length);
  if (length === 0) return;
  const span = { start: cursor.peek()!.start, end: cursor.peek(length - 1)!.end };
  const quoted = quotedPattern(cursor.textOf(span));
  if (quoted) throw foreign(span, `This pattern is written \`${quoted}\`.`, quoted);
}

function foreign({ start, end }: Span, message: string, correction: string): Unreadable {
  return new Unreadable({ start, end, code: 'type-mismatch', message, correction });
}

function readPattern(cursor: Cursor, terms: TermReader): Phrase[] {
  const parts: Phrase[] = [];
  const beginsPart = (): boolean =>
    /^(?:QUOTED|\(|\[)$/.test(cursor.peek()?.type ?? '') || cursor.peek()?.isWord === true;
  if (!beginsPart()) cursor.fail('a pattern, such as `w` or `"a"^n`,');
  do {
    if (parts.length === MAX_NESTING) cursor.refuse(`A pattern may have up to ${MAX_NESTING} parts.`);
    parts.push(readPart(cursor, terms));
  } while (beginsPart() && !endsPattern(cursor, 0));
  terms.introduces = undefined;
  return parts;
}

function readPart(cursor: Cursor, terms: TermReader): Phrase {
  terms.introduces = 'word';
  const base = terms.primary();
  if (cursor.peekText() !== '^') return base;
  cursor.take();
  const reversal = terms.reversalOf(base);
  if (reversal) return reversal;
  terms.introduces = 'number';
  if (/^[{|*+-]?$/.test(cursor.peekText())) cursor.fail('an exponent such as `n` or `(n + 1)`');
  const first = cursor.peek()!;
  const exponent = terms.primary();
  if (!/^[+*^]$/.test(cursor.peekText())) return terms.joined(base, '^', exponent);
  while (/^[+*^]$/.test(cursor.peekText())) {
    cursor.take();
    terms.primary();
  }
  const whole = cursor.since(first);
  return cursor.slip(whole, 'An exponent with an operator needs brackets.', `(${cursor.textOf(whole)})`);
}

function readRestriction(cursor: Cursor, terms: TermReader, pattern: readonly Phrase[]): Phrase | undefined {
  const [operand] = pattern;
  const isLone = pattern.length === 1 && operand.kind === 'name';
  const everything = cursor.lengthOf('∈ Σ *') || cursor.lengthOf('∈ Σ ^ *');
  if (everything) {
    const span = { start: pattern.at(-1)!.end, end: cursor.takeMany(everything).end };
    return cursor.slip(span, 'A word variable ranges over all the words of the alphabet already.', '');
  }
  const keyword = cursor.accept('in', isLone);
  if (!keyword) return undefined;
  const target = readTarget(cursor, terms, true);
  if (isLone) return { kind: 'match', ...cursor.since(operand), operand, relation: 'in', target };
  return cursor.slip(keyword, 'Only a lone variable is restricted here. Write `x in A` in the condition.');
}
