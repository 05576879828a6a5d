// Grades in the forms that other programs read. Their keys, columns and words are stable.

import type { AssertionVerdict } from '../checker/assertion-verdict';
import { spellWord } from '../core/symbols/spelling';
import { csvLines } from './csv';
import { OUTCOMES, type GradedFile } from './grade';

const COLUMNS = ['file', 'status', 'passed', 'total', 'counterexample', 'message', 'warnings'];

export function gradesAsJson(grades: readonly GradedFile[]): object[] {
  return grades.map(({ file, status, passed, total, message, witness, warnings, assertions }) => ({
    file,
    status,
    passed,
    total,
    message,
    witness,
    warnings,
    assertions: assertions.map((graded) => ({ ...graded, status: OUTCOMES[graded.status] })),
  }));
}

/** A counterexample keeps its quotes, so that a spreadsheet shows "0011" and not 11. */
export function gradesAsCsv(grades: readonly GradedFile[]): string[] {
  const claims = grades.find(({ assertions }) => assertions.length > 0)?.assertions ?? [];
  const header = [...COLUMNS, ...claims.map(({ assertion }) => assertion)];
  const rows = grades.map(({ file, status, passed, total, witness, message, warnings, assertions }) => [
    file,
    status,
    passed,
    total,
    witness ? spellWord(witness) : '',
    message ?? '',
    warnings.join(' '),
    ...claims.map((_, index) => verdictCell(assertions.at(index))),
  ]);
  return csvLines([header, ...rows]);
}

function verdictCell(verdict: AssertionVerdict | undefined): string {
  if (!verdict) return '';
  const outcome = OUTCOMES[verdict.status];
  return verdict.message ? `${outcome}: ${verdict.message}` : outcome;
}
