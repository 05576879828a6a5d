import type { StateTable } from '../../../checker/automaton/state-table';
import type { Model } from '../../../checker/model';
import { groupBy } from '../../../core/collections';
import { edgeKey } from '../../../diagram/diagram';
import { spellLabel } from '../../../edits/gestures/labels';
import type { Drawable } from '../../../protocol/drawing';
import type { Pane, Subject } from '../../../protocol/queries';
import type { SourceFile } from '../../../syntax/tree';
import type { Analysis } from '../../analysis';
import { blameParts, isClash } from './blame';
import { findDeclared, whyReadOnly, type Declared } from './declared';
import { labelOffers } from './label-offers';

/** The panes, of which that of a declared automaton, shown alone and whole, can be drawn on. */
export function withDrawable(analysis: Analysis, { target }: Subject, panes: readonly Pane[]): readonly Pane[] {
  const declared = findDeclared(analysis.model, target.name);
  if (!declared || panes.length !== 1 || panes[0].focus !== undefined) return panes;
  return [{ ...panes[0], drawable: drawableOf(analysis, declared) }];
}

function drawableOf(analysis: Analysis, declared: Declared): Drawable {
  const { table } = declared;
  return {
    version: analysis.version,
    readOnly: whyReadOnly(analysis, declared),
    isDeterministic: table.mustBeDeterministic,
    names: table.states.map(({ name }) => name),
    labels: writtenLabels(analysis.source, table),
    offers: table.moves.map((moves) => labelOffers(table, moves)),
    freshOffers: labelOffers(table, []),
    clashes: clashesOf(analysis.model, table),
  };
}

function writtenLabels(source: SourceFile, table: StateTable): Drawable['labels'] {
  const labels: Record<string, string> = {};
  for (const [key, moves] of groupBy(table.moves.flat(), edgeKey)) {
    const texts = new Set(moves.map(({ label }) => spellLabel(source, label)));
    labels[key] = [...texts].join(', ');
  }
  return labels;
}

function clashesOf(model: Model, table: StateTable): Drawable['clashes'] {
  const clashes: Record<string, string> = {};
  for (const { diagnostic, moves } of blameParts(table, model.diagnostics.filter(isClash))) {
    for (const move of moves) clashes[edgeKey(move)] ??= diagnostic.message;
  }
  return clashes;
}
