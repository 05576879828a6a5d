// Where a new line goes, and how its author would spell it.

import type { Edit, Member, StateRole } from '../../syntax/tree';
import { linesOf, statesIn } from '../../syntax/walk';
import { insertMemberBefore, insertMembers, lastMemberOf } from '../insert';
import type { Draft } from './draft';
import type { Arrow } from './gesture';

const ORDER_OF_LINES: readonly Member['kind'][] = ['states', 'start', 'accept', 'trap', 'transition', 'layout', 'bend'];

/** After the last line of their kind, or else after the last of those that come before it. */
export function insertLines({ source, node }: Draft, kind: Member['kind'], lines: readonly string[]): Edit {
  const earlierKinds = ORDER_OF_LINES.slice(0, ORDER_OF_LINES.indexOf(kind));
  return insertMembers(source, node, lines, lastMemberOf(node, [kind]) ?? lastMemberOf(node, earlierKinds));
}

/** After the last line of its source. A source's first line goes among the others in the order of the states. */
export function insertMoveLine(draft: Draft, arrow: Arrow, labels: readonly string[]): Edit {
  const { source, node } = draft;
  const text = moveLine(draft, arrow, labels);
  const lines = draft.lines('transition');
  if (lines.length === 0) return insertLines(draft, 'transition', [text]);
  const ranks = new Map(statedOrder(draft).map((state, rank) => [state, rank]));
  const rankOf = (state: string): number => ranks.get(state) ?? Infinity;
  const previous =
    lines.findLast((line) => line.source.text === arrow.from) ??
    lines.findLast((line) => rankOf(line.source.text) <= rankOf(arrow.from));
  return previous ? insertMembers(source, node, [text], previous) : insertMemberBefore(source, node, text, lines[0]);
}

/** The order of the `states` line, or else that of the `layout` line. */
export function statedOrder(draft: Draft): string[] {
  const names = [...draft.lines('states'), ...draft.lines('layout')].flatMap(statesIn);
  return [...new Set(names.map(({ text }) => text))];
}

export function moveLine(draft: Draft, arrow: Arrow, labels: readonly string[]): string {
  return `${spellArrow(draft, arrow)} on ${labels.join(', ')}`;
}

export function spellArrow(draft: Draft, { from, to }: Arrow): string {
  const sign = draft.source.tokens.find(({ type }) => type === '->' || type === '→')?.type ?? '->';
  return `${draft.spell(from)} ${sign} ${draft.spell(to)}`;
}

/** Someone who writes `initial` also writes `final`. */
export function keywordFor({ source, node }: Draft, role: StateRole): string {
  const lines = [...linesOf(node, 'start'), ...linesOf(node, 'accept')];
  const usesAliases = lines.some((line) => !source.text.startsWith(line.kind, line.start));
  const aliases: Partial<Record<StateRole, string>> = usesAliases ? { start: 'initial', accept: 'final' } : {};
  return aliases[role] ?? role;
}
