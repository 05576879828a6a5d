import { RegExpParser, RegExpSyntaxError, type AST } from '@eslint-community/regexpp';
import { MAX_NESTING } from '../limits';
import { tooDeep, type PatternProblem } from './parsed-regex';

export interface JsSyntax {
  readonly pattern: AST.Pattern;
  /** From an offset in the tree to one in the user's text. */
  readonly locate: (offset: number) => number;
}

/** What reads differently without the `u` flag, so that falling back to that would change its meaning silently. */
const NEEDS_UNICODE_MODE = /(?<!\\)(?:\\\\)*\\(?:[pP]\{|u\{|u[dD][89abAB])|[\u{10000}-\u{10ffff}]/u;

/** Parses with the `u` flag, then with needless escapes such as `\-` respelled, then without the flag. */
export function parseJsSyntax(source: string): JsSyntax | PatternProblem {
  const tooDeepAt = findExcessNesting(source);
  if (tooDeepAt !== undefined) return tooDeep(tooDeepAt);
  const strict = attempt(source, 'u');
  if ('pattern' in strict) return strict;
  if (!NEEDS_UNICODE_MODE.test(source)) return attempt(source, undefined);
  const { text, origins } = respellEscapes(source);
  return attempt(text, 'u', (offset) => origins[offset] ?? source.length);
}

/** Parses just as JavaScript does under this flag, or under neither. */
export function parseNativeSyntax(source: string, flag: 'u' | 'v' | undefined): JsSyntax | PatternProblem {
  const tooDeepAt = findExcessNesting(source) ?? (flag === 'v' ? findExcessClasses(source) : undefined);
  return tooDeepAt === undefined ? attempt(source, flag) : tooDeep(tooDeepAt);
}

function attempt(
  text: string,
  flag: 'u' | 'v' | undefined,
  locate = (offset: number): number => offset,
): JsSyntax | PatternProblem {
  try {
    const flags = { unicode: flag === 'u', unicodeSets: flag === 'v' };
    return { pattern: new RegExpParser().parsePattern(text, 0, text.length, flags), locate };
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const cause = error.message.slice(error.message.lastIndexOf(': ') + 2);
    const culprit = cause === 'Unterminated group' ? openGroups(text).at(-1) : undefined;
    const pointsPastCulprit = !/^(Nothing to repeat|Unmatched|Lone)/.test(cause);
    const start = culprit ?? Math.max(0, Math.min(error.index - (pointsPastCulprit ? 1 : 0), text.length - 1));
    return {
      kind: 'syntax',
      start: locate(start),
      end: locate(start + 1),
      message: PLAIN_WORDS[cause] ?? `This regex is not valid: ${cause.toLowerCase()}.`,
    };
  }
}

const PLAIN_WORDS: Record<string, string | undefined> = {
  'Unterminated group': 'This `(` is never closed.',
  "Unmatched ')'": 'This `)` closes nothing. Write `\\)` for the symbol.',
  'Nothing to repeat': 'There is nothing before this to repeat. Put `\\` in front of it for the symbol.',
  'Unterminated character class': 'A `[` is never closed.',
  'Range out of order in character class': 'This range runs backwards.',
  'numbers out of order in {} quantifier': 'In `{m,n}`, m must not be larger than n.',
  'Invalid property name': 'Unicode has no such property. Examples are `\\p{L}` and `\\p{Script=Greek}`.',
  'Invalid group': 'JavaScript has no such group. It has `(…)`, `(?:…)` and `(?<name>…)`.',
};

function* brackets(source: string): Generator<RegExpExecArray> {
  for (const match of source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]?|[()]/gs)) {
    if (match[0] === '(' || match[0] === ')') yield match;
  }
}

/** The parser recurses, so depth is checked before it runs. */
function findExcessNesting(source: string): number | undefined {
  let depth = 0;
  for (const bracket of brackets(source)) {
    depth += bracket[0] === '(' ? 1 : -1;
    if (depth > MAX_NESTING) return bracket.index;
  }
  return undefined;
}

/** Under `v`, classes nest too. */
function findExcessClasses(source: string): number | undefined {
  let depth = 0;
  for (const { 0: sign, index } of source.matchAll(/\\.|[[\]]/gs)) {
    if (sign.length === 1) depth += sign === '[' ? 1 : -1;
    if (depth > MAX_NESTING) return index;
  }
  return undefined;
}

function openGroups(source: string): number[] {
  const open: number[] = [];
  for (const bracket of brackets(source)) {
    if (bracket[0] === '(') open.push(bracket.index);
    else open.pop();
  }
  return open;
}

function respellEscapes(source: string): { text: string; origins: number[] } {
  let text = '';
  const origins: number[] = [];
  for (const { 0: piece, index } of source.matchAll(/\\?./gsu)) {
    const respelled = /^\\[^a-zA-Z0-9]/u.test(piece) ? `\\u{${piece.codePointAt(1)!.toString(16)}}` : piece;
    text += respelled;
    for (let unit = 0; unit < respelled.length; unit++) origins.push(index + Math.min(unit, piece.length - 1));
  }
  return { text, origins };
}
