import { distance } from 'fastest-levenshtein';
import { minBy } from './collections';

/** The same for names that differ only in case or encoding. */
export function foldName(name: string): string {
  return name.normalize('NFKC').toLowerCase();
}

/** The likeliest intended name. A longer name may be further off. */
export function nearestName(written: string, candidates: Iterable<string>): string | undefined {
  const sorted = (name: string): string => Array.from(name).sort().join('');
  const tolerance = Math.max(1, Math.floor(written.length / 3));
  const gap = (candidate: string): number => {
    if (Math.abs(candidate.length - written.length) > tolerance) return Infinity;
    const edits = distance(foldName(written), foldName(candidate));
    // Two swapped letters are one slip.
    return edits === 2 && sorted(written) === sorted(candidate) ? 1 : edits;
  };
  const nearest = minBy([...candidates], gap);
  return nearest !== undefined && gap(nearest) <= tolerance ? nearest : undefined;
}
