// What a textbook regex reads as ordinary symbols, and its author may have meant as signs.

import { signResembledBy } from '../symbols/notation';
import type { PatternDoubt, PatternSpan } from './parsed-regex';
import { bracketDoubts } from './textbook-brackets';
import { isSpacing, spacingDoubt } from './textbook-spacing';
import type { TextbookToken } from './textbook-tokens';

const PROGRAMMERS_OPERATORS = /^[?.[{]$/;
/** Operators as they are typed on a plain keyboard. What is quoted or escaped is matched first, to pass over it. */
const TYPED_OPERATOR =
  /"(?:\\.|[^"\\])*"|\\[a-zA-Z]+|\\.|(?<!\p{L})(?:eps|epsilon|lambda)(?!\p{L})|(?<=\s)[U-](?=\s+[^\s+)])(?<!\+\s+.)/gu;
const MEANT_OPERATORS: Record<string, string[] | undefined> = {
  eps: ['ε'],
  epsilon: ['ε'],
  lambda: ['ε'],
  U: ['∪'],
  '-': [],
};

export function textbookDoubts(source: string, tokens: readonly TextbookToken[]): PatternDoubt[] {
  const inBrackets = bracketDoubts(source, tokens);
  const paired = new Set(inBrackets.map(({ start }) => start));
  const inTokens = tokens.flatMap((token) => {
    if (token.kind === 'repeat') return doubtPower(source, token);
    if (token.kind !== 'symbol' || paired.has(token.start)) return [];
    return isSpacing(source, token) ? [spacingDoubt(source, token)] : doubtSymbol(source, token);
  });
  return [...inBrackets, ...inTokens, ...doubtLoneE(source, tokens), ...doubtTypedOperators(source)];
}

function asSymbol({ start, end }: PatternSpan, message: string, rewrites: string[]): PatternDoubt[] {
  return [{ kind: 'operator-as-symbol', start, end, message, rewrites }];
}

function doubtSymbol(source: string, span: PatternSpan): PatternDoubt[] {
  const symbol = source.slice(span.start, span.end);
  const sign = signResembledBy(symbol);
  if (sign) {
    return asSymbol(span, `\`${symbol}\` is an ordinary symbol. It only looks like \`${sign}\`.`, [
      sign,
      `"${symbol}"`,
    ]);
  }
  if (!PROGRAMMERS_OPERATORS.test(symbol)) return [];
  const finding = `Between dollar signs, \`${symbol}\` is an ordinary symbol.`;
  if (symbol === '.') return asSymbol(span, `${finding} Concatenation is \`·\`, or no sign at all.`, ['·', '\\.']);
  return asSymbol(span, `${finding} It is an operator only between slashes.`, [`\\${symbol}`]);
}

/** Some books write ε as `e`. It is then a whole alternative, and its neighbours in the alphabet are absent. */
function doubtLoneE(source: string, tokens: readonly TextbookToken[]): PatternDoubt[] {
  const isLetter = (token: TextbookToken, letters: string): boolean =>
    token.kind === 'symbol' && token.end - token.start === 1 && letters.includes(source[token.start]);
  if (tokens.some((token) => isLetter(token, 'df'))) return [];
  return tokens.flatMap((token, index) => {
    const before = index === 0 ? 'open' : tokens[index - 1].kind;
    const after = tokens.at(index + 1)?.kind ?? 'close';
    const isAlternative = (before === 'union' || before === 'open') && (after === 'union' || after === 'close');
    if (!isLetter(token, 'e') || !isAlternative) return [];
    return asSymbol(token, '`e` is an ordinary symbol. The empty word is `ε`.', ['ε', '"e"']);
  });
}

function doubtTypedOperators(source: string): PatternDoubt[] {
  return [...source.matchAll(TYPED_OPERATOR)].flatMap(({ 0: text, index: start }) => {
    const meant = MEANT_OPERATORS[text];
    if (!meant) return [];
    const advice =
      meant.length > 0 ? `The notation has \`${meant[0]}\`.` : 'For a difference, write `$…$ - $…$` in a `let`.';
    const message = `Between dollar signs, \`${text}\` is ordinary text. ${advice}`;
    const asSymbols = Array.from(text, (symbol) => `"${symbol}"`).join('');
    return asSymbol({ start, end: start + text.length }, message, [...meant, asSymbols]);
  });
}

function doubtPower(source: string, { start }: PatternSpan): PatternDoubt[] {
  const [text, power, rest] = /^\^(\d)(\d+)/.exec(source.slice(start, start + 20)) ?? [];
  if (!text) return [];
  const message = `As in LaTeX, \`${text}\` is the power ${power} followed by \`${rest}\`. A power of several digits needs braces.`;
  const rewrites = [`^{${power}${rest}}`, `^{${power}}${rest}`];
  return [{ kind: 'power-digits', start, end: start + text.length, message, rewrites }];
}
