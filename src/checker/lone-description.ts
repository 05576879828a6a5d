// A description that stands alone, outside any file, as on the command line and in the library.

import type { Language } from '../core/language';
import type { Budget } from '../core/limits';
import { predefinedNameOf, type Alphabet } from '../core/symbols/alphabet';
import { spellAlphabet } from '../core/symbols/spelling';
import { parseSource } from '../syntax/services';
import { checkSource } from './check';
import { diagnostic, type Diagnostic } from './diagnostic';
import { languagesOf } from './model';

export interface LoneDescription {
  /** Absent if there is an error. */
  readonly language?: Language;
  /** Their spans are in the description's own text. */
  readonly diagnostics: readonly Diagnostic[];
}

/** It is checked as the value of a `let`, so that it means just what it would in a file. */
export function checkLoneDescription(text: string, over: Alphabet | undefined, budget: Budget): LoneDescription {
  const head = over ? `let _ over ${spelled(over)} = ` : 'let _ = ';
  const model = checkSource(parseSource(head + text), { budget });
  const inText = (offset: number): number => Math.max(0, offset - head.length);
  const diagnostics = model.diagnostics.map(({ code, severity, span, message }) =>
    diagnostic(code, { start: inText(span.start), end: inText(span.end) }, message.replace(head, ''), { severity }),
  );
  const extra = model.source.declarations.at(1);
  if (extra) {
    const span = { start: inText(extra.start), end: inText(extra.end) };
    diagnostics.push(diagnostic('syntax', span, 'Expected nothing more after the description.'));
  }
  const hasError = diagnostics.some(({ severity }) => severity === 'error');
  return { language: hasError ? undefined : languagesOf(model)[0].value, diagnostics };
}

function spelled(alphabet: Alphabet): string {
  return predefinedNameOf(alphabet) ?? spellAlphabet(alphabet);
}
