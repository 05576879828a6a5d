// Takes states out of the lines that name them.

import { spanOf } from '../../syntax/spans';
import type { Edit, Member, Name, Span } from '../../syntax/tree';
import { removeItems } from '../lists';
import { removeStatements } from '../remove';
import type { Draft } from './draft';

/** A line that is left without a state to list, or without one of its ends, goes whole. */
export function removeMentions({ source }: Draft, lines: readonly Member[], isDoomed: (name: Name) => boolean): Edit[] {
  const emptied: Member[] = [];
  const edits: Edit[] = [];
  for (const statement of lines) {
    const { ends, items } = partsOf(statement);
    const isDoomedItem = ({ state }: Item): boolean => isDoomed(state);
    if (ends.some(isDoomed) || items.every(isDoomedItem)) emptied.push(statement);
    else edits.push(...removeItems(source, { statement, items }, isDoomedItem));
  }
  return [...edits, ...removeStatements(source, emptied)];
}

interface Item extends Span {
  readonly state: Name;
}

/** The states that a line cannot do without, and those that it lists. */
function partsOf(line: Member): { ends: readonly Name[]; items: readonly Item[] } {
  const asItem = (state: Name): Item => ({ ...spanOf(state), state });
  switch (line.kind) {
    case 'transition':
      return { ends: [line.source], items: line.targets.map(asItem) };
    case 'bend':
      return { ends: [line.source], items: [asItem(line.target)] };
    case 'layout':
      return { ends: [], items: line.entries };
    case 'states':
    case 'start':
    case 'accept':
    case 'trap':
      return { ends: [], items: line.states.map(asItem) };
  }
}
