import { removeStatements } from '../../edits/remove';
import type { Span } from '../../syntax/tree';
import { linesOf, namesWithRole } from '../../syntax/walk';
import { stateInMessage } from '../automaton/describe-parts';
import type { StateTable } from '../automaton/state-table';
import type { DiagnosticDetails } from '../diagnostic';
import { changeKind } from '../fixes/automaton-edits';
import type { CheckContext } from '../model';

/** False if the `trap` line is at fault. */
export function checkTrap({ reporter, source }: CheckContext, table: StateTable): boolean {
  const { node, trap } = table;
  const [first, ...others] = namesWithRole(node, 'trap');
  const errorsBefore = reporter.errorCount;
  const report = (
    span: Span,
    message: string,
    details: DiagnosticDetails = { related: [{ span: first, message: 'The trap is declared here.' }] },
  ): void => reporter.report('invalid-trap', span, message, details);

  if (first && node.declaredKind !== 'dfa') {
    report(first, `Only a \`dfa\` has a trap. In this \`${node.declaredKind}\`, a missing move already rejects.`, {
      fixes: () => [
        { title: 'Remove the trap line', edits: removeStatements(source, linesOf(node, 'trap')) },
        ...(node.declaredKind === 'partial dfa' ? changeKind(source, node, 'dfa') : []),
      ],
    });
  }
  if (trap === undefined) return reporter.errorCount === errorsBefore;
  const name = stateInMessage(table, trap);
  for (const other of others) {
    if (other.text !== first.text) report(other, `A \`dfa\` has one trap, and that is ${name}.`);
  }
  const accepted = namesWithRole(node, 'accept').find(({ text }) => text === first.text);
  if (accepted) report(accepted, `${name} is the trap, so it cannot accept.`);
  for (const target of new Set(table.moves[trap].filter(({ to }) => to !== trap).map((move) => move.target))) {
    report(target, `${name} is the trap, so no move may lead out of it.`);
  }
  return reporter.errorCount === errorsBefore;
}
