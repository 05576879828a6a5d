// Reads what was typed as an arrow's label, and tells which labels add nothing to others.

import { formatCount } from '../../core/limits';
import type { Alphabet } from '../../core/symbols/alphabet';
import { quote } from '../../core/symbols/spelling';
import { isCodePoint, isSubset, symbolRange, unionOf, type SymbolSet } from '../../core/symbols/symbol-set';
import { labelWordOf } from '../../syntax/label-words';
import { parseSource } from '../../syntax/services';
import { textOf } from '../../syntax/spans';
import type { AutomatonDeclaration, Label, SourceFile } from '../../syntax/tree';
import { labelsIn } from '../../syntax/walk';
import { GestureRefusal } from './refusal';

/** A label apart from the text that it came from. */
export interface LooseLabel {
  readonly text: string;
  readonly word?: ReturnType<typeof labelWordOf>;
  /** Known for a symbol, a proper range, and `any` over a declared alphabet. */
  readonly symbols?: SymbolSet;
}

const QUOTED_OR_REGEX = /"(?:\\.|[^"\\])*"|\/(?:\\.|[^/\\])+\/|\$[^$]*\$/u;
const LONE_PUNCTUATION = /(?<=(?:^|,|\.\.)\s*)[^\p{L}\p{N}_\s](?=\s*(?:$|,|\.\.))/u;
const NEEDS_QUOTES = new RegExp(`(${QUOTED_OR_REGEX.source})|${LONE_PUNCTUATION.source}`, 'gu');
const LONGEST_LABEL = 10_000;

export function readTypedLabels(typed: string, alphabet: Alphabet | undefined): LooseLabel[] {
  const text = typed.trim();
  if (text === '') throw new GestureRefusal('A move needs a label.');
  if (text.length > LONGEST_LABEL) {
    throw new GestureRefusal(`A label may have ${formatCount(LONGEST_LABEL)} characters at most.`);
  }
  const quoted = text.replace(NEEDS_QUOTES, (found, delimited?: string) => delimited ?? quote(found));
  const labels = parseLabels(text, alphabet) ?? parseLabels(quoted, alphabet);
  if (labels) return newAmong(labels, []);
  throw new GestureRefusal('A label is a list of symbols, such as `0, 1` or `a..z`. Anything else needs quotes.');
}

/** Undefined unless the text is a list of labels and nothing more. */
function parseLabels(text: string, alphabet: Alphabet | undefined): LooseLabel[] | undefined {
  const opening = `nfa M { p -> q on ${text}`;
  const source = parseSource(`${opening}\n}`);
  if (source.problems.length > 0 || source.comments.length > 0) return undefined;
  const [line] = (source.declarations[0] as AutomatonDeclaration).members;
  if (line.end !== opening.length) return undefined;
  return labelsIn(line).map((label) => loosen(source, label, alphabet));
}

/** In its author's spelling, with the formatter's spacing. */
export function spellLabel(source: SourceFile, label: Label): string {
  if (label.kind === 'regex' || !label.to) return textOf(source, label);
  return `${textOf(source, label.from)}..${textOf(source, label.to)}`;
}

export function loosen(source: SourceFile, label: Label, alphabet: Alphabet | undefined): LooseLabel {
  const text = spellLabel(source, label);
  if (label.kind === 'regex') return { text };
  const word = labelWordOf(label);
  if (word) return { text, word, symbols: word === 'any' && alphabet?.size ? alphabet.set : undefined };
  const { from, to } = label;
  if (!to) return { text, symbols: symbolRange(from.text) };
  const isProper =
    isCodePoint(from.text) && isCodePoint(to.text) && from.text.codePointAt(0)! <= to.text.codePointAt(0)!;
  return { text, symbols: isProper ? symbolRange(from.text, to.text) : undefined };
}

export function symbolsOf(labels: readonly LooseLabel[]): SymbolSet {
  return unionOf(labels.flatMap(({ symbols }) => symbols ?? []));
}

/** Those that read something which neither the `present` ones nor the earlier ones do. */
export function newAmong(labels: readonly LooseLabel[], present: readonly LooseLabel[]): LooseLabel[] {
  const keyOf = ({ word, text }: LooseLabel): string => word ?? text;
  const keys = new Set(present.map(keyOf));
  let read = symbolsOf(present);
  const added: LooseLabel[] = [];
  for (const label of labels) {
    const { symbols } = label;
    const isRedundant = symbols ? isSubset(symbols, read) : keys.has(keyOf(label));
    if (isRedundant) continue;
    added.push(label);
    keys.add(keyOf(label));
    if (symbols) read = unionOf([read, symbols]);
  }
  return added;
}

export function textsOf(labels: readonly LooseLabel[]): string[] {
  return labels.map(({ text }) => text);
}
