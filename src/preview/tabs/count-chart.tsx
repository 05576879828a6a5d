import type { JSX } from 'preact';
import { formatCount } from '../../core/limits';

/** Four characters or so. The exact count is the tooltip. */
function brief(count: string): string {
  if (count.length <= 4) return count;
  if (count.length <= 12) return new Intl.NumberFormat('en', { notation: 'compact' }).format(BigInt(count));
  return `${count[0]}e${count.length - 1}`;
}

/** A count may be past the largest number. */
function logOf(count: string): number {
  const value = Number(count);
  return Number.isFinite(value) ? Math.log1p(value) : count.length * Math.LN10;
}

/** Bars on a logarithmic scale, since counts mostly grow exponentially. */
export function CountChart({ counts, firstLength }: { counts: readonly string[]; firstLength: number }): JSX.Element {
  const heights = counts.map(logOf);
  const tallest = Math.max(...heights, 1);
  return (
    <div>
      <ol class="chart" aria-label="Number of words of each length">
        {counts.map((count, index) => (
          <li key={index} title={`Length ${firstLength + index}: ${formatCount(BigInt(count))}`}>
            <span class="value">{brief(count)}</span>
            <span class="bar" style={{ height: `${(36 * heights[index]) / tallest}px` }} />
            <span class="length">{firstLength + index}</span>
          </li>
        ))}
      </ol>
      <p class="scale dim small">The bars are on a logarithmic scale, not a linear one.</p>
    </div>
  );
}
