import type { StateTable } from '../checker/automaton/state-table';
import { groupBy } from '../core/collections';
import { edgesFrom, showLabels, type DiagramEdge } from '../diagram/diagram';

/** A declared state's edges, with regex labels as they are written. */
export function writtenEdgesFrom({ skeleton, moves }: StateTable, from: number): DiagramEdge[] {
  if (!moves[from].some(({ regex }) => regex)) return edgesFrom(skeleton, from);
  const byTarget = groupBy(moves[from], ({ to }) => to);
  return Array.from(byTarget, ([to, group]) => {
    const labels = [...new Set(group.flatMap((move) => move.labels))];
    const symbols = labels.length > 0 ? [showLabels(skeleton, labels)] : [];
    const regexes = group.flatMap(({ label }) => (label.kind === 'regex' ? [label.text] : []));
    return { from, to, label: [...symbols, ...regexes].join(', ') };
  });
}
