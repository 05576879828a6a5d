// Writes a GNFA as `.fsa` text, the one format whose labels can be regexes.

import { spellAlphabet, spellName } from '../core/symbols/spelling';
import { placementOf, type Diagram, type DiagramState } from '../diagram/diagram';
import type { DrawnGnfa } from '../explain/drawn';
import { asDeclarationName, placementLines } from './fsa';

export function writeGnfa(name: string | undefined, gnfa: DrawnGnfa, { states, edges }: Diagram): string[] {
  const nameOf = (state: number): string => spellName(gnfa.nameOf(state));
  const list = (keyword: string, members: readonly DiagramState[]): string[] =>
    members.length === 0 ? [] : [`  ${keyword} ${members.map(({ id }) => nameOf(id)).join(', ')}`];
  const starts = states.filter(({ start }) => start);
  const ends = states.filter(({ accepting }) => accepting);
  const moves = edges.flatMap((edge) =>
    gnfa.labelsOf(edge).map((label) => `  ${nameOf(edge.from)} -> ${nameOf(edge.to)} on ${label}`),
  );
  return [
    `gnfa ${asDeclarationName(name)} over ${spellAlphabet(gnfa.alphabet)} {`,
    ...list('states', states),
    ...list('start', starts),
    ...list('accept', ends),
    ...moves,
    ...placementLines(placementOf({ states, edges }, gnfa.nameOf), '  '),
    '}',
  ];
}
