import { removeStatements } from '../../edits/remove';
import type { AutomatonDeclaration, Name, Span } from '../../syntax/tree';
import { linesOf, namesWithRole } from '../../syntax/walk';
import { stateInMessage } from '../automaton/describe-parts';
import type { StateTable } from '../automaton/state-table';
import type { Fix } from '../diagnostic';
import { changeKind } from '../fixes/automaton-edits';
import type { CheckContext } from '../model';

/** False if the `trap` line is at fault. */
export function checkTrap(context: CheckContext, table: StateTable): boolean {
  const { reporter } = context;
  const { node, trap } = table;
  const [first, ...others] = namesWithRole(node, 'trap');
  if (first && node.declaredKind !== 'dfa') {
    reportTrapOutsideDfa(context, node, first);
    return false;
  }
  if (trap === undefined) return true;

  const errorsBefore = reporter.errorCount;
  const related = [{ span: first, message: 'The trap is declared here.' }];
  const report = (span: Span, message: string): void => reporter.report('invalid-trap', span, message, { related });
  const name = stateInMessage(table, trap);
  for (const other of others) {
    if (other.text !== first.text) report(other, `A \`dfa\` has one trap, and that is ${name}.`);
  }
  const accepted = namesWithRole(node, 'accept').find(({ text }) => text === first.text);
  if (accepted) report(accepted, `${name} is the trap, so it cannot accept.`);
  const exits = table.moves[trap].filter(({ to }) => to !== trap);
  for (const target of new Set(exits.map((move) => move.target))) {
    report(target, `${name} is the trap, so no move may lead out of it.`);
  }
  return reporter.errorCount === errorsBefore;
}

function reportTrapOutsideDfa({ reporter, source }: CheckContext, node: AutomatonDeclaration, trap: Name): void {
  const fixes = (): Fix[] => [
    { title: 'Remove the trap line', edits: removeStatements(source, linesOf(node, 'trap')) },
    ...(node.declaredKind === 'partial dfa' ? changeKind(source, node, 'dfa') : []),
  ];
  const message = `Only a \`dfa\` has a trap. In this \`${node.declaredKind}\`, a missing move already rejects.`;
  reporter.report('invalid-trap', trap, message, { fixes });
}
