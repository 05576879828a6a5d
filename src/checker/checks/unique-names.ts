import { freshName } from '../../core/names';
import { replace } from '../../edits/text-edits';
import type { NamedDeclaration } from '../../syntax/tree';
import { code, type Fix, type Reporter } from '../diagnostic';

/** Returns the first declaration of each name. */
export function checkUniqueNames(
  nodes: readonly NamedDeclaration[],
  reporter: Reporter,
): Map<string, NamedDeclaration> {
  const firstByName = new Map<string, NamedDeclaration>();
  for (const node of nodes) {
    const { name } = node;
    const first = firstByName.get(name.text);
    if (!first) {
      firstByName.set(name.text, node);
      continue;
    }
    const fixes = (): Fix[] => {
      const fresh = freshName(name.text, (candidate) => firstByName.has(candidate));
      return [{ title: `Rename this one to ${fresh}`, edits: [replace(name, fresh)] }];
    };
    reporter.report('duplicate-name', name, `${code(name.text)} is already declared.`, {
      related: [{ span: first.name, message: 'It is first declared here.' }],
      fixes,
    });
  }
  return firstByName;
}
