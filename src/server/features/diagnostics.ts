import { DiagnosticSeverity, DiagnosticTag, type Diagnostic as LspDiagnostic } from 'vscode-languageserver';
import type { Diagnostic, Severity } from '../../checker/diagnostic';
import type { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function lspDiagnostic(
  analysis: Analysis,
  { code, severity, span, message, related }: Diagnostic,
  { supports }: ConnectedEditor,
): LspDiagnostic {
  const isFaded = code === 'unreachable-state' && supports.unnecessaryTag;
  const relatedInformation = related?.map((other) => ({
    location: { uri: analysis.uri, range: analysis.rangeOf(other.span) },
    message: other.message,
  }));
  return {
    range: analysis.rangeOf(span),
    severity: SEVERITIES[severity],
    code,
    source: 'fsa',
    message,
    tags: isFaded ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: supports.relatedInformation ? relatedInformation : undefined,
  };
}

export function lspDiagnostics(analysis: Analysis, editor: ConnectedEditor): LspDiagnostic[] {
  return analysis.diagnostics.map((diagnostic) => lspDiagnostic(analysis, diagnostic, editor));
}
