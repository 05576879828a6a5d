import type { StateTable } from '../../../checker/automaton/state-table';
import type { Model } from '../../../checker/model';
import { groupBy, range } from '../../../core/collections';
import { edgeKey } from '../../../diagram/diagram';
import { spellRest } from '../../../edits/gestures/arrows';
import { headingOf } from '../../../edits/gestures/heading';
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
    heading: headingOf(analysis.source, table.node),
    isDeterministic: table.mustBeDeterministic,
    names: table.states.map(({ name }) => name),
    labels: labelsOfArrows(analysis.source, table),
    offers: table.moves.map((moves) => labelOffers(table, moves)),
    freshOffers: labelOffers(table, []),
    clashes: clashesOf(analysis.model, table),
  };
}

function labelsOfArrows(source: SourceFile, table: StateTable): Drawable['labels'] {
  const written = table.moves.flat().map(({ from, to, label }) => ({ from, to, text: spellLabel(source, label) }));
  const labels: Record<string, string> = {};
  for (const [key, parts] of groupBy([...written, ...impliedByTrap(table)], edgeKey)) {
    labels[key] = [...new Set(parts.map(({ text }) => text))].join(', ');
  }
  return labels;
}

function impliedByTrap(table: StateTable): { from: number; to: number; text: string }[] {
  const { trap, moves, skeleton } = table;
  if (trap === undefined) return [];
  return moves.flatMap((row, from) => {
    const read = new Set(row.flatMap(({ labels }) => labels));
    const implied = range(skeleton.classes.count).filter((label) => !read.has(label));
    if (implied.length === 0) return [];
    const texts = spellRest(skeleton.classes.alphabet, skeleton.classes.setOf(implied));
    return [{ from, to: trap, text: texts.join(', ') }];
  });
}

function clashesOf(model: Model, table: StateTable): Drawable['clashes'] {
  const clashes: Record<string, string> = {};
  for (const { diagnostic, moves } of blameParts(table, model.diagnostics.filter(isClash))) {
    for (const move of moves) clashes[edgeKey(move)] ??= diagnostic.message;
  }
  return clashes;
}
