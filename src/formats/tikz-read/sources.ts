// The pictures of a LaTeX document, before they are read.

import type { SpelledOutLength } from '../cost';
import { isRoundOption } from './circles';
import { isStateOption, Styles } from './styles';

export interface Source {
  readonly body: string;
  /** As the picture begins. What an earlier picture defined ended with it. */
  readonly styles: Styles;
}

/** It may hold brackets of its own, as in `>={Stealth[round]}`. */
const OPTION_LIST = /\[((?:[^[\]]|\[[^[\]]*\])*)\]/g;

/** Each with the text since the picture before. A fragment without the environment is one picture. */
export function bodiesIn(document: string): { lead: string; body: string }[] {
  const [first, ...rests] = document.split(/\\begin\s*\{tikzpicture\}/);
  if (rests.length === 0) return [{ lead: '', body: first }];
  const parts = rests.map((rest) => rest.split(/\\end\s*\{tikzpicture\}/));
  const leads = [first, ...parts.map((part) => part.slice(1).join(''))];
  return parts.map(([body], index) => ({ lead: leads[index], body }));
}

export function sourcesIn(document: string, length: SpelledOutLength): Source[] {
  let styles = new Styles(length);
  return bodiesIn(document).map(({ lead, body }) => {
    styles = styles.after(lead);
    return { body, styles };
  });
}

export function hasStates(source: Source): boolean {
  return optionsUsedIn(source).some(isStateOption);
}

export function hasRoundNodes(source: Source): boolean {
  return optionsUsedIn(source).some(isRoundOption);
}

/** Without regard to scopes, so it may have more than the picture's nodes get. */
function optionsUsedIn({ body, styles }: Source): string[] {
  const lists = [...new Set(Array.from(body.matchAll(OPTION_LIST), ([, list]) => list))];
  const defining = lists.filter((list) => list.includes('/.'));
  const inside = styles.with(['every picture', ...defining].join()).after(body);
  return ['', ...lists].flatMap((list) => inside.optionsIn(`${list}, every node`));
}
