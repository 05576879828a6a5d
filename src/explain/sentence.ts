import { formatCount } from '../core/limits';

/** Prose, with the user's own text kept apart so that no renderer takes it for markup. */
export type Sentence = readonly (string | { readonly code: string })[];

/** An interpolated string is the user's text; a number or another sentence is prose. */
export function say(prose: TemplateStringsArray, ...values: (string | number | Sentence)[]): Sentence {
  return prose.flatMap((text, index) => [text, ...asSentence(values[index] ?? [])]).filter((part) => part !== '');
}

function asSentence(value: string | number | Sentence): Sentence {
  if (typeof value === 'string') return [{ code: value }];
  return typeof value === 'number' ? [formatCount(value)] : value;
}

const MOST_LISTED = 6;

/** `a, b and c`, cut short when long. */
export function sayList(items: readonly (string | Sentence)[], separator = ', '): Sentence {
  const shown =
    items.length > MOST_LISTED + 1 ? [...items.slice(0, MOST_LISTED), say`${items.length - MOST_LISTED} more`] : items;
  const lastSeparator = separator === ', ' ? ' and ' : `${separator}and `;
  return shown.flatMap((item, index) => {
    if (index === 0) return say`${item}`;
    return [index === shown.length - 1 ? lastSeparator : separator, ...say`${item}`];
  });
}

export function plainText(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === 'string' ? part : part.code)).join('');
}

export function subscript(number: number): string {
  return Array.from(String(number), (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]).join('');
}
