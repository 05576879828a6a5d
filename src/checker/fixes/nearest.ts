import { distance } from 'fastest-levenshtein';
import { minBy } from '../../core/collections';
import type { Span } from '../../syntax/tree';
import type { Fix } from '../diagnostic';

/** The likeliest intended name. A longer name may be further off. */
export function nearestName(written: string, candidates: Iterable<string>): string | undefined {
  const fold = (name: string): string => name.normalize('NFKC').toLowerCase();
  const sorted = (name: string): string => Array.from(name).sort().join('');
  const tolerance = Math.max(1, Math.floor(written.length / 3));
  const gap = (candidate: string): number => {
    if (Math.abs(candidate.length - written.length) > tolerance) return Infinity;
    const edits = distance(fold(written), fold(candidate));
    // Two swapped letters are one slip.
    return edits === 2 && sorted(written) === sorted(candidate) ? 1 : edits;
  };
  const nearest = minBy([...candidates], gap);
  return nearest !== undefined && gap(nearest) <= tolerance ? nearest : undefined;
}

export function changeTo({ start, end }: Span, text: string): Fix {
  return { title: `Change to ${text}`, edits: [{ start, end, text }] };
}

export function changeToNearest(
  span: Span,
  written: string,
  candidates: Iterable<string>,
  spell: (name: string) => string,
): Fix[] {
  const nearest = nearestName(written, candidates);
  return nearest === undefined ? [] : [changeTo(span, spell(nearest))];
}
