import type { Name } from '../../syntax/tree';
import { removeMentions } from '../mentions';
import { headsOn, linesOfArrow, requireArrow } from './arrows';
import type { Draft } from './draft';
import type { Arrow } from './gesture';

export function deleteParts(draft: Draft, states: readonly string[], arrows: readonly Arrow[]): void {
  draft.requireStates(states);
  const doomed = new Set(states);
  const betweenSurvivors = arrows.filter(({ from, to }) => !doomed.has(from) && !doomed.has(to));
  const heads = new Set(betweenSurvivors.flatMap((arrow) => writtenHeads(draft, arrow)));
  draft.apply(removeMentions(draft.source, draft.node.members, (name) => doomed.has(name.text) || heads.has(name)));
}

function writtenHeads(draft: Draft, arrow: Arrow): Name[] {
  requireArrow(draft, arrow);
  return headsOn(linesOfArrow(draft, arrow), arrow.to);
}
