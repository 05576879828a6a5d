// The editor's own diagnostics and quick fixes, for a part of the picture.

import type { StateTable } from '../../../checker/automaton/state-table';
import type { Diagnostic } from '../../../checker/diagnostic';
import type { Task } from '../../../core/task';
import type { FixRequest, Mistake } from '../../../protocol/drawing';
import type { ParamsOf } from '../../../protocol/queries';
import type { Action } from '../../actions/action';
import { fixesFor, MOST_DIAGNOSTICS_FIXED } from '../../actions/quick-fixes';
import type { Analysis } from '../../analysis';
import { Refusal } from '../../refusal';
import type { Change } from '../edits';
import { blameParts, isClash, type Blame } from './blame';
import { requireDeclared } from './declared';

export function mistakesOf(analysis: Analysis, request: FixRequest): Mistake[] {
  return diagnosticsOf(analysis, request).map((diagnostic) => ({
    message: diagnostic.message,
    fixes: editingFixes(analysis, diagnostic).map(({ title }) => title),
  }));
}

export function* applyFix(analysis: Analysis, request: ParamsOf<'applyFix'>): Task<Change> {
  const fixes = diagnosticsOf(analysis, request).flatMap((diagnostic) => editingFixes(analysis, diagnostic));
  const fix = fixes.find(({ title }) => title === request.title);
  if (!fix) throw new Refusal('That fix is no longer on offer.');
  return { edits: fix.edits ?? (yield* fix.compute!()), report: fix.title };
}

function editingFixes(analysis: Analysis, diagnostic: Diagnostic): Action[] {
  return fixesFor(analysis, diagnostic).filter(({ edits, compute }) => edits ?? compute);
}

function diagnosticsOf(analysis: Analysis, request: FixRequest): Diagnostic[] {
  const { table } = requireDeclared(analysis, request);
  const blames = blameParts(table, analysis.diagnostics).filter((blame) => concerns(table, blame, request));
  return blames.map(({ diagnostic }) => diagnostic).slice(0, MOST_DIAGNOSTICS_FIXED);
}

function concerns({ numberOf }: StateTable, blame: Blame, { state, arrow }: FixRequest): boolean {
  const { diagnostic, moves } = blame;
  if (arrow) return moves.some(({ from, to }) => from === numberOf.get(arrow.from) && to === numberOf.get(arrow.to));
  if (state === undefined) return blame.state === undefined && moves.length === 0;
  const hasClashingArrow = isClash(diagnostic) && moves.some(({ from }) => from === numberOf.get(state));
  return blame.state === state || hasClashingArrow;
}
