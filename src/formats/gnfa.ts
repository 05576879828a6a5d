// Writes a GNFA as `.fsa` text, the one format whose labels can be regexes.

import { spellAlphabet, spellName } from '../core/symbols/spelling';
import { placementOf, type Diagram, type DiagramState } from '../diagram/diagram';
import type { DrawnGnfa } from '../explain/drawn';
import { asDeclarationName, noteLines, placementLines, statesLines } from './fsa';

export function writeGnfa(name: string | undefined, gnfa: DrawnGnfa, { states, edges, notes = [] }: Diagram): string[] {
  const nameOf = (state: number): string => spellName(gnfa.nameOf(state));
  const list = (keyword: string, members: readonly DiagramState[]): string[] =>
    members.length === 0 ? [] : [`  ${keyword} ${members.map(({ id }) => nameOf(id)).join(', ')}`];
  const starts = states.filter(({ start }) => start);
  const ends = states.filter(({ accepting }) => accepting);
  const names = states.map(({ id }) => gnfa.nameOf(id));
  const captions = new Map(states.flatMap(({ remark }, index) => (remark ? [[names[index], remark] as const] : [])));
  const moves = edges.flatMap((edge) =>
    gnfa.labelsOf(edge).map((label) => `  ${nameOf(edge.from)} -> ${nameOf(edge.to)} on ${label}`),
  );
  return [
    ...notes.flatMap(noteLines),
    `gnfa ${asDeclarationName(name)} over ${spellAlphabet(gnfa.alphabet)} {`,
    ...statesLines(names, captions, '  '),
    ...list('start', starts),
    ...list('accept', ends),
    ...moves,
    ...placementLines(placementOf({ states, edges }, gnfa.nameOf), '  '),
    '}',
  ];
}
