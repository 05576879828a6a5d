import {
  LSPErrorCodes,
  ResponseError,
  type Range,
  type RenameParams,
  type TextDocumentPositionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { namesUsedBy } from '../../checker/definition-order';
import { isNameTaken, type Model } from '../../checker/model';
import { wordOf } from '../../checker/words';
import { groupBy } from '../../core/collections';
import { dialectOf, parseLiteral, printPattern } from '../../core/regex/notation';
import { symbols, type Dialect } from '../../core/regex/regex';
import { Alphabet, PREDEFINED_ALPHABETS } from '../../core/symbols/alphabet';
import { isBareName, quote, spellName, spellSymbol, spellWord } from '../../core/symbols/spelling';
import { hasSymbol, isCodePoint, symbolRange } from '../../core/symbols/symbol-set';
import { replace } from '../../edits/text-edits';
import { typedName } from '../../edits/typed-name';
import { overlaps, textOf } from '../../syntax/spans';
import type { Edit, Name, RegexLiteral, SourceFile, Span, Token } from '../../syntax/tree';
import { descriptionsIn, statesIn } from '../../syntax/walk';
import type { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';
import { namedAt, symbolUsesIn, type Named } from '../occurrences';
import { workspaceEdit } from './code-actions';
import { keepsDescriptions } from './rename-in-description';

function refuse(message: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, message);
}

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

type NamedSymbol = Named & { kind: 'symbol' };

function renameSymbol(analysis: Analysis, symbol: NamedSymbol, name: string): Edit[] {
  checkSymbolCanChange(analysis, symbol, name);
  return [...groupBy(symbol.uses, ({ within }) => within)].flatMap(([literal, uses]) => {
    if (literal?.kind === 'regex') return renameInRegex(analysis, literal, uses, name);
    if (!literal || literal.listed) return uses.map((use) => replace(use, spellSymbol(name)));
    // A quoted word is written anew, since a longer symbol turns it into a list.
    const word = wordOf(literal).map((text) => (text === symbol.name ? name : text));
    return [replace(literal, spellWord(word))];
  });
}

function checkSymbolCanChange(analysis: Analysis, { name: old, scope }: NamedSymbol, name: string): void {
  const all = scope.flatMap(symbolUsesIn);
  const hidden = all.find(({ symbol, set }) => symbol === undefined && hasSymbol(set, old));
  if (hidden) {
    const line = analysis.lineNumberOf(hidden);
    refuse(`On line ${line}, ${spellSymbol(old)} is part of a range or class, so it cannot be renamed there.`);
  }
  const isPredefined = ({ text }: Name): boolean => PREDEFINED_ALPHABETS.has(text) && !analysis.model.byName.has(text);
  const predefined = scope.flatMap(namesUsedBy).find(isPredefined);
  if (predefined) refuse(`${spellSymbol(old)} belongs to the alphabet ${predefined.text}, whose symbols are fixed.`);
  const clash = all.find(({ set }) => hasSymbol(set, name));
  if (clash) refuse(`${spellSymbol(name)} is already a symbol, on line ${analysis.lineNumberOf(clash)}.`);
}

function renameInRegex(analysis: Analysis, literal: RegexLiteral, uses: readonly Span[], name: string): Edit[] {
  const dialect = dialectOf(literal.text);
  if (dialect === 'js') {
    const regex = `The regex on line ${analysis.lineNumberOf(literal)}`;
    if (!isCodePoint(name)) refuse(`${regex} is between slashes, where a symbol is one character.`);
    const ignoresCase = /\/[a-z]*i[a-z]*$/.test(literal.text);
    if (ignoresCase) refuse(`${regex} ignores case, so another symbol could change its meaning.`);
  }
  const text = printPattern(symbols(symbolRange(name)), dialect, Alphabet.of([name]), analysis.model.budget);
  const { openEnding, setApart } = JOINTS[dialect];
  return uses.map((use) => {
    const before = literal.text.slice(0, use.start - literal.start);
    return replace(use, openEnding.test(before) ? setApart(text) : text);
  });
}

/** After a command, a power or an escape, a bare character could read as part of it. */
const JOINTS: Record<Dialect, { openEnding: RegExp; setApart: (text: string) => string }> = {
  textbook: { openEnding: /(?:\\[a-zA-Z]+|\^\d)$/, setApart: (text) => ` ${text}` },
  js: { openEnding: /(?:\\[0-9cxu]\w{0,3}|\{[\d,]*)$/, setApart: (text) => `[${text}]` },
};
