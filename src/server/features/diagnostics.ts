import { DiagnosticSeverity, DiagnosticTag, type Diagnostic as LspDiagnostic } from 'vscode-languageserver';
import type { Diagnostic, Severity } from '../../checker/diagnostic';
import type { Analysis } from '../analysis';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function lspDiagnostic(
  analysis: Analysis,
  { code, severity, span, message, related }: Diagnostic,
): LspDiagnostic {
  return {
    range: analysis.rangeOf(span),
    severity: SEVERITIES[severity],
    code,
    source: 'fsa',
    message,
    tags: code === 'unreachable-state' ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: related?.map((other) => ({
      location: { uri: analysis.uri, range: analysis.rangeOf(other.span) },
      message: other.message,
    })),
  };
}

export function lspDiagnostics(analysis: Analysis): LspDiagnostic[] {
  return analysis.diagnostics.map((diagnostic) => lspDiagnostic(analysis, diagnostic));
}
