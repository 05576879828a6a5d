import type { Diagnostic } from '../checker/diagnostic';
import { checkLoneDescription } from '../checker/lone-description';
import type { Language } from '../core/language';
import { CommandError } from './command-error';
import { renderDiagnostics } from './excerpts';
import { budgetOf, type SourceOptions } from './options';
import { painterFor, printWarning } from './terminal';

/** The language of an argument in set-builder notation. */
export function describedLanguage(text: string, options: SourceOptions): Language {
  const { language, diagnostics } = checkLoneDescription(text, options.over, budgetOf(options));
  if (!language) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error').map(withFlagAdvice);
    const details = renderDiagnostics('description', text, errors, painterFor(process.stderr));
    throw new CommandError('The description has mistakes, so it cannot be used.', details);
  }
  for (const { severity, code, message } of diagnostics) {
    if (severity === 'warning') printWarning(`${code}: ${message}`);
  }
  return language;
}

function withFlagAdvice(found: Diagnostic): Diagnostic {
  if (found.code !== 'needs-alphabet') return found;
  return { ...found, message: found.message.replace('with `over`', 'with --over, as in --over 0,1') };
}
