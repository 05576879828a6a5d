// LaTeX's short spacing commands, which a textbook regex reads as escaped symbols.

import type { PatternDoubt, PatternSpan } from './parsed-regex';

export function isSpacing(source: string, { start, end }: PatternSpan): boolean {
  return /^\\[,;:!> ]$/.test(source.slice(start, end));
}

export function spacingDoubt(source: string, { start, end }: PatternSpan): PatternDoubt {
  const symbol = source[end - 1];
  // After a command or a power, the next character could read as a part of it.
  const needsSpace = /(?:\\[a-zA-Z]+|\^\d)$/.test(source.slice(Math.max(0, start - 20), start));
  const shown = symbol === ' ' ? 'a space' : `\`${symbol}\``;
  const message = `In LaTeX, \`\\${symbol}\` is spacing. Between dollar signs it is ${shown}, as an ordinary symbol.`;
  return { kind: 'operator-as-symbol', start, end, message, rewrites: [needsSpace ? ' ' : '', `"${symbol}"`] };
}
