import type { Diagnostic, DiagnosticCode } from '../../checker/diagnostic';
import { CONVERSIONS, type MachineConversionName } from '../../core/conversions';
import { overlaps } from '../../syntax/spans';
import type { Analysis } from '../analysis';
import { replaceWithResult } from '../conversion-text';
import { replayRequest } from '../features/assertions';
import { replayTitle } from '../features/code-lenses';
import type { Action, ActionContext } from './action';
import { withPreferred } from './preferred-fix';

/** A large selection can hold thousands, and each fix reads its whole automaton. */
export const MOST_DIAGNOSTICS_FIXED = 20;

const CURES: Partial<Record<DiagnosticCode, MachineConversionName>> = {
  nondeterministic: 'determinize',
  'epsilon-in-dfa': 'determinize',
  'multiple-starts': 'determinize',
  'equivalent-states': 'minimize',
};

export function quickFixes({ analysis, span }: ActionContext): Action[] {
  const here = analysis.diagnostics
    .filter((diagnostic) => overlaps(diagnostic.span, span))
    .slice(0, MOST_DIAGNOSTICS_FIXED);
  const actions = here.flatMap((diagnostic) => fixesFor(analysis, diagnostic));
  const keyOf = ({ title, edits }: Action): string => JSON.stringify([title, edits]);
  const distinct = new Map(actions.map((action) => [keyOf(action), action]));
  return withPreferred(analysis.model, [...distinct.values()]);
}

export function fixesFor(analysis: Analysis, diagnostic: Diagnostic): Action[] {
  return [
    ...(diagnostic.fixes?.() ?? []).map((fix): Action => ({ ...fix, diagnostic })),
    ...conversionFixes(analysis, diagnostic),
    ...replayFixes(analysis, diagnostic),
  ];
}

function conversionFixes(analysis: Analysis, diagnostic: Diagnostic): Action[] {
  const conversion = CURES[diagnostic.code];
  const definition = analysis.definitionOf(analysis.declarationAt(diagnostic.span.start));
  if (!conversion || definition?.kind !== 'language' || !definition.value) return [];
  const form = CONVERSIONS[conversion].resultTitle.toLowerCase();
  const title = `Replace ${definition.node.name.text} with its ${form} form`;
  return [{ title, diagnostic, compute: () => replaceWithResult(analysis.model, { definition, conversion }) }];
}

function replayFixes(analysis: Analysis, diagnostic: Diagnostic): Action[] {
  const { witness, span } = diagnostic;
  const assertion = witness && analysis.model.assertions.find(({ node }) => overlaps(node, span));
  if (!assertion) return [];
  const show = replayRequest(analysis, assertion, witness);
  return [{ title: `${replayTitle(witness)} in the preview`, diagnostic, show }];
}
