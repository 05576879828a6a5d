import { formatCount } from '../core/limits';
import type { Declaration, Expression, Name, NamedDeclaration } from '../syntax/tree';
import { expressionsOf, overClauseOf, subexpressions } from '../syntax/walk';
import { code, type Reporter } from './diagnostic';

export function namesUsedBy(node: Declaration): Name[] {
  const over = overClauseOf(node);
  const operands = namesIn(expressionsOf(node));
  return over && 'text' in over ? [over, ...operands] : operands;
}

export function namesIn(expressions: readonly Expression[]): Name[] {
  return expressions.flatMap(subexpressions).flatMap(ownNames);
}

/** The definitions that an expression names itself, and not through its children. */
function ownNames(expression: Expression): Name[] {
  switch (expression.kind) {
    case 'reference':
      return [expression.name];
    case 'call':
    case 'chain':
    case 'description':
    case 'complement':
    case 'repeat':
    case 'nothing':
    case 'word':
    case 'regex':
      return [];
  }
}

interface Step {
  readonly node: NamedDeclaration;
  readonly pending: Name[];
}

/** Puts each declaration after those that it names, and reports each cycle once. */
export function orderDefinitions(
  nodes: readonly NamedDeclaration[],
  byName: ReadonlyMap<string, NamedDeclaration>,
  reporter: Reporter,
): NamedDeclaration[] {
  const done = new Set<NamedDeclaration>();
  const path: Step[] = [];
  const depthOf = new Map<NamedDeclaration, number>();
  const enter = (node: NamedDeclaration): void => {
    depthOf.set(node, path.length);
    path.push({ node, pending: namesUsedBy(node).reverse() });
  };
  for (const root of nodes) {
    if (!done.has(root)) enter(root);
    while (path.length > 0) {
      const { node, pending } = path[path.length - 1];
      const name = pending.pop();
      if (!name) {
        path.pop();
        done.add(node);
        continue;
      }
      const used = byName.get(name.text);
      if (!used || done.has(used)) continue;
      if (depthOf.has(used)) reportCycle(reporter, path, depthOf.get(used)!, name);
      else enter(used);
    }
  }
  return [...done];
}

const MOST_NAMES_OF_A_CYCLE = 5;

/** The cycle is the path from `first` on, and `name` is where its last declaration names its first. */
function reportCycle(reporter: Reporter, path: readonly Step[], first: number, name: Name): void {
  const titleOf = ({ node }: Step): string => code(node.name.text);
  // There may be as many cycles as declarations, so only the part that is shown is looked at.
  const count = path.length - 1 - first;
  const shown = count > MOST_NAMES_OF_A_CYCLE ? MOST_NAMES_OF_A_CYCLE - 1 : count;
  const others = path.slice(first, first + shown).map(titleOf);
  if (shown < count) others.push(`${formatCount(count - shown)} more`);
  const route = others.length > 0 ? `, by way of ${others.join(', ')}` : '';
  reporter.report('cyclic-definition', name, `${titleOf(path.at(-1)!)} is defined in terms of itself${route}.`, {
    related: [{ span: path[first].node.name, message: `${code(name.text)} is declared here.` }],
  });
}
