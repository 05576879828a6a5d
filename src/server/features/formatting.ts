import type { DocumentFormattingParams, Range, TextEdit } from 'vscode-languageserver';
import { formatSource } from '../../syntax/format';
import { overlaps } from '../../syntax/spans';
import type { Analysis } from '../analysis';

export function formatting(
  analysis: Analysis,
  { options, range }: DocumentFormattingParams & { range?: Range },
): TextEdit[] {
  const edits = formatSource(analysis.source, options.insertSpaces ? ' '.repeat(options.tabSize) : '\t');
  return analysis.textEdits(range ? edits.filter((edit) => overlaps(edit, analysis.spanOf(range))) : edits);
}
