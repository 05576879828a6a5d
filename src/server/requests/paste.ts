// Decides whether pasted text is another tool's automaton. Anything that may be meant as it is stays so.

import type { Budget } from '../../core/limits';
import { FormatError } from '../../formats/format';
import { formatOfClipping } from '../../formats/names';
import { mayBeStartRow } from '../../formats/table/marks';
import type { Imported } from '../../protocol/server-messages';
import { parseSource } from '../../syntax/services';
import type { Span } from '../../syntax/tree';
import type { Analysis } from '../analysis';
import { importText } from './import-text';

export async function convertPasted(
  text: string,
  { model }: Analysis,
  offset: number,
  budget: Budget,
): Promise<Imported | null> {
  const { declarations, comments } = model.source;
  const isInside = ({ start, end }: Span): boolean => start < offset && offset < end;
  const endsLineComment = ({ start, end }: Span): boolean =>
    offset === end && model.source.text.startsWith('//', start);
  if (declarations.some(isInside) || comments.some(isInside) || comments.some(endsLineComment)) return null;
  const format = formatOfClipping(text);
  if (format === 'table' && !text.split('\n').some(mayBeStartRow)) return null;
  if (parseSource(text).declarations.length > 0) return null;
  try {
    return await importText({ text, format, name: 'M' }, budget, model);
  } catch (error) {
    // Only a picture is surely meant as an automaton, so only its refusal is news.
    if (error instanceof FormatError && (format === 'table' || format === 'json')) return null;
    throw error;
  }
}
