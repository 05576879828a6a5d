import type { Range, RenameParams, TextDocumentPositionParams, WorkspaceEdit } from 'vscode-languageserver';
import { namesUsedBy } from '../../checker/definition-order';
import { isNameTaken, type Model } from '../../checker/model';
import { parseLiteral } from '../../core/regex/notation';
import { isBareName, quote, spellName } from '../../core/symbols/spelling';
import { replace } from '../../edits/text-edits';
import { typedName } from '../../edits/typed-name';
import { overlaps, textOf } from '../../syntax/spans';
import type { Edit, SourceFile, Span, Token } from '../../syntax/tree';
import { descriptionsIn, statesIn } from '../../syntax/walk';
import type { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';
import { namedAt, type Named } from '../occurrences';
import { workspaceEdit } from './code-actions';
import { refuse } from './refuse-request';
import { keepsDescriptions } from './rename-in-description';
import { renameSymbol } from './rename-symbol';

export function prepareRename(
  analysis: Analysis,
  { position }: TextDocumentPositionParams,
): { range: Range; placeholder: string } | undefined {
  const named = namedAt(analysis.model, analysis.offsetAt(position));
  return named && { range: analysis.rangeOf(named.here), placeholder: named.name };
}

export function rename(
  analysis: Analysis,
  { position, newName }: RenameParams,
  editor: ConnectedEditor,
): WorkspaceEdit | undefined {
  const named = namedAt(analysis.model, analysis.offsetAt(position));
  if (!named) return undefined;
  const name = typedName(newName);
  if (name === '') refuse('The new name is empty.');
  const edits = name === named.name ? [] : renameEdits(analysis, named, name);
  return workspaceEdit(analysis, edits, editor);
}

export function renameEdits(analysis: Analysis, named: Named, name: string): Edit[] {
  const unread = findUnreadUse(analysis.source, named);
  if (unread) refuse(`Line ${analysis.lineNumberOf(unread)} has a syntax error and may use this name. Fix it first.`);
  switch (named.kind) {
    case 'definition':
      return renameDefinition(analysis.model, named, name);
    case 'variable':
      return renameBare(analysis.model, named, name);
    case 'state':
      return renameState(named, name);
    case 'symbol':
      return renameSymbol(analysis, named, name);
  }
}

/** The first token of a statement that may use the name in a part that did not parse. */
function findUnreadUse(source: SourceFile, named: Named): Token | undefined {
  const { tokens, statements } = source;
  const area = areaOf(source, named);
  const unread = source.declarations.flatMap(descriptionsIn).filter(({ body }) => !body);
  const mayUse = (token: Token): boolean => {
    const text = textOf(source, token);
    // A symbol may also be inside a word or a regex.
    if (named.kind === 'symbol' && !token.isWord) return text.includes(named.name);
    return text === named.name || text === quote(named.name);
  };
  const isBrokenRegex = (token: Token): boolean =>
    token.type.endsWith('_REGEX') && !parseLiteral(textOf(source, token)).regex;
  const isUnread = (token: Token): boolean => isBrokenRegex(token) || unread.some((span) => overlaps(span, token));
  for (const { broken, first, past } of statements) {
    if (!overlaps(area, tokens[first])) continue;
    const uses = tokens.slice(first, past).filter(mayUse);
    if (uses.some((token) => broken || isUnread(token))) return tokens[first];
  }
  return undefined;
}

function areaOf({ text }: SourceFile, named: Named): Span {
  if (named.kind === 'variable') return named.statement;
  return named.kind === 'state' ? named.automaton : { start: 0, end: text.length };
}

function renameDefinition(model: Model, named: Named, name: string): Edit[] {
  // A name such as `ascii` or `ε` may be in use without being declared.
  const isInUse = model.source.declarations.flatMap(namesUsedBy).some(({ text }) => text === name);
  if (isInUse || isNameTaken(model, name)) refuse(`The name ${name} is already used in this file.`);
  return renameBare(model, named, name);
}

function renameBare({ source }: Model, { uses }: Named, name: string): Edit[] {
  if (!isBareName(name)) refuse('This name may have only letters, digits and _. Quotes are for states and symbols.');
  const isSafe = source.declarations.every((node) => keepsDescriptions(source, node, uses, name));
  if (!isSafe) refuse(`In a description that uses this name, ${name} would mean something else.`);
  return uses.map((use) => replace(use, name));
}

function renameState({ automaton, uses }: Named & { kind: 'state' }, name: string): Edit[] {
  const isTaken = automaton.members.flatMap(statesIn).some(({ text }) => text === name);
  if (isTaken) refuse(`${automaton.name.text} already has a state called ${spellName(name)}.`);
  return uses.map((use) => replace(use, spellName(name)));
}
