// The text on an arrow of another tool's picture.

import { mayMean } from '../../core/symbols/notation';
import { LABEL_WORDS, quote } from '../../core/symbols/spelling';
import { isCodePoint, isSubset, NO_SYMBOLS, symbolRange, unionOf, type SymbolSet } from '../../core/symbols/symbol-set';
import { excerpt, FormatError, isRange } from '../format';
import { isQuoted, unquote } from '../table/cells';

/** With `except` it is Σ without those symbols, which the label alone cannot give a meaning. */
export type LabelItem = SymbolSet | 'epsilon' | { readonly except: SymbolSet };

/** Told each guess. The same guess may be told many times. */
export type Guess = (message: string) => void;

// A quote after a backslash opens nothing. Otherwise each one in an unclosed string would search to the end again.
const QUOTED = /(?<!\\)"(?:[^"\\]|\\.)*"/g;
const ITEM = /(?:(?<!\\)"(?:[^"\\]|\\.)*"|\[[^[\]\n]{2,}\]|[^,\n])+/g;
const BETWEEN_COMMAS = /(?:(?<!\\)"(?:[^"\\]|\\.)*"|[^,\n])+/g;
const RANGE = /^("(?:[^"\\]|\\.)*"|.)\s*(?:\.\.|[-–])\s*("(?:[^"\\]|\\.)*"|.)$/u;
const SIGMA_WITHOUT = /^(ε,\s*)?Σ\s*[-−∖\\]\s*\{(.+)\}$/s;
const SET = /^\{\s*([^{}\s,][^{},]*,[^{}]*)\}$/;
const UNION = /^[\p{L}\p{N}](?:\s*[+|∪]\s*[\p{L}\p{N}])+$/u;
/** An operator after an operand, or a negation. Tokens such as `/*` and `||` have no operand. */
const EXPRESSION = /[\p{L}\p{N})\]]\s*(?:\*|[+|∪]\s*[\p{L}\p{N}(])|[)\]]\+|^(?:¬|\\neg|\\lnot)./u;
const HEAD_MOVE = /[,;/:|]\s*(?:[LRNS]|[←→])\)?$/;
/** A bar that is not itself an item of a list. */
const ONE_BAR = /^[^|]+\|(?!\s*,)[^|]+$/;
const OUTPUT_SIGN = /[^\s,]\s*(?:[/;→↦]|->)\s*[^\s,]/;

/** What a line of a label belongs to, if not to a finite automaton. */
function otherMachineOf(line: string): string | undefined {
  const isTuple = /^\([^,]+,[^,]+,[^,]+\);?$/.test(line);
  if (!isTuple && !OUTPUT_SIGN.test(line)) return undefined;
  if (HEAD_MOVE.test(line) && line.split(/[,;/→↦]|->/).length > 2) return 'Turing machine';
  const hasStack = isTuple || /^[^,/;→↦]+[,;][^,/;→↦]+(?:[/;→↦]|->)/.test(line);
  return hasStack ? 'pushdown automaton' : 'Mealy machine or transducer';
}

export function refuseMachine(kind: string, evidence: string): never {
  throw new FormatError(`It holds a ${kind}, and not a finite automaton: ${evidence}.`);
}

export function refuseOtherMachines(labels: readonly string[]): void {
  const lines = labels.flatMap((label) => label.split('\n')).map((line) => line.trim());
  const written = lines.filter(Boolean);
  for (const line of written) {
    const kind = otherMachineOf(line.replace(QUOTED, 'x'));
    if (kind) refuseMachine(kind, `an arrow reads ${excerpt(line)}`);
  }
  // Where only some arrows have a bar, it is a choice.
  const haveOutputs = written.length > 0 && written.every((line) => ONE_BAR.test(line.replace(QUOTED, 'x')));
  if (haveOutputs) refuseMachine('machine with outputs', `every arrow is like ${excerpt(written[0])}`);
  const areHeadMoves = written.length > 0 && written.every((line) => /^[^,]+,[^,]+,\s*[LRNS]$/.test(line));
  if (areHeadMoves) refuseMachine('Turing machine', `every arrow is like ${excerpt(written[0])}`);
}

