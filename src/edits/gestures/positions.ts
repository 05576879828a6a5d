// The gestures that place states, and the `layout` lines that they write.

import { roundedUnits, type Position } from '../../core/placement';
import { lineStart } from '../../syntax/spans';
import type { Edit, LayoutLine, SourceFile } from '../../syntax/tree';
import { isPlacement, statesIn } from '../../syntax/walk';
import { memberIndentation } from '../insert';
import { appendItems, replacePart } from '../lists';
import { removeStatements } from '../remove';
import { indentationAt } from '../text-edits';
import type { Draft } from './draft';
import type { StateAt } from './gesture';
import { insertLines, statedOrder } from './new-lines';
import { giveRole } from './roles';

const WIDEST_LAYOUT_LINE = 100;

export function moveStates(draft: Draft, moved: readonly StateAt[], shown: readonly StateAt[]): void {
  draft.requireStates(moved.map(({ name }) => name));
  placeStates(draft, [...unplacedAmong(draft, shown), ...moved]);
}

/** Removes every position and bend. If only those declared some state, a `states` line takes their place. */
export function tidy(draft: Draft): void {
  const states = [...new Set([...statedOrder(draft), ...draft.states])];
  const others = draft.node.members.filter((member) => !isPlacement(member));
  const staying = new Set(others.flatMap(statesIn).map(({ text }) => text));
  if (staying.size < states.length) giveRole(draft, 'states', states);
  draft.apply(removeStatements(draft.source, draft.node.members.filter(isPlacement)));
}

export function unplacedAmong(draft: Draft, shown: readonly StateAt[]): StateAt[] {
  const { states } = draft;
  const placed = placedStates(draft);
  return shown.filter(({ name }) => states.has(name) && !placed.has(name));
}

/** Of two positions for one state, the later counts. */
export function placeStates(draft: Draft, states: readonly StateAt[]): void {
  const wanted = new Map(states.map(({ name, x, y }) => [name, { name, x: roundedUnits(x), y: roundedUnits(y) }]));
  draft.apply(draft.lines('layout').flatMap((line) => updateEntries(draft.source, line, wanted)));

  const placed = placedStates(draft);
  const unplaced = [...wanted.values()].filter(({ name }) => !placed.has(name));
  const entries = unplaced.map((state) => `${draft.spell(state.name)} ${spellPosition(state)}`);
  if (entries.length > 0) draft.apply(appendEntries(draft, entries));
}

function placedStates(draft: Draft): Set<string> {
  const names = draft.lines('layout').flatMap(statesIn);
  return new Set(names.map(({ text }) => text));
}

function updateEntries(source: SourceFile, line: LayoutLine, wanted: ReadonlyMap<string, Position>): Edit[] {
  return line.entries.flatMap(({ state, x, y, coordinates }) => {
    const position = wanted.get(state.text);
    const stays = !position || (position.x === x && position.y === y);
    return stays ? [] : replacePart(source, line, coordinates, spellPosition(position));
  });
}

/** Fills the last `layout` line, and then further ones. */
function appendEntries(draft: Draft, entries: readonly string[]): Edit[] {
  const { source, node } = draft;
  const last = draft.lines('layout').at(-1);
  const onLast: string[] = [];
  const further: string[][] = [];
  let width = last ? widthOf(source, last) : Infinity;
  for (const entry of entries) {
    width += `, ${entry}`.length;
    if (width > WIDEST_LAYOUT_LINE) {
      further.push([]);
      width = `${memberIndentation(source, node)}layout ${entry}`.length;
    }
    (further.at(-1) ?? onLast).push(entry);
  }
  const edits = last ? [appendItems(last.entries, onLast)] : [];
  const lines = further.map((row) => `layout ${row.join(', ')}`);
  return lines.length > 0 ? [...edits, insertLines(draft, 'layout', lines)] : edits;
}

/** That of its last line. Other statements on that line do not count, or each entry would start a new one. */
function widthOf({ text }: SourceFile, line: LayoutLine): number {
  const start = lineStart(text, line.end);
  return start > line.start ? line.end - start : indentationAt(text, line.start).length + line.end - line.start;
}

function spellPosition({ x, y }: Position): string {
  return `(${x}, ${y})`;
}
