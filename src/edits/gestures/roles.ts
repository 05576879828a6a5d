// The gestures that make states start or accept.

import type { Name, StateRole } from '../../syntax/tree';
import { linesOf, namesWithRole } from '../../syntax/walk';
import { appendItems } from '../lists';
import { removeMentions } from '../mentions';
import { replace } from '../text-edits';
import type { Draft } from './draft';
import { insertLines, keywordFor } from './new-lines';

export function setAccepting(draft: Draft, states: readonly string[], isAccepting: boolean): void {
  draft.requireStates(states);
  if (isAccepting) giveRole(draft, 'accept', states);
  else draft.apply(removeMentions(draft.source, draft.lines('accept'), ({ text }) => states.includes(text)));
}

export function setStart(draft: Draft, states: readonly string[]): void {
  draft.requireStates(states);
  const isFormer = ({ text }: Name): boolean => !states.includes(text);
  const former = namesWithRole(draft.node, 'start').find(isFormer);
  const added = spellNewcomers(draft, 'start', states);
  if (former && added.length > 0) draft.apply([replace(former, added.join(', '))]);
  else giveRole(draft, 'start', states);
  draft.apply(removeMentions(draft.source, draft.lines('start'), isFormer));
}

export function giveRole(draft: Draft, role: StateRole, states: readonly string[]): void {
  const added = spellNewcomers(draft, role, states);
  if (added.length === 0) return;
  const line = linesOf(draft.node, role).at(-1);
  if (line) draft.apply([appendItems(line.states, added)]);
  else draft.apply([insertLines(draft, role, [`${keywordFor(draft, role)} ${added.join(', ')}`])]);
}

function spellNewcomers(draft: Draft, role: StateRole, states: readonly string[]): string[] {
  const present = new Set(namesWithRole(draft.node, role).map(({ text }) => text));
  return [...new Set(states)].filter((state) => !present.has(state)).map((state) => draft.spell(state));
}
