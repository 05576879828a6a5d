// Takes states out of the lines that name them.

import { captionAbove } from '../syntax/remarks';
import { spanOf } from '../syntax/spans';
import type { Edit, Member, Name, SourceFile, Span } from '../syntax/tree';
import { removeItems } from './lists';
import { removeStatements, removeTokens } from './remove';

type IsDoomed = (name: Name) => boolean;

export function removeMentions(source: SourceFile, lines: readonly Member[], isDoomed: IsDoomed): Edit[] {
  const isDoomedItem = ({ state }: Item): boolean => isDoomed(state);
  const emptied: Member[] = [];
  const edits: Edit[] = [];
  for (const statement of lines) {
    const { items } = partsOf(statement);
    if (goesWhole(statement, isDoomed)) emptied.push(statement);
    else if (items.some(isDoomedItem)) edits.push(...removeItems(source, { statement, items }, isDoomedItem));
  }
  const captions = removeTokens(source, doomedCaptions(source, lines, isDoomed));
  return withoutOverlap([...edits, ...captions, ...removeStatements(source, emptied)]);
}

/** A caption that stayed behind would become that of the next state. */
function doomedCaptions(source: SourceFile, lines: readonly Member[], isDoomed: IsDoomed): Span[] {
  const captions = lines.flatMap((line) => captionAbove(source, line) ?? []);
  return captions.filter(({ state }) => isDoomed(state)).flatMap(({ comments }) => comments);
}

/** An item and the statement after it may both take the space between them along. */
function withoutOverlap(edits: readonly Edit[]): Edit[] {
  const inOrder = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return inOrder.map((edit, index) => ({ ...edit, start: Math.max(edit.start, inOrder[index - 1]?.end ?? 0) }));
}

/** Whether a line is left without a state to list, or without one of its ends. */
export function goesWhole(line: Member, isDoomed: IsDoomed): boolean {
  const { ends, items } = partsOf(line);
  return ends.some(isDoomed) || items.every(({ state }) => isDoomed(state));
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
