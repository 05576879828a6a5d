import type { Declaration, Name, NamedDeclaration } from '../syntax/tree';
import { expressionsOf, subexpressions } from '../syntax/walk';
import { code, firstFew, type Reporter } from './diagnostic';

export function namesUsedBy(node: Declaration): Name[] {
  const over = 'over' in node && node.over && !('items' in node.over) ? [node.over] : [];
  const operands = expressionsOf(node)
    .flatMap(subexpressions)
    .flatMap((part) => (part.kind === 'reference' ? [part.name] : []));
  return [...over, ...operands];
}

/** Puts each declaration after those that it names, and reports each cycle once. */
export function orderDefinitions(
  nodes: readonly NamedDeclaration[],
  byName: ReadonlyMap<string, NamedDeclaration>,
  reporter: Reporter,
): NamedDeclaration[] {
  const done = new Set<NamedDeclaration>();
  const path: { node: NamedDeclaration; pending: Name[] }[] = [];
  const depthOf = new Map<NamedDeclaration, number>();
  const enter = (node: NamedDeclaration): void => {
    depthOf.set(node, path.push({ node, pending: namesUsedBy(node).reverse() }) - 1);
  };
  for (const root of nodes) {
    if (!done.has(root)) enter(root);
    while (path.length > 0) {
      const { node, pending } = path[path.length - 1];
      const name = pending.pop();
      const used = name && byName.get(name.text);
      if (!name) done.add(path.pop()!.node);
      else if (!used || done.has(used)) continue;
      else if (!depthOf.has(used)) enter(used);
      else {
        const chain = firstFew(path.slice(depthOf.get(used), -1).map((step) => code(step.node.name.text)));
        const message = `${code(node.name.text)} is defined in terms of itself${chain.length > 0 ? `, by way of ${chain.join(', ')}` : ''}.`;
        reporter.report('cyclic-definition', name, message, {
          related: [{ span: used.name, message: `${code(name.text)} is declared here.` }],
        });
      }
    }
  }
  return [...done];
}
