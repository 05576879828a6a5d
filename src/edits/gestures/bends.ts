// The gesture that curves an arrow, and the upkeep of `bend` lines.

import { roundedUnits } from '../../core/placement';
import type { BendLine } from '../../syntax/tree';
import { replacePart } from '../lists';
import { removeStatements } from '../remove';
import { hasArrow, requireArrow } from './arrows';
import type { Draft } from './draft';
import type { Arrow } from './gesture';
import { insertLines, spellArrow } from './new-lines';

export function bendArrow(draft: Draft, arrow: Arrow, degrees: number | undefined): void {
  requireArrow(draft, arrow);
  if (degrees === undefined) return removeBends(draft, [arrow]);
  const amount = roundedUnits(degrees);
  const lines = bendsOf(draft, [arrow]);
  if (lines.length === 0) {
    draft.apply([insertLines(draft, 'bend', [`bend ${spellArrow(draft, arrow)} by ${amount}`])]);
    return;
  }
  const outdated = lines.filter((line) => line.degrees !== amount);
  draft.apply(outdated.flatMap((line) => replacePart(draft.source, line, line.amount, String(amount))));
}

export function bentArrows(draft: Draft): Arrow[] {
  const arrows = draft.lines('bend').map(({ source, target }) => ({ from: source.text, to: target.text }));
  return arrows.filter((arrow) => hasArrow(draft, arrow));
}

export function removeBends(draft: Draft, arrows: readonly Arrow[]): void {
  draft.apply(removeStatements(draft.source, bendsOf(draft, arrows)));
}

function bendsOf(draft: Draft, arrows: readonly Arrow[]): BendLine[] {
  const isAmong = ({ source, target }: BendLine): boolean =>
    arrows.some(({ from, to }) => from === source.text && to === target.text);
  return draft.lines('bend').filter(isAmong);
}
