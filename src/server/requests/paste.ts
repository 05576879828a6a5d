// Decides whether pasted text is an automaton, and where it goes. Anything that may be meant as it is stays so.

import { namesUsedBy } from '../../checker/definition-order';
import { isNameTaken, type Model } from '../../checker/model';
import { LimitError, type Budget } from '../../core/limits';
import { freshName } from '../../core/names';
import { insertBelow } from '../../edits/insert';
import { replace } from '../../edits/text-edits';
import { FormatError } from '../../formats/format';
import { formatOfClipping } from '../../formats/names';
import { mayBeStartRow } from '../../formats/table/marks';
import type { Imported, OrPictures, Pasted, PasteRequest } from '../../protocol/server-messages';
import { commentsWithin } from '../../syntax/comments';
import { parseSource } from '../../syntax/services';
import { applyEdits, textOf } from '../../syntax/spans';
import type { AutomatonDeclaration, Declaration, Edit, SourceFile, Span } from '../../syntax/tree';
import type { Analysis } from '../analysis';
import { importText } from './import-text';

/** With neither, it goes where the selection is. */
interface Destination {
  /** An automaton with nothing in it yet, which it replaces. */
  readonly blank?: AutomatonDeclaration;
  /** The declaration or comment that it would otherwise land inside. */
  readonly below?: Span;
}

export async function convertPasted(
  request: PasteRequest,
  analysis: Analysis,
  budget: Budget,
): Promise<OrPictures<Pasted> | null> {
  const { model, source } = analysis;
  const destination = destinationOf(request.at, analysis);
  if (destination.below && !request.isAutomaton) return null;
  const imported = await readClipping(request, destination, budget);
  if (!imported || 'choices' in imported) return imported;
  const { text, name } = withFittingName(imported.text, model, destination.blank);
  const edit = editFor(source, destination, text);
  return { ...imported, name, text: edit?.text ?? text, range: edit && analysis.rangeOf(edit) };
}

function destinationOf(at: PasteRequest['at'], analysis: Analysis): Destination {
  const { declarations, comments, text } = analysis.source;
  const inOrBelow = (node: Declaration): Destination => (isBlank(node) ? { blank: node } : { below: node });
  if (typeof at === 'string') {
    const shown = declarations.find((node) => node.kind !== 'assert' && node.name.text === at);
    return shown ? inOrBelow(shown) : { below: { start: 0, end: text.length } };
  }
  const offset = analysis.offsetAt(at.start);
  const isAround = ({ start, end }: Span): boolean => start < offset && offset < end;
  const endsLineComment = ({ start, end }: Span): boolean => offset === end && text.startsWith('//', start);
  const declaration = declarations.find(isAround);
  if (declaration) return inOrBelow(declaration);
  const comment = comments.find((span) => isAround(span) || endsLineComment(span));
  if (comment) return { below: comment };
  const [only, ...others] = declarations.filter(({ kind }) => kind !== 'assert');
  const isSelection = offset !== analysis.offsetAt(at.end);
  return only && others.length === 0 && isBlank(only) && !isSelection ? { blank: only } : {};
}

function isBlank(node: Declaration): node is AutomatonDeclaration {
  return node.kind === 'automaton' && node.closed && node.members.length + node.brokenMembers.length === 0;
}

async function readClipping(
  { text, isAutomaton, picture }: PasteRequest,
  { blank }: Destination,
  budget: Budget,
): Promise<Imported | null> {
  const { declarations, problems } = parseSource(text);
  const isFsaAutomaton = problems.length === 0 && declarations.some(({ kind }) => kind === 'automaton');
  if (isFsaAutomaton && (isAutomaton || blank)) return { text: `${text.trim()}\n`, warnings: [] };
  const format = formatOfClipping(text);
  const mayBeText = declarations.length > 0 || (format === 'table' && !text.split('\n').some(mayBeStartRow));
  if (mayBeText && !isAutomaton) return null;
  try {
    return await importText({ text, format, picture, name: blank?.name.text ?? 'M' }, budget);
  } catch (error) {
    // Of ordinary pastes, only a picture is surely meant as an automaton, so only its refusal is news.
    const isRefusal = error instanceof FormatError || error instanceof LimitError;
    if (isRefusal && !isAutomaton && (format === 'table' || format === 'json')) return null;
    throw error;
  }
}

/** It takes the blank automaton's name if the file uses that, and otherwise a name that is free. */
function withFittingName(text: string, model: Model, blank?: AutomatonDeclaration): { text: string; name?: string } {
  const [first, ...others] = parseSource(text).declarations;
  if (!first || first.kind === 'assert') return { text };
  // Several declarations may refer to each other.
  if (others.length > 0) return { text, name: first.name.text };
  const blankName = blank?.name.text;
  const isUsed = model.source.declarations.flatMap(namesUsedBy).some((use) => use.text === blankName);
  const isTaken = (candidate: string): boolean => candidate !== blankName && isNameTaken(model, candidate);
  const name = isUsed ? blankName! : freshName(first.name.text, isTaken);
  return { text: applyEdits(text, [replace(first.name, name)]), name };
}

function editFor(source: SourceFile, { blank, below }: Destination, text: string): Edit | undefined {
  if (!blank) return below && insertBelow(source, below, text.trimEnd());
  const comments = commentsWithin(source, blank).map((comment) => textOf(source, comment));
  return replace(blank, [...comments, text.trimEnd()].join('\n'));
}
