import { parseSource } from '../../syntax/services';
import { applyEdits, textOf } from '../../syntax/spans';
import type { Declaration, SourceFile, Span } from '../../syntax/tree';
import { descriptionsIn } from '../../syntax/walk';

/** Whether the statement's descriptions are still read the same way once these places have the new name. */
export function keepsDescriptions(source: SourceFile, node: Declaration, uses: readonly Span[], name: string): boolean {
  const edits = uses
    .filter(({ start }) => node.start <= start && start < node.end)
    .map(({ start, end }) => ({ start: start - node.start, end: end - node.start, text: name }));
  if (edits.length === 0 || descriptionsIn(node).length === 0) return true;
  const after = parseSource(applyEdits(textOf(source, node), edits)).declarations.at(0);
  return after !== undefined && shapeOf(after) === shapeOf(node);
}

/** A name that is captured, merged or taken for a keyword changes one of these counts. */
function shapeOf(node: Declaration): string {
  const counts = descriptionsIn(node).map(({ slips, keywords, operands, variables }) => [
    [slips.length, keywords.length, operands.length],
    variables.map(({ uses }) => uses.length),
  ]);
  return JSON.stringify(counts);
}
