import {
  DocumentHighlightKind,
  type DocumentHighlight,
  type Location,
  type LocationLink,
  type ReferenceParams,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import type { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';
import { namedAt } from '../occurrences';

export function definition(
  analysis: Analysis,
  { position }: TextDocumentPositionParams,
  editor: ConnectedEditor,
): LocationLink[] | Location[] | undefined {
  const named = namedAt(analysis.model, analysis.offsetAt(position));
  if (!named) return undefined;
  const range = analysis.rangeOf(named.declaration);
  if (!editor.supports.definitionLinks) return [{ uri: analysis.uri, range }];
  return [
    {
      targetUri: analysis.uri,
      targetRange: range,
      targetSelectionRange: range,
      originSelectionRange: analysis.rangeOf(named.here),
    },
  ];
}

export function references(analysis: Analysis, { position, context }: ReferenceParams): Location[] {
  const named = namedAt(analysis.model, analysis.offsetAt(position));
  return (named?.uses ?? [])
    .filter(({ start }) => context?.includeDeclaration !== false || start !== named!.declaration.start)
    .map((use) => ({ uri: analysis.uri, range: analysis.rangeOf(use) }));
}

export function highlights(analysis: Analysis, { position }: TextDocumentPositionParams): DocumentHighlight[] {
  const named = namedAt(analysis.model, analysis.offsetAt(position));
  return (named?.uses ?? []).map((use) => ({
    range: analysis.rangeOf(use),
    kind: use.start === named!.declaration.start ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
