import { EPSILON } from '../../core/automaton';
import type { Span } from '../../syntax/tree';
import { stateInMessage, symbolsInMessage } from '../automaton/describe-parts';
import type { StateTable, WrittenMove } from '../automaton/state-table';
import type { Fix } from '../diagnostic';
import { changeKind } from '../fixes/automaton-edits';
import type { CheckContext } from '../model';

export function checkDeterminism({ reporter, source, lineOf }: CheckContext, table: StateTable): void {
  const { node } = table;
  const fixes = (): Fix[] => changeKind(source, node, 'nfa');
  const firstOn = new Array<WrittenMove | undefined>(table.skeleton.classes.count);
  const reported = new Set<Span>();
  const isNew = (span: Span): boolean => !reported.has(span) && !!reported.add(span);

  for (const row of table.moves) {
    for (const move of row) {
      if (move.labels[0] === EPSILON) {
        const message = `${stateInMessage(table, move.from)} has an ε-move, but a \`${node.declaredKind}\` reads a symbol on every move.`;
        if (isNew(move.label)) reporter.report('epsilon-in-dfa', move.label, message, { fixes });
        continue;
      }
      let rival: WrittenMove | undefined;
      for (const label of move.labels) {
        if (firstOn[label]?.from !== move.from) firstOn[label] = move;
        else if (firstOn[label].to !== move.to) rival ??= firstOn[label];
      }
      const isSameLine = rival?.line === move.line;
      if (!rival || !isNew(isSameLine ? move.target : move.label)) continue;
      const symbols = symbolsInMessage(
        table,
        move.labels.filter((label) => firstOn[label] === rival),
      );
      const [here, there] = [stateInMessage(table, move.to), stateInMessage(table, rival.to)];
      const ways = isSameLine
        ? `to ${there} and to ${here}`
        : `line ${lineOf(rival.label.start)} leads to ${there}, and this one to ${here}`;
      const message = `${stateInMessage(table, move.from)} has two moves on ${symbols}: ${ways}. Remove one, or declare an \`nfa\`.`;
      const related = [
        { span: isSameLine ? rival.target : rival.label, message: `The other move on ${symbols} is here.` },
      ];
      reporter.report('nondeterministic', isSameLine ? move.target : move.label, message, { related, fixes });
    }
  }
}
