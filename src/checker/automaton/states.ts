import { spellName } from '../../core/symbols/spelling';
import { insertAt } from '../../edits/text-edits';
import type { AutomatonDeclaration, Name } from '../../syntax/tree';
import { namesWithRole, statesIn } from '../../syntax/walk';
import { checkLookalikes } from '../checks/lookalikes';
import { code, type Fix } from '../diagnostic';
import { changeToNearest } from '../fixes/nearest';
import type { CheckContext } from '../model';
import type { DeclaredState } from './state-table';

/** The states in the order of the `states` line. Without one, in the order of the author's rows: the start, then by first move out. */
export function declareStates(context: CheckContext, node: AutomatonDeclaration): DeclaredState[] {
  const listed = namesWithRole(node, 'states');
  const declarations = new Map<string, Name>();
  for (const name of listed) {
    const earlier = declarations.get(name.text);
    if (!earlier) declarations.set(name.text, name);
    else {
      context.reporter.report('duplicate-name', name, `The state ${code(name.text)} is already listed.`, {
        related: [{ span: earlier, message: 'It is listed here.' }],
      });
    }
  }
  // A `states` line that did not parse may have listed any of the others.
  const isClosed = listed.length > 0 && !node.brokenMembers.some((names) => names[0] === 'states');
  for (const member of node.members) {
    for (const name of statesIn(member)) {
      if (declarations.has(name.text)) continue;
      if (isClosed) reportUnknownState(context, name, listed);
      else declarations.set(name.text, name);
    }
  }
  checkLookalikes(
    context,
    [...declarations.values()],
    (name) => declarations.has(name),
    () => node.members.flatMap(statesIn),
  );

  const sources = node.members.filter((member) => member.kind === 'transition').map(({ source }) => source);
  const order = new Set([...listed, ...namesWithRole(node, 'start'), ...sources].map(({ text }) => text));
  const traps = new Set(namesWithRole(node, 'trap').map(({ text }) => text));
  for (const name of declarations.keys()) if (!traps.has(name)) order.add(name);
  return [...new Set([...order, ...traps])]
    .filter((name) => declarations.has(name))
    .map((name) => ({ name, declaration: declarations.get(name)! }));
}

function reportUnknownState({ reporter }: CheckContext, name: Name, listed: readonly Name[]): void {
  const fixes = (): Fix[] => [
    ...changeToNearest(
      name,
      name.text,
      listed.map(({ text }) => text),
      spellName,
    ),
    {
      title: `Add ${spellName(name.text)} to the states`,
      edits: [insertAt(listed.at(-1)!.end, `, ${spellName(name.text)}`)],
    },
  ];
  const related = [
    { span: { start: listed[0].start, end: listed.at(-1)!.end }, message: 'The states are listed here.' },
  ];
  reporter.report('unknown-state', name, `${code(spellName(name.text))} is not one of the listed states.`, {
    related,
    fixes,
  });
}
