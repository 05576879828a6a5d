// Changes an automaton's kind and alphabet. Its name is used outside it too, so the server changes that.

import { spellSymbol } from '../../core/symbols/spelling';
import { labelWordOf } from '../../syntax/label-words';
import type { AutomatonDeclaration, DeclaredKind, Label, SourceFile } from '../../syntax/tree';
import { replacePart } from '../lists';
import { replace } from '../text-edits';
import { alphabetNamed, type Draft } from './draft';
import type { Heading } from './gesture';
import { readTypedLabels, spellLabel, textsOf, type LooseLabel } from './labels';
import { GestureRefusal } from './refusal';

export function headingOf(source: SourceFile, { name, declaredKind, over }: AutomatonDeclaration): Heading {
  const listed = over && 'items' in over ? over.items.map((item) => spellLabel(source, item)).join(', ') : over?.text;
  return { name: name.text, kind: declaredKind, alphabet: listed ?? '' };
}

export function setKind(draft: Draft, kind: DeclaredKind): void {
  const { source, node } = draft;
  if (kind !== node.declaredKind) draft.apply(replacePart(source, node, node.kindSpan, kind));
}

/** Only this automaton changes. An alphabet that it shares by name stays as it is for the others. */
export function setAlphabet(draft: Draft, typed: string): void {
  const { source, node } = draft;
  if (typed === headingOf(source, node).alphabet) return;
  const clause = { start: node.name.end, end: (node.over ?? node.name).end };
  draft.apply(replacePart(source, node, clause, overClause(draft, typed.trim())));
}

function overClause({ file }: Draft, typed: string): string {
  if (typed === '') return '';
  return alphabetNamed(file, typed) ? ` over ${typed}` : ` over {${textsOf(readTypedAlphabet(typed)).join(', ')}}`;
}

/** It may be written as in a book, `Σ = {a, b}`, or with spaces alone between its symbols. */
export function readTypedAlphabet(typed: string): LooseLabel[] {
  const list = typed.replace(/^\s*(?:Σ\s*=\s*)?\{(.*)\}\s*$/s, '$1').trim();
  const withCommas = /[,"]|\.\./.test(list) ? list : list.split(/\s+/).join(', ');
  const items = tryReading(withCommas);
  if (items?.some(({ word }) => word === 'epsilon')) {
    throw new GestureRefusal('The empty word is not a symbol. An NFA may have ε-moves without it.');
  }
  if (items?.every(({ symbols }) => symbols)) return items;
  throw new GestureRefusal('An alphabet is a list of symbols, such as `a, b` or `0..9`.');
}

function tryReading(list: string): LooseLabel[] | undefined {
  try {
    return readTypedLabels(list, undefined);
  } catch (error) {
    if (error instanceof GestureRefusal) return undefined;
    throw error;
  }
}

export function replaceSymbols(draft: Draft, pairs: readonly (readonly [string, string])[]): void {
  const newSymbols = new Map<string | undefined, string>(pairs);
  const labels = draft.lines('transition').flatMap((line) => line.labels);
  const changed = labels.filter((label) => newSymbols.has(soleSymbolOf(label)));
  draft.apply(changed.map((label) => replace(label, spellSymbol(newSymbols.get(soleSymbolOf(label))!))));
}

function soleSymbolOf(label: Label): string | undefined {
  return label.kind === 'symbols' && !label.to && !labelWordOf(label) ? label.from.text : undefined;
}
