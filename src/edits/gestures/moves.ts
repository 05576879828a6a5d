// The gestures that add, relabel and redirect moves.

import { labelWordOf } from '../../syntax/label-words';
import type { Edit, Transition } from '../../syntax/tree';
import { insertMembers } from '../insert';
import { appendItems, changeItems } from '../lists';
import { removeMentions } from '../mentions';
import { replace } from '../text-edits';
import { headsOn, impliedLabels, isShared, labelsOn, leadsTo, linesOfArrow, requireArrow } from './arrows';
import type { Draft } from './draft';
import type { Arrow } from './gesture';
import { newAmong, readTypedLabels, spellLabel, textsOf, type LooseLabel } from './labels';
import { insertMoveLine, moveLine } from './new-lines';

export function addMove(draft: Draft, arrow: Arrow, typed: string): void {
  draft.requireStates([arrow.from, arrow.to]);
  addLabels(draft, arrow, readTypedLabels(typed, draft.alphabet));
}

/** They join the arrow's own line. One that it shares with other arrows is left alone. */
export function addLabels(draft: Draft, arrow: Arrow, labels: readonly LooseLabel[]): void {
  const lines = linesOfArrow(draft, arrow);
  const added = textsOf(newAmong(labels, labelsOn(draft, lines)));
  if (added.length === 0) return;
  const own = lines.findLast((line) => !isShared(line));
  draft.apply([own ? appendItems(own.labels, added) : insertMoveLine(draft, arrow, added)]);
}

/** Each label that stays keeps its line. New ones go to the first line that loses one. */
export function relabel(draft: Draft, arrow: Arrow, typed: string): void {
  requireArrow(draft, arrow);
  const labels = readTypedLabels(typed, draft.alphabet);
  const wanted = textsOf(labels);
  const lines = linesOfArrow(draft, arrow);
  const textsOn = (line: Transition): string[] => textsOf(labelsOn(draft, [line]));
  const losing = lines.filter((line) => textsOn(line).some((text) => !wanted.includes(text)));
  const isOwnLine = lines.length === 1 && !isShared(lines[0]);
  if (losing.length === 0 && !isOwnLine) return addLabels(draft, arrow, labels);
  if (lines.length === 1) return draft.apply(relabelLine(draft, lines[0], arrow, wanted));

  const present = lines.flatMap(textsOn);
  const added = wanted.filter((text) => !present.includes(text));
  const emptied: Transition[] = [];
  const edits: Edit[] = [];
  for (const line of losing) {
    const kept = textsOn(line).filter((text) => wanted.includes(text));
    const texts = line === losing[0] ? [...kept, ...added] : kept;
    if (texts.length === 0) emptied.push(line);
    else edits.push(...relabelLine(draft, line, arrow, texts));
  }
  draft.apply([...edits, ...removeTarget(draft, emptied, arrow.to)]);
}

/** A line that is shared splits: the arrow gets one of its own, just below. */
function relabelLine(draft: Draft, line: Transition, arrow: Arrow, texts: readonly string[]): Edit[] {
  const { source, node } = draft;
  if (!isShared(line)) {
    return changeItems(source, { statement: line, items: line.labels }, (label) => spellLabel(source, label), texts);
  }
  return [...removeTarget(draft, [line], arrow.to), insertMembers(source, node, [moveLine(draft, arrow, texts)], line)];
}

/** The lines get a new target where they stand, unless there is an arrow to it already, which their labels join. */
export function redirect(draft: Draft, arrow: Arrow, to: string): void {
  requireArrow(draft, arrow);
  draft.requireStates([to]);
  if (to === arrow.to) return;
  const redirected = { from: arrow.from, to };
  const implied = impliedLabels(draft, arrow);
  const hasTwin = linesOfArrow(draft, redirected).length > 0;
  // A state may have only one `else`, so a line that shares it cannot be split.
  const sharesElse = (line: Transition): boolean =>
    isShared(line) && !leadsTo(line, to) && line.labels.some((label) => labelWordOf(label) === 'else');
  const inPlace = linesOfArrow(draft, arrow).filter((line) => !hasTwin || sharesElse(line));
  draft.apply(headsOn(inPlace, arrow.to).map((head) => replace(head, draft.spell(to))));

  addLabels(draft, redirected, [...labelsOn(draft, linesOfArrow(draft, arrow)), ...implied]);
  draft.apply(removeTarget(draft, linesOfArrow(draft, arrow), arrow.to));
}

function removeTarget(draft: Draft, lines: readonly Transition[], target: string): Edit[] {
  const heads = headsOn(lines, target);
  return removeMentions(draft.source, lines, (name) => heads.includes(name));
}
