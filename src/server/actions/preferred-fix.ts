// An editor applies the preferred fix without showing it, so that fix is tried on a copy of the text first.

import { checkSource } from '../../checker/check';
import type { Diagnostic } from '../../checker/diagnostic';
import type { Model } from '../../checker/model';
import { groupBy } from '../../core/collections';
import { parseSource } from '../../syntax/services';
import { applyEdits } from '../../syntax/spans';
import type { Edit } from '../../syntax/tree';
import type { Action } from './action';

/** Each trial checks the whole text, and editors ask for fixes whenever the cursor moves. */
const MOST_CHARACTERS_TRIED = 100_000;

/** Marks each diagnostic's first fix that adds no error. Once the trials have cost too much, it marks no more. */
export function withPreferred(model: Model, fixes: readonly Action[]): Action[] {
  const preferred = new Map<Diagnostic, Action>();
  let trialsLeft = Math.floor(MOST_CHARACTERS_TRIED / model.source.text.length);
  for (const fix of fixes) {
    const { diagnostic, edits } = fix;
    if (!diagnostic || !edits || preferred.has(diagnostic) || trialsLeft === 0) continue;
    trialsLeft--;
    if (!addsError(model, diagnostic, edits)) preferred.set(diagnostic, fix);
  }
  const chosen = new Set(preferred.values());
  return fixes.map((fix) => (chosen.has(fix) ? { ...fix, isPreferred: true } : fix));
}

/** Assertions are not run: one that fails once it can be checked is no fault of the fix. */
function addsError({ source, budget, diagnostics }: Model, fixed: Diagnostic, edits: readonly Edit[]): boolean {
  const before = errorsByCode(diagnostics.filter((diagnostic) => diagnostic !== fixed));
  const after = errorsByCode(checkSource(parseSource(applyEdits(source.text, edits)), { budget }).diagnostics);
  return [...after].some(([code, errors]) => errors.length > (before.get(code)?.length ?? 0));
}

function errorsByCode(diagnostics: readonly Diagnostic[]): Map<string, Diagnostic[]> {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return groupBy(errors, ({ code }) => code);
}
