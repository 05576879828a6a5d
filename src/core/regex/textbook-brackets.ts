// Brackets that a textbook regex reads as symbols, and that its author may have meant as a set, a group or a count.

import type { PatternDoubt, PatternSpan } from './parsed-regex';
import { isSpacing } from './textbook-spacing';
import type { TextbookToken } from './textbook-tokens';

/** By their spelling in NFKC, which makes the full-width ones plain. */
const CLOSERS: Record<string, string | undefined> = { '{': '}', '\\{': '\\}', '[': ']', '(': ')' };
/** A partner is looked for only so far, since each bracket looks by itself. */
const MOST_TOKENS_INSIDE = 500;

/** Each spans a pair of brackets. */
export function bracketDoubts(source: string, tokens: readonly TextbookToken[]): PatternDoubt[] {
  const spellings = tokens.map(({ start, end }) => source.slice(start, end).normalize('NFKC'));
  return tokens.flatMap((opener, first) => {
    const pair = CLOSERS[spellings[first]] && pairAt(spellings, first);
    if (!pair || (opener.kind === 'open' && pair.commas.length === 0)) return [];
    const closer = tokens[pair.last];
    const cuts = [first, ...pair.commas, pair.last];
    const members = cuts.slice(1).map((cut, index) => textOf(source, tokens.slice(cuts[index] + 1, cut)));
    const span = { start: opener.start, end: closer.end };
    const followsOperand = first > 0 && ['symbol', 'close', 'any'].includes(tokens[first - 1].kind);
    const { message, meant } = readingOf(spellings[first], members, followsOperand);
    const marks = cuts.map((index) => tokens[index]).filter(({ kind }) => kind === 'symbol');
    return [{ kind: 'operator-as-symbol', ...span, message, rewrites: [...meant, withQuotes(source, span, marks)] }];
  });
}

/** Where the partner of a bracket is, and the commas that belong to this pair. */
function pairAt(spellings: readonly string[], first: number): { last: number; commas: number[] } | undefined {
  const awaited = [CLOSERS[spellings[first]]];
  const commas: number[] = [];
  for (let index = first + 1; index < Math.min(spellings.length, first + MOST_TOKENS_INSIDE); index++) {
    const spelling = spellings[index];
    if (CLOSERS[spelling]) awaited.push(CLOSERS[spelling]);
    else if (spelling === awaited.at(-1)) awaited.pop();
    else if (spelling === ',' && awaited.length === 1) commas.push(index);
    if (awaited.length === 0) return { last: index, commas };
  }
  return undefined;
}

/** Without LaTeX's spacing and styling, which lie between the tokens or are tokens of their own. */
function textOf(source: string, tokens: readonly TextbookToken[]): string {
  const solid = tokens.filter((token, index) => !isSpacing(source, token) && token.start !== tokens[index - 1]?.start);
  const gapBefore = (index: number): string => (index > 0 && solid[index - 1].end < solid[index].start ? ' ' : '');
  return solid.map(({ start, end }, index) => gapBefore(index) + source.slice(start, end)).join('');
}

/** `meant` is empty where the intention cannot be told. */
function readingOf(opener: string, members: string[], followsOperand: boolean): { message: string; meant: string[] } {
  const inside = members.join(',');
  const isCount = opener === '{' && followsOperand && /^\d+(?:,\d*)?$/.test(inside) && inside !== '0,1';
  if (isCount) {
    const message = 'Between dollar signs, braces are ordinary symbols. A power is written `a^{2}`.';
    return { message, meant: members.length === 1 ? [`^{${inside}}`] : [] };
  }
  const hasRange = /^\^|.-.|\.\.|…/.test(inside);
  const isClear = !hasRange && members.every((member) => member !== '');
  if (opener === '\\{' || members.length > 1) {
    const signs = members.length > 1 ? 'these brackets and commas are' : 'these braces are';
    const finding = opener === '(' ? 'a comma is an ordinary symbol' : `${signs} ordinary symbols`;
    const message = `Between dollar signs, ${finding}. A choice is written \`(a + b)\`.`;
    if (inside === '') return { message, meant: ['∅'] };
    return { message, meant: isClear ? [`(${members.join(' + ')})`] : [] };
  }
  const advice = 'Only round brackets group, and classes and counts belong between slashes.';
  const message = `Between dollar signs, \`${opener}\` is an ordinary symbol. ${advice}`;
  return { message, meant: isClear ? [`(${inside})`] : [] };
}

function withQuotes(source: string, { start, end }: PatternSpan, marks: readonly PatternSpan[]): string {
  const quoted = marks.map((mark, index) => {
    const before = source.slice(marks[index - 1]?.end ?? start, mark.start);
    return `${before}"${source[mark.end - 1]}"`;
  });
  return quoted.join('') + source.slice(marks.at(-1)!.end, end);
}
