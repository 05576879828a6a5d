import { EPSILON } from '../../core/automaton';
import type { Span } from '../../syntax/tree';
import { stateInMessage, symbolsInMessage } from '../automaton/describe-parts';
import type { StateTable, WrittenMove } from '../automaton/state-table';
import { changeKind } from '../fixes/automaton-edits';
import type { CheckContext } from '../model';

/** A move that reads a symbol which an earlier one, its rival, takes to another state. */
interface Clash {
  readonly move: WrittenMove;
  readonly rival: WrittenMove;
}

/** By symbol class, the first move that reads it. Entries of earlier states stay, so that no state pays to clear it. */
type FirstMoves = (WrittenMove | undefined)[];

/** Reports ε-moves, and symbols that lead from one state to two. */
export function checkDeterminism(context: CheckContext, table: StateTable): void {
  const firstOn: FirstMoves = new Array<undefined>(table.skeleton.classes.count);
  // A label or a target can belong to several moves, and is reported once.
  const reported = new Set<Span>();
  for (const row of table.moves) {
    for (const move of row) {
      if (move.labels[0] === EPSILON) {
        if (!reported.has(move.label)) reportEpsilon(context, table, move);
        reported.add(move.label);
        continue;
      }
      recordFirstMove(firstOn, move);
      const rival = findRival(firstOn, move);
      if (!rival) continue;
      const clash = { move, rival };
      const span = blamedPart(move, clash);
      if (reported.has(span)) continue;
      reported.add(span);
      const shared = move.labels.filter((label) => firstOn[label] === rival);
      reportClash(context, table, clash, shared);
    }
  }
}

function recordFirstMove(firstOn: FirstMoves, move: WrittenMove): void {
  for (const label of move.labels) {
    if (firstOn[label]?.from !== move.from) firstOn[label] = move;
  }
}

function findRival(firstOn: FirstMoves, move: WrittenMove): WrittenMove | undefined {
  const contested = move.labels.find((label) => firstOn[label]!.to !== move.to);
  return contested === undefined ? undefined : firstOn[contested];
}

function isOnOneLine({ move, rival }: Clash): boolean {
  return move.line === rival.line;
}

/** On one line, the two moves differ in their targets. */
function blamedPart({ target, label }: WrittenMove, clash: Clash): Span {
  return isOnOneLine(clash) ? target : label;
}

function reportEpsilon({ reporter, source }: CheckContext, table: StateTable, move: WrittenMove): void {
  const { node } = table;
  const state = stateInMessage(table, move.from);
  const message = `${state} has an ε-move, but a \`${node.declaredKind}\` reads a symbol on every move.`;
  reporter.report('epsilon-in-dfa', move.label, message, { fixes: () => changeKind(source, node, 'nfa') });
}

function reportClash(context: CheckContext, table: StateTable, clash: Clash, labels: readonly number[]): void {
  const { reporter, source, lineOf } = context;
  const { move, rival } = clash;
  const state = stateInMessage(table, move.from);
  const symbols = symbolsInMessage(table, labels);
  const here = stateInMessage(table, move.to);
  const there = stateInMessage(table, rival.to);
  const ways = isOnOneLine(clash)
    ? `to ${there} and to ${here}`
    : `line ${lineOf(rival.label.start)} leads to ${there}, and this one to ${here}`;
  const message = `${state} has two moves on ${symbols}: ${ways}. Remove one, or declare an \`nfa\`.`;
  reporter.report('nondeterministic', blamedPart(move, clash), message, {
    related: [{ span: blamedPart(rival, clash), message: `The other move on ${symbols} is here.` }],
    fixes: () => changeKind(source, table.node, 'nfa'),
  });
}
