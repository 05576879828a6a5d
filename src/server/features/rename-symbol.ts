// Renames a symbol so that every language stays the same, apart from the symbol's name.

import { namesUsedBy } from '../../checker/definition-order';
import { wordOf } from '../../checker/words';
import { groupBy } from '../../core/collections';
import { digitsOf, LARGEST_BASE } from '../../core/description/description';
import { mayHaveFlag } from '../../core/regex/js-members';
import { dialectOf, printPattern, splitJsLiteral } from '../../core/regex/notation';
import { symbols, type Dialect } from '../../core/regex/regex';
import { Alphabet, PREDEFINED_ALPHABETS } from '../../core/symbols/alphabet';
import { spellSymbol, spellWord } from '../../core/symbols/spelling';
import { hasSymbol, isCodePoint, symbolRange } from '../../core/symbols/symbol-set';
import { replace } from '../../edits/text-edits';
import { textOf } from '../../syntax/spans';
import type { Call, Edit, Name, RegexLiteral, Span } from '../../syntax/tree';
import { descriptionsIn } from '../../syntax/walk';
import type { Analysis } from '../analysis';
import { symbolUsesIn, type Named, type SymbolUse } from '../occurrences';
import { refuse } from './refuse-request';

type NamedSymbol = Named & { kind: 'symbol' };

export function renameSymbol(analysis: Analysis, symbol: NamedSymbol, name: string): Edit[] {
  checkSymbolCanChange(analysis, symbol, name);
  checkNeitherIsDigit(analysis, symbol, name);
  const uses: readonly SymbolUse[] = symbol.uses;
  return [...groupBy(uses, ({ within }) => within)].flatMap(([literal, inside]) => {
    if (literal?.kind === 'regex') return renameInRegex(analysis, literal, inside, name);
    if (!literal || literal.listed) return inside.map((use) => replace(use, spellSymbol(name)));
    // A quoted word is written anew, since a longer symbol turns it into a list.
    const word = wordOf(literal).map((text) => (text === symbol.name ? name : text));
    return [replace(literal, spellWord(word))];
  });
}

function checkSymbolCanChange(analysis: Analysis, { name: old, scope }: NamedSymbol, name: string): void {
  const all = scope.flatMap(symbolUsesIn);
  const hidden = all.find(({ symbol, set }) => symbol === undefined && hasSymbol(set, old));
  if (hidden) {
    refuse(`${spellSymbol(old)} is part of ${quoteWithLine(analysis, hidden)}, so it cannot be renamed there.`);
  }
  const isPredefined = ({ text }: Name): boolean => PREDEFINED_ALPHABETS.has(text) && !analysis.model.byName.has(text);
  const predefined = scope.flatMap(namesUsedBy).find(isPredefined);
  if (predefined) refuse(`${spellSymbol(old)} belongs to the alphabet ${predefined.text}, whose symbols are fixed.`);
  const clash = all.find(({ set }) => hasSymbol(set, name));
  if (clash) refuse(`${spellSymbol(name)} is already a symbol, on line ${analysis.lineNumberOf(clash)}.`);
}

/** `value` goes by what a symbol is called. */
function checkNeitherIsDigit(analysis: Analysis, { name: old, scope }: NamedSymbol, name: string): void {
  for (const call of scope.flatMap(descriptionsIn).flatMap(({ calls }) => calls)) {
    if (call.name.text !== 'value') continue;
    const digit = [old, name].find((symbol) => digitsOf(baseOf(call)).includes(symbol));
    if (digit === undefined) continue;
    refuse(`${digit} is a digit for ${quoteWithLine(analysis, call)}, so this rename would change the language.`);
  }
}

/** A base that is missing or faulty may yet become any. */
function baseOf({ arguments: [, base] }: Call): number {
  return base?.kind === 'numeral' ? Math.min(Number(base.digits), LARGEST_BASE) : LARGEST_BASE;
}

function quoteWithLine(analysis: Analysis, span: Span): string {
  return `${textOf(analysis.source, span)} on line ${analysis.lineNumberOf(span)}`;
}

function renameInRegex(analysis: Analysis, literal: RegexLiteral, uses: readonly SymbolUse[], name: string): Edit[] {
  const dialect = dialectOf(literal.text);
  if (dialect === 'js') {
    const regex = `The regex on line ${analysis.lineNumberOf(literal)}`;
    if (!isCodePoint(name)) refuse(`${regex} is between slashes, where a symbol is one character.`);
    const ignoresCase = mayHaveFlag(...splitJsLiteral(literal.text), 'i');
    if (ignoresCase) refuse(`${regex} ignores case, so another symbol could change its meaning.`);
  }
  const text = printPattern(symbols(symbolRange(name)), dialect, Alphabet.of([name]), analysis.model.budget);
  const { openEnding, setApart } = JOINTS[dialect];
  return uses.map((use) => {
    const followsOpenEnding = openEnding.test(literal.text.slice(0, use.start - literal.start));
    if (use.isInClass) return replace(use, asMember(name, text, literal, followsOpenEnding));
    return replace(use, followsOpenEnding ? setApart(text) : text);
  });
}

/** A symbol as it is written in a class, given its `text` outside one. */
function asMember(symbol: string, text: string, literal: RegexLiteral, followsOpenEnding: boolean): string {
  if (symbol === '-') return '\\-';
  const [, flags] = splitJsLiteral(literal.text);
  // Under the `v` flag, a doubled sign is an operator.
  const mayBeOperator = flags.includes('v') && /^[!-/:-@`~]$/.test(text);
  const mayJoinEscape = followsOpenEnding && /^\w$/.test(text);
  return mayBeOperator || mayJoinEscape ? `\\x${symbol.charCodeAt(0).toString(16)}` : text;
}

/** After a command, a power or an escape, a bare character could read as part of it. */
const JOINTS: Record<Dialect, { openEnding: RegExp; setApart: (text: string) => string }> = {
  textbook: { openEnding: /(?:\\[a-zA-Z]+|\^\d)$/, setApart: (text) => ` ${text}` },
  js: { openEnding: /(?:\\[0-9cxu]\w{0,3}|\{[\d,]*)$/, setApart: (text) => `[${text}]` },
};
