import { groupBy } from '../../core/collections';
import { removeItems } from '../../edits/lists';
import { removeStatements } from '../../edits/remove';
import { textOf } from '../../syntax/spans';
import type { Label, Name, SourceFile, Span, Transition } from '../../syntax/tree';
import { stateInMessage, symbolsInMessage } from '../automaton/describe-parts';
import type { StateTable, WrittenMove } from '../automaton/state-table';
import { code, type Fix } from '../diagnostic';
import type { CheckContext } from '../model';

/** Reports a line, label or target that adds no move. */
export function checkDuplicateMoves(context: CheckContext, table: StateTable): void {
  for (const row of table.moves) {
    if (row.length < 2) continue;
    const originals = findOriginals(context.source, row);
    if (originals.size === 0) continue;
    for (const moves of groupBy(row, (move) => move.line).values()) checkLine(context, table, moves, originals);
  }
}

type Part = Transition | Label | Name;

function checkLine(
  { reporter, source }: CheckContext,
  table: StateTable,
  moves: readonly WrittenMove[],
  originals: ReadonlyMap<WrittenMove, WrittenMove>,
): void {
  const needed = moves.filter((move) => !originals.has(move));
  const { labels, targets } = moves[0].line;
  const isWholeLine = needed.length === 0 && moves.length === labels.length * targets.length;
  const neededParts = new Set<Part>(needed.flatMap(({ label, target }) => [label, target]));
  const reported = new Set<Span>();
  for (const move of moves) {
    const original = originals.get(move);
    if (!original) continue;
    const spare = isWholeLine ? move.line : spareItem(move, neededParts);
    const span = spare ?? move.label;
    if (reported.has(span)) continue;
    reported.add(span);
    const symbols = move.regex ? code(textOf(source, move.label)) : symbolsInMessage(table, move.labels);
    const from = stateInMessage(table, move.from);
    const message = `${from} already moves to ${stateInMessage(table, move.to)} on ${symbols}.`;
    reporter.report('duplicate-transition', span, message, {
      related: [{ span: original.label, message: 'It is first written here.' }],
      fixes: () => (spare ? removal(source, move, spare) : []),
    });
  }
}

/** The move's label or target, if none of the moves that its line needs has it. */
function spareItem({ label, target }: WrittenMove, needed: ReadonlySet<Part>): Part | undefined {
  return [label, target].find((part) => !needed.has(part));
}

function removal(source: SourceFile, { line, label }: WrittenMove, spare: Part): Fix[] {
  const title = 'Remove the duplicate';
  if (spare === line) return [{ title, edits: removeStatements(source, [line]) }];
  const items: readonly Part[] = spare === label ? line.labels : line.targets;
  if (items.length === 1) return [];
  return [{ title, edits: removeItems(source, { statement: line, items }, (item) => item === spare) }];
}

/** For each move whose every symbol is already written, the move that has the first of them. */
function findOriginals(source: SourceFile, row: readonly WrittenMove[]): Map<WrittenMove, WrittenMove> {
  const originals = new Map<WrittenMove, WrittenMove>();
  for (const parallel of groupBy(row, ({ to }) => to).values()) {
    if (parallel.length < 2) continue;
    const writers = new Map<string | number, WrittenMove>();
    for (const move of parallel) {
      const keys: readonly (string | number)[] = move.regex ? [textOf(source, move.label)] : move.labels;
      if (keys.length > 0 && keys.every((key) => writers.has(key))) originals.set(move, writers.get(keys[0])!);
      for (const key of keys) if (!writers.has(key)) writers.set(key, move);
    }
  }
  return originals;
}
