// Reads an automaton's `layout` and `bend` lines. What has no effect is a warning, since it never changes a language.

import { movesFrom } from '../../core/automaton';
import type { Bend, Placement, Position } from '../../core/placement';
import { spellName } from '../../core/symbols/spelling';
import { removeItems } from '../../edits/lists';
import { removeStatements } from '../../edits/remove';
import type { BendLine, LayoutLine, PlacedName } from '../../syntax/tree';
import { isPlacement } from '../../syntax/walk';
import type { StateTable } from '../automaton/state-table';
import { code, type Fix } from '../diagnostic';
import type { CheckContext } from '../model';

/** Undefined if it has no such lines. Of two that disagree, the first counts. */
export function checkPlacement(context: CheckContext, table: StateTable): Placement | undefined {
  const lines = table.node.members.filter(isPlacement);
  if (lines.length === 0) return undefined;
  const layouts = lines.filter((line) => line.kind === 'layout');
  const bends = lines.filter((line) => line.kind === 'bend');
  return { positions: checkPositions(context, layouts), bends: checkBends(context, table, bends) };
}

function checkPositions({ reporter, source }: CheckContext, lines: readonly LayoutLine[]): Map<string, Position> {
  const firsts = new Map<string, PlacedName>();
  for (const line of lines) {
    for (const entry of line.entries) {
      const first = firsts.get(entry.state.text);
      if (!first) {
        firsts.set(entry.state.text, entry);
        continue;
      }
      const fixes = (): Fix[] => {
        const edits =
          line.entries.length > 1
            ? removeItems(source, { statement: line, items: line.entries }, (other) => other === entry)
            : removeStatements(source, [line]);
        return [{ title: 'Remove this position', edits }];
      };
      const related = [{ span: first, message: 'It is placed here.' }];
      reporter.report('useless-placement', entry, `${code(spellName(entry.state.text))} already has a position.`, {
        related,
        fixes,
      });
    }
  }
  return new Map(Array.from(firsts, ([name, { x, y }]) => [name, { x, y }]));
}

function checkBends({ reporter, source }: CheckContext, table: StateTable, lines: readonly BendLine[]): Bend[] {
  const bends = new Map<string, Bend>();
  for (const line of lines) {
    const bend = { from: line.source.text, to: line.target.text, degrees: line.degrees };
    const arrow = `${spellName(bend.from)} -> ${spellName(bend.to)}`;
    const report = (message: string): void =>
      reporter.report('useless-placement', line, message, {
        fixes: () => [{ title: 'Remove this bend', edits: removeStatements(source, [line]) }],
      });
    if (bends.has(arrow)) report(`${code(arrow)} is already bent.`);
    else if (hasArrow(table, bend)) bends.set(arrow, bend);
    else if (!table.hasFaultyLines) report(`There is no move ${code(arrow)} to bend.`);
  }
  return [...bends.values()];
}

function hasArrow({ numberOf, skeleton, moves }: StateTable, bend: Bend): boolean {
  const from = numberOf.get(bend.from);
  const to = numberOf.get(bend.to);
  return from !== undefined && [...moves[from], ...movesFrom(skeleton, from)].some((move) => move.to === to);
}