export function readLabel(label: string, guess: Guess): LabelItem[] {
  const text = label.normalize().trim();
  if (text === '') {
    guess('An arrow with no label was read as an ε-move.');
    return ['epsilon'];
  }
  const [, before, excepted] = SIGMA_WITHOUT.exec(text) ?? [];
  const hasGap = /(?:^|,)\s*(?:…|⋯|\.\.\.)\s*(?:,|$)/.test((excepted ?? text).replace(QUOTED, 'x'));
  if (hasGap || (excepted === undefined && /^Σ\s*[-−∖\\]/.test(text))) {
    throw new FormatError(`The label ${excerpt(text)} does not say which symbols it stands for. List them.`);
  }
  if (excepted !== undefined) {
    return [...(before ? ['epsilon' as const] : []), { except: symbolsOfList(excepted, guess) }];
  }
  const members = SET.exec(text)?.[1];
  if (members !== undefined) guess(`${excerpt(text)} was read as any one of its members.`);
  return readItems(members ?? text, guess);
}

/** Quotes each item that Σ declares, so that it is not taken for a notation, whatever it looks like. */
export function withDeclaredQuoted(label: string, sigma: SymbolSet): string {
  const excepted = SIGMA_WITHOUT.exec(label)?.[2];
  if (excepted !== undefined) return `${label.slice(0, -excepted.length - 1)}${withDeclaredQuoted(excepted, sigma)}}`;
  return label.replace(BETWEEN_COMMAS, (padded) => {
    const item = padded.trim();
    const isDeclared = !/^[εΣ…]?$/.test(item) && !isQuoted(item) && isSubset(symbolRange(item), sigma);
    return isDeclared ? quote(item) : padded;
  });
}

export function symbolsOfList(list: string, guess: Guess = () => undefined): SymbolSet {
  return unionOf(readItems(list, guess).filter(isSymbols));
}

export function isSymbols(item: LabelItem): item is SymbolSet {
  return item !== 'epsilon' && !('except' in item);
}

function readItems(text: string, guess: Guess): LabelItem[] {
  const items = (text.match(ITEM) ?? []).map((item) => item.trim()).filter(Boolean);
  if (items.length > 0 && /(?:^|,) *,/.test(text.replace(QUOTED, 'x'))) {
    guess(`${excerpt(text)} has an empty place, which is passed over. As a symbol, a comma or a space needs quotes.`);
  }
  return (items.length > 0 ? items : [text])
    .flatMap((item) => choicesIn(item, guess))
    .map((item) => readItem(item, guess));
}

function choicesIn(item: string, guess: Guess): string[] {
  if (!UNION.test(item)) return [item];
  guess(`${excerpt(item)} was read as a choice of symbols.`);
  return item.split(/\s*[+|∪]\s*/);
}

function readItem(item: string, guess: Guess): LabelItem {
  if (isQuoted(item) && item !== '""') return symbolRange(unquote(item));
  if (item === 'Σ') return { except: NO_SYMBOLS };
  if (item === '\\e' || LABEL_WORDS.get(item) === 'epsilon') return 'epsilon';
  if (mayMean(item, 'epsilon')) {
    guess(`${excerpt(item)} was read as ε.`);
    return 'epsilon';
  }
  if (item === '∅') guess('"∅" was read as a symbol, and not as a missing move.');
  if (item === '_') guess('"_" was read as a symbol, and not as ε.');
  if (isCodePoint(item)) return symbolRange(item);
  const set = rangeOf(item) ?? classOf(item);
  if (set) return set;
  if (EXPRESSION.test(item)) {
    throw new FormatError(
      `The label ${excerpt(item)} is an expression, and an arrow takes symbols. List them, or quote it.`,
    );
  }
  guess(`${excerpt(item)} was read as one symbol.`);
  return symbolRange(item);
}

function rangeOf(item: string): SymbolSet | undefined {
  const [from, to] = RANGE.exec(item)?.slice(1).map(unquote) ?? [];
  return from !== undefined && isRange(from, to) ? symbolRange(from, to) : undefined;
}

/** `[a-z_]`. */
function classOf(item: string): SymbolSet | undefined {
  const members = /^\[([^[\]]+)\]$/.exec(item)?.[1];
  if (members === undefined) return undefined;
  const sets = Array.from(members.matchAll(/.-.|./gu), ([run]) => (isCodePoint(run) ? symbolRange(run) : rangeOf(run)));
  const isPlain = !/^\^|[\\,\s]/.test(members) && !sets.includes(undefined);
  if (!isPlain) {
    throw new FormatError(`The label ${excerpt(item)} is not a class of plain symbols and ranges. List them.`);
  }
  return unionOf(sets as SymbolSet[]);
}
