// The symbols that are offered below a label's field, and what a click on one does.

import type { LabelOffer } from '../../protocol/drawing';
import { commit, typing } from './fields';
import type { Field, Outcome } from './tool';

/** Up to this many lacking symbols are also offered all at once. */
const MOST_OFFERED_TOGETHER = 4;

export function chipsFor(field: Field, offers: readonly LabelOffer[]): readonly LabelOffer[] {
  const lacking = offers.filter(({ isLacking }) => isLacking);
  if (field.purpose !== 'addMove' || lacking.length < 2 || lacking.length > MOST_OFFERED_TOGETHER) return offers;
  const together = { text: lacking.map(({ text }) => text).join(', '), isLacking: true };
  return offers.toSpliced(lacking.length, 0, together);
}

export function isChosen({ text }: Field, chip: string): boolean {
  return itemsOf(text).includes(chip);
}

/** A chip takes the place of a lone symbol that is still selected, as typing would. Otherwise it goes on and off. */
export function clickChip(field: Field, chip: string): Outcome {
  const items = itemsOf(field.text);
  const replaces = items.length === 0 || (items.length === 1 && !field.isTouched);
  if (replaces && field.purpose === 'addMove') return commit({ ...field, text: chip });
  const chosen = replaces ? [chip] : toggled(items, itemsOf(chip));
  return typing({ ...field, text: chosen.join(', '), isTouched: true, question: undefined });
}

function toggled(items: readonly string[], clicked: readonly string[]): string[] {
  const areAllOn = clicked.every((item) => items.includes(item));
  return areAllOn ? items.filter((item) => !clicked.includes(item)) : [...new Set([...items, ...clicked])];
}

/** A comma in quotes is a symbol. */
function itemsOf(label: string): string[] {
  const items = label.match(/(?:"(?:\\.|[^"\\])*"|[^,])+/g) ?? [];
  return items.map((item) => item.trim()).filter((item) => item !== '');
}
