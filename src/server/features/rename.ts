import {
  LSPErrorCodes,
  ResponseError,
  type Range,
  type RenameParams,
  type TextDocumentPositionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { namesUsedBy } from '../../checker/definition-order';
import { isNameTaken } from '../../checker/model';
import { groupBy } from '../../core/collections';
import { dialectOf, parseLiteral, printPattern } from '../../core/regex/notation';
import { symbols } from '../../core/regex/regex';
import { Alphabet } from '../../core/symbols/alphabet';
import { isBareName, quote, spellName, spellSymbol, spellWord } from '../../core/symbols/spelling';
import { hasSymbol, isCodePoint, symbolRange } from '../../core/symbols/symbol-set';
import { replace } from '../../edits/text-edits';
import { overlaps, textOf } from '../../syntax/spans';
import type { Edit, Token } from '../../syntax/tree';
import { statesIn } from '../../syntax/walk';
import type { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';
import { namedAt, symbolUsesIn, type Named } from '../occurrences';
import { workspaceEdit } from './code-actions';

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

/** The name may be typed with or without its quotes. */
function typedName(typed: string): string {
  try {
    if (/^".*"$/.test(typed)) return JSON.parse(typed) as string;
  } catch {
    // The quotes are then part of the name.
  }
  return (typed.trim() || typed).normalize();
}

function renameEdits(analysis: Analysis, named: Named, name: string): Edit[] {
  const { model, source } = analysis;
  const line = (offset: number): number => analysis.positionAt(offset).line + 1;
  const area = named.kind === 'state' ? named.automaton : { start: 0, end: source.text.length };
  // A symbol may also be inside a word or a regex.
  const mayUse = (token: Token): boolean =>
    named.kind === 'symbol' && !token.isWord
      ? textOf(source, token).includes(named.name)
      : [named.name, quote(named.name)].includes(textOf(source, token));
  const isUnread = (token: Token): boolean =>
    token.type.endsWith('_REGEX') && !parseLiteral(textOf(source, token)).regex;
  const missed = source.statements.find(
    ({ broken, first, past }) =>
      overlaps(area, source.tokens[first]) &&
      source.tokens.slice(first, past).some((token) => mayUse(token) && (broken || isUnread(token))),
  );
  if (missed) {
    refuse(`Line ${line(source.tokens[missed.first].start)} has a syntax error and may use this name. Fix it first.`);
  }

  if (named.kind === 'symbol') return renameSymbol(analysis, named, name, line);
  if (named.kind === 'state') {
    if (named.automaton.members.flatMap(statesIn).some(({ text }) => text === name)) {
      refuse(`${named.automaton.name.text} already has a state called ${spellName(name)}.`);
    }
    return named.uses.map((use) => replace(use, spellName(name)));
  }
  if (!isBareName(name)) refuse('This name may have only letters, digits and _. Quotes are for states and symbols.');
  // A name such as `ascii` or `ε` may be in use without being declared.
  if (isNameTaken(model, name) || source.declarations.flatMap(namesUsedBy).some(({ text }) => text === name)) {
    refuse(`The name ${name} is already used in this file.`);
  }
  return named.uses.map((use) => replace(use, name));
}

function renameSymbol(
  { model }: Analysis,
  named: Named & { kind: 'symbol' },
  name: string,
  line: (offset: number) => number,
): Edit[] {
  const all = named.scope.flatMap(symbolUsesIn);
  const hidden = all.find(({ symbol, set }) => symbol === undefined && hasSymbol(set, named.name));
  if (hidden) {
    refuse(
      `On line ${line(hidden.start)}, ${spellSymbol(named.name)} is part of a range or class, so it cannot be renamed there.`,
    );
  }
  const predefined = named.scope
    .flatMap(namesUsedBy)
    .find(({ text }) => !model.byName.has(text) && (text === 'ascii' || text === 'unicode'));
  if (predefined) {
    refuse(`${spellSymbol(named.name)} belongs to the alphabet ${predefined.text}, whose symbols are fixed.`);
  }
  const clash = all.find(({ set }) => hasSymbol(set, name));
  if (clash) refuse(`${spellSymbol(name)} is already a symbol, on line ${line(clash.start)}.`);

  return [...groupBy(named.uses, ({ within }) => within)].flatMap(([within, uses]) => {
    if (!within || (within.kind === 'word' && within.listed)) return uses.map((use) => replace(use, spellSymbol(name)));
    if (within.kind === 'word') {
      return [replace(within, spellWord(within.symbols.map(({ text }) => (text === named.name ? name : text))))];
    }
    const dialect = dialectOf(within.text);
    if (dialect === 'js' && !isCodePoint(name)) {
      refuse(`The regex on line ${line(within.start)} is between slashes, where a symbol is one character.`);
    }
    if (dialect === 'js' && /\/[a-z]*i[a-z]*$/.test(within.text)) {
      refuse(`The regex on line ${line(within.start)} ignores case, so another symbol could change its meaning.`);
    }
    const text = printPattern(symbols(symbolRange(name)), dialect, Alphabet.of([name]), model.budget);
    // Next to a command, a power or an escape, a bare character could read as part of it.
    const before = (start: number): string => within.text.slice(0, start - within.start);
    const guarded = (start: number): string =>
      dialect === 'textbook'
        ? /(?:\\[a-zA-Z]+|\^\d)$/.test(before(start))
          ? ` ${text}`
          : text
        : /(?:\\[0-9cxu]\w{0,3}|\{[\d,]*)$/.test(before(start))
          ? `[${text}]`
          : text;
    return uses.map((use) => replace(use, guarded(use.start)));
  });
}
