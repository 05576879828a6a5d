import { stickiesOf, type Layout } from '../diagram/layout';
import { excerpt, type Warn } from './format';

/** A picture has room for only so much of a name or a label, and then is not the whole automaton. */
export function warnOfCutText(layout: Layout, warn: Warn): void {
  const { states, edges } = layout;
  const texts = [
    ...states.map(({ name, lines }) => ({ text: name, lines })),
    ...edges.map(({ label, lines }) => ({ text: label, lines })),
  ];
  const cut = texts.find(({ text, lines }) => lines.join('') !== text || /, …\}?$/.test(text));
  if (cut) warn(`The picture cuts ${excerpt(cut.text)} short with "…". DOT has every name and label whole.`);
  const cutRemark = stickiesOf(layout).find(({ text, lines }) => ink(lines.join('')) !== ink(text));
  if (cutRemark) warn(`The picture cuts ${excerpt(cutRemark.text)} short with "…".`);
}

function ink(text: string): string {
  return text.replace(/\s/g, '');
}
