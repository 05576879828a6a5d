import { quote, spellSymbol } from '../../../core/symbols/spelling';
import { hasSymbol, type SymbolSet } from '../../../core/symbols/symbol-set';
import type { Gesture, Question } from '../gesture';
import type { LooseLabel } from '../labels';

/** `ab` is one symbol, which is seldom meant where all the others are single characters. */
export function aboutJoinedSymbols(
  labels: readonly LooseLabel[],
  known: SymbolSet,
  gestureWith: (list: string) => Gesture,
): (Question & { isLikely: boolean }) | undefined {
  const joined = labels.find(({ text, symbols }) => symbols?.long.includes(text));
  if (!joined || known.long.length > 0) return undefined;
  const inItsPlace = (text: string): Gesture =>
    gestureWith(labels.map((label) => (label === joined ? text : label.text)).join(', '));
  const parts = Array.from(joined.text);
  const list = [...new Set(parts)].map(spellSymbol).join(', ');
  const apart = { title: `Single symbols: ${list}`, gesture: inItsPlace(list) };
  const whole = { title: `One symbol: ${quote(joined.text)}`, gesture: inItsPlace(quote(joined.text)) };
  const isLikely = parts.length === 2 || parts.every((part) => hasSymbol(known, part));
  return {
    message: `Is \`${joined.text}\` one symbol? A move reads one symbol, so a sequence needs states in between.`,
    choices: isLikely ? [apart, whole] : [whole, apart],
    isLikely,
  };
}
