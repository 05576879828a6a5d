// Which way a line's arrow tips point.

/** The tips that show a direction. A bar or a dot does not. */
const HEAD = /[<>]|latex|stealth|triangle|angle \d|barb|rightarrow|implies|kite|\bto\b/i;
/** The settings of one tip, as in `Stealth[length=3mm]`. */
const TIP_SETTINGS = /\[[^[\]]*\]/g;

export type Direction = 'forwards' | 'backwards';

/** By the last option that sets tips. A line without any runs as it is written. */
export function directionsIn(options: readonly string[]): Direction[] {
  const [start, end] = options.map(tipsIn).findLast(Boolean) ?? ['', ''];
  const shown = new Set<Direction>();
  if (HEAD.test(end)) shown.add(isReversed(end, '<') ? 'backwards' : 'forwards');
  if (HEAD.test(start)) shown.add(isReversed(start, '>') ? 'forwards' : 'backwards');
  return shown.size > 0 ? [...shown] : ['forwards'];
}

function isReversed(tip: string, inwards: string): boolean {
  return tip.includes(inwards) !== tip.includes('reversed');
}

/** Those at the start and at the end. Undefined for any other option. */
function tipsIn(option: string): string[] | undefined {
  const bare = option
    .replace(/^arrows=/, '')
    .replace(TIP_SETTINGS, (settings) => (/\breversed\b/.test(settings) ? ' reversed' : ''))
    .replace(/[{}]/g, '');
  const tips = /^([^-="]*)-([^-="]*)$/.exec(bare)?.slice(1);
  return tips && (bare === '-' || tips.some((tip) => HEAD.test(tip))) ? tips : undefined;
}
