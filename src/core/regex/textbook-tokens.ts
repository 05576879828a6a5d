import { TEXTBOOK_OPERATORS, type TextbookOperator } from '../symbols/notation';
import { withoutLatexStyling } from './latex-styling';
import type { PatternSpan } from './parsed-regex';

export type TextbookToken = PatternSpan &
  (
    | { readonly kind: TextbookOperator | 'complement' | 'reverse' }
    | { readonly kind: 'repeat'; readonly min: number; readonly max: number }
    | { readonly kind: 'symbol'; readonly symbol: string }
    | { readonly kind: 'error'; readonly message: string }
  );

const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const STAR = /^(?:[*∗]|\\ast|\\star)$/;
const PIECE =
  /\\[a-zA-Z]+|\\.|"(?:\\.|[^"\\])*"|\^\s*(?:\{[^{}]*\}|\\(?:ast|star)(?![a-zA-Z])|\S)?|[⁰¹²³⁴-⁹]+|[\p{L}\p{N}]\p{M}*|\S/gsu;

export function* textbookTokens(source: string): Generator<TextbookToken> {
  for (const { 0: text, index: start } of withoutLatexStyling(source).matchAll(PIECE)) {
    const span = { start, end: start + text.length };
    const token = specialToken(text, span);
    if (token) {
      yield token;
      continue;
    }
    const symbols = text[0] === '\\' ? text.slice(1) : text.normalize();
    for (const symbol of symbols) yield { ...span, kind: 'symbol', symbol };
  }
}

/** Undefined for a piece that is plain or escaped symbols. */
function specialToken(text: string, span: PatternSpan): TextbookToken | undefined {
  const operator = TEXTBOOK_OPERATORS.get(text);
  if (operator) return { ...span, kind: operator };
  if (text[0] === '^') return exponent(text.replace(/[\^{}\s]/g, ''), span);
  if (text === '⁺') return exponent('+', span);
  if (STAR.test(text)) return exponent(text, span);
  if (SUPERSCRIPT_DIGITS.includes(text[0])) {
    const digits = Array.from(text, (digit) => SUPERSCRIPT_DIGITS.indexOf(digit));
    return exponent(digits.join(''), span);
  }
  if (text[0] === '"') return quotedSymbol(text, span);
  if (/^\\[a-zA-Z]*$/.test(text)) return { ...span, kind: 'error', message: unknownCommand(text) };
  return undefined;
}

function exponent(text: string, span: PatternSpan): TextbookToken {
  if (STAR.test(text)) return { ...span, kind: 'repeat', min: 0, max: Infinity };
  if (text === '+') return { ...span, kind: 'repeat', min: 1, max: Infinity };
  if (/^\d+$/.test(text)) return { ...span, kind: 'repeat', min: Number(text), max: Number(text) };
  if (text === 'c' || text === 'C') return { ...span, kind: 'complement' };
  if (text === 'R') return { ...span, kind: 'reverse' };
  return {
    ...span,
    kind: 'error',
    message:
      'After `^` comes `*`, `+`, a number, `c` for the complement or `R` for the reversal. Write `\\^` for the symbol.',
  };
}

function quotedSymbol(text: string, span: PatternSpan): TextbookToken {
  if (text === '""') return { ...span, kind: 'epsilon' };
  try {
    return { ...span, kind: 'symbol', symbol: JSON.parse(text) as string };
  } catch {
    return {
      ...span,
      kind: 'error',
      message:
        text === '"'
          ? 'This quote is never closed. Write `\\"` for the symbol.'
          : 'This quoted symbol has an escape that JSON does not know.',
    };
  }
}

function unknownCommand(text: string): string {
  const known = [...TEXTBOOK_OPERATORS.keys()].find((spelling) => spelling.length > 1 && text.startsWith(spelling));
  const advice = known
    ? `Put a space after \`${known}\`.`
    : 'There are `\\Sigma`, `\\epsilon`, `\\emptyset`, `\\cup`, `\\cap` and `\\cdot`.';
  return `\`${text}\` is not a command here. ${advice}`;
}
