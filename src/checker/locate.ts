import { Lines } from '../syntax/lines';
import type { Diagnostic, DiagnosticCode, Severity } from './diagnostic';

/** A diagnostic as scripts see it. Lines and columns count from 1, and a column counts code points. */
export interface LocatedDiagnostic {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: DiagnosticCode;
  readonly message: string;
  /** The word on which an assertion fails. */
  readonly witness?: readonly string[];
}

export function locateAll(text: string, diagnostics: readonly Diagnostic[]): LocatedDiagnostic[] {
  const lines = new Lines(text);
  const hasPairs = /[\ud800-\udbff]/.test(text);
  const place = (offset: number): { line: number; column: number } => {
    const { line, character } = lines.locate(offset);
    const codePointsBefore = hasPairs ? Array.from(text.slice(offset - character, offset)).length : character;
    return { line: line + 1, column: codePointsBefore + 1 };
  };
  return diagnostics.map(({ span, severity, code, message, witness }) => {
    const { line, column } = place(span.start);
    const { line: endLine, column: endColumn } = place(span.end);
    return { line, column, endLine, endColumn, severity, code, message, ...(witness && { witness }) };
  });
}
