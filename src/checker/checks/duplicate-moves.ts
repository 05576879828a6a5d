import { groupBy } from '../../core/collections';
import { removeStatements, rewriteList } from '../../edits/remove';
import { textOf } from '../../syntax/spans';
import type { Label, Name, SourceFile, Span } from '../../syntax/tree';
import { stateInMessage, symbolsInMessage } from '../automaton/describe-parts';
import type { StateTable, WrittenMove } from '../automaton/state-table';
import { code, type Fix } from '../diagnostic';
import type { CheckContext } from '../model';

/** Reports a line, label or target that adds no move. */
export function checkDuplicateMoves({ reporter, source }: CheckContext, table: StateTable): void {
  for (const row of table.moves) {
    const originals = row.length > 1 ? findOriginals(source, row) : undefined;
    if (!originals?.size) continue;
    for (const [line, moves] of groupBy(row, (move) => move.line)) {
      const isCovered = (part: (move: WrittenMove) => boolean): boolean =>
        moves.every((move) => !part(move) || originals.has(move));
      const reported = new Set<Span>();
      for (const move of moves.filter((candidate) => originals.has(candidate))) {
        const isWholeLine = moves.length === line.labels.length * line.targets.length && isCovered(() => true);
        const part = isCovered(({ label }) => label === move.label)
          ? move.label
          : isCovered(({ target }) => target === move.target)
            ? move.target
            : undefined;
        const span = isWholeLine ? line : (part ?? move.label);
        if (reported.has(span)) continue;
        reported.add(span);
        const symbols = move.regex ? code(textOf(source, move.label)) : symbolsInMessage(table, move.labels);
        const fixes = (): Fix[] => {
          const list: readonly (Label | Name)[] = part === move.label ? line.labels : line.targets;
          const kept = list.filter((item) => item !== part).map((item) => textOf(source, item));
          const edits = isWholeLine
            ? removeStatements(source, [line])
            : part && kept.length > 0
              ? [rewriteList(source, list, kept)]
              : [];
          return edits.length > 0 ? [{ title: 'Remove the duplicate', edits }] : [];
        };
        const message = `${stateInMessage(table, move.from)} already moves to ${stateInMessage(table, move.to)} on ${symbols}.`;
        reporter.report('duplicate-transition', span, message, {
          related: [{ span: originals.get(move)!.label, message: 'It is first written here.' }],
          fixes,
        });
      }
    }
  }
}

/** For each move whose every symbol is already written, the move that has the first of them. */
function findOriginals(source: SourceFile, row: readonly WrittenMove[]): Map<WrittenMove, WrittenMove> {
  const originals = new Map<WrittenMove, WrittenMove>();
  const writers = new Map<string, WrittenMove>();
  for (const move of row) {
    const keys = (move.regex ? [textOf(source, move.label)] : move.labels).map((label) => `${move.to} ${label}`);
    if (keys.length > 0 && keys.every((key) => writers.has(key))) originals.set(move, writers.get(keys[0])!);
    for (const key of keys) if (!writers.has(key)) writers.set(key, move);
  }
  return originals;
}
