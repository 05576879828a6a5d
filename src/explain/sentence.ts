import { formatCount } from '../core/limits';

/** Prose, with the user's own text kept apart so that no renderer takes it for markup. */
export type Sentence = readonly (string | { readonly code: string })[];

/** An interpolated string is the user's text; a number or another sentence is prose. */
export function say(prose: TemplateStringsArray, ...values: (string | number | Sentence)[]): Sentence {
  return prose
    .flatMap((text, index): Sentence => {
      const value = values[index] ?? [];
      return [
        text,
        ...(typeof value === 'string' ? [{ code: value }] : typeof value === 'number' ? [formatCount(value)] : value),
      ];
    })
    .filter((part) => part !== '');
}

const MOST_LISTED = 6;

/** `a, b and c`, cut short when long. */
export function sayList(items: readonly (string | Sentence)[], separator = ', '): Sentence {
  const shown =
    items.length > MOST_LISTED + 1 ? [...items.slice(0, MOST_LISTED), say`${items.length - MOST_LISTED} more`] : items;
  return shown.flatMap((item, index) => [
    ...(index === 0 ? [] : [index === shown.length - 1 ? `${separator === ', ' ? ' ' : separator}and ` : separator]),
    ...say`${item}`,
  ]);
}

export function plainText(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === 'string' ? part : part.code)).join('');
}
