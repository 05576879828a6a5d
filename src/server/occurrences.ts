// Finds the definition, variable, state or symbol at a place in the text, and everywhere else that it is written.

import { namesUsedBy } from '../checker/definition-order';
import type { Model } from '../checker/model';
import { getOrCreate } from '../core/collections';
import { hasSymbol, symbolRange, type SymbolSet } from '../core/symbols/symbol-set';
import { labelWordOf } from '../syntax/label-words';
import { findAt, touches } from '../syntax/spans';
import type {
  AutomatonDeclaration,
  Declaration,
  Expression,
  Label,
  Name,
  RegexLiteral,
  Span,
  SymbolItem,
  SymbolList,
  WordLiteral,
} from '../syntax/tree';
import {
  descriptionsIn,
  expressionsOf,
  labelsIn,
  namesWithRole,
  overClauseOf,
  statesIn,
  subexpressions,
  wordsTestedBy,
} from '../syntax/walk';
import { regexUses } from './regex-uses';

/** A place where symbols are written. Without `symbol` it is a range or an escape, which has no name to change. */
export interface SymbolUse extends Span {
  readonly set: SymbolSet;
  readonly symbol?: string;
  readonly within?: WordLiteral | RegexLiteral;
  readonly isInClass?: boolean;
  readonly isDeclaration?: boolean;
}

/** A thing that has a name, with every place where it is written. */
export type Named = {
  readonly name: string;
  readonly here: Span;
  readonly declaration: Span;
  readonly uses: readonly Span[];
} & (
  | { readonly kind: 'definition' }
  | { readonly kind: 'variable'; readonly statement: Declaration }
  | { readonly kind: 'state'; readonly automaton: AutomatonDeclaration }
  | { readonly kind: 'symbol'; readonly uses: readonly SymbolUse[]; readonly scope: readonly Declaration[] }
);

export function namedAt(model: Model, offset: number): Named | undefined {
  const node = findAt(model.source.declarations, offset);
  if (!node) return undefined;
  return (
    definitionAt(model, node, offset) ??
    variableAt(node, offset) ??
    stateAt(node, offset) ??
    symbolAt(model, node, offset)
  );
}

export function definitionNamesIn(node: Declaration): Name[] {
  return [...(node.kind === 'assert' ? [] : [node.name]), ...namesUsedBy(node)];
}

function definitionAt({ source, byName }: Model, node: Declaration, offset: number): Named | undefined {
  const here = definitionNamesIn(node).find((name) => touches(name, offset));
  const declaration = here && byName.get(here.text)?.node.name;
  if (!here || !declaration) return undefined;
  // A second declaration of a name is a thing of its own, so renaming it is how the clash is resolved.
  if (node.kind !== 'assert' && here === node.name && here !== declaration) {
    return { kind: 'definition', name: here.text, here, declaration: here, uses: [here] };
  }
  const mentions = source.declarations.flatMap(namesUsedBy).filter(({ text }) => text === here.text);
  const uses = [declaration, ...mentions].sort((a, b) => a.start - b.start);
  return { kind: 'definition', name: here.text, here, declaration, uses };
}

function variableAt(statement: Declaration, offset: number): Named | undefined {
  for (const { name, uses } of descriptionsIn(statement).flatMap(({ variables }) => variables)) {
    const here = uses.find((use) => touches(use, offset));
    if (here) return { kind: 'variable', name, here, declaration: uses[0], uses, statement };
  }
  return undefined;
}

function stateAt(node: Declaration, offset: number): Named | undefined {
  if (node.kind !== 'automaton') return undefined;
  const member = findAt(node.members, offset);
  const here = member && statesIn(member).find((name) => touches(name, offset));
  if (!here) return undefined;
  const isSame = ({ text }: Name): boolean => text === here.text;
  const uses = node.members.flatMap(statesIn).filter(isSame);
  const declaration = namesWithRole(node, 'states').find(isSame) ?? uses[0];
  return { kind: 'state', name: here.text, here, declaration, uses, automaton: node };
}

function symbolAt(model: Model, node: Declaration, offset: number): Named | undefined {
  const here = symbolUsesIn(node).findLast((use) => use.symbol !== undefined && touches(use, offset));
  if (here?.symbol === undefined) return undefined;
  const scope = relatedDeclarations(model, node);
  const all = scope.flatMap(symbolUsesIn);
  const uses = all.filter(({ symbol }) => symbol === here.symbol).sort((a, b) => a.start - b.start);
  const covering = all.find(({ isDeclaration, set }) => isDeclaration && hasSymbol(set, here.symbol!));
  return { kind: 'symbol', name: here.symbol, here, declaration: covering ?? uses[0], uses, scope };
}

/** The declarations that names join to this one, in either direction. A symbol means the same in all of them. */
function relatedDeclarations({ source, byName }: Model, node: Declaration): Declaration[] {
  const neighbours = new Map<Declaration, Declaration[]>();
  for (const user of source.declarations) {
    for (const used of namesUsedBy(user).flatMap(({ text }) => byName.get(text)?.node ?? [])) {
      getOrCreate(neighbours, user, () => []).push(used);
      getOrCreate(neighbours, used, () => []).push(user);
    }
  }
  const related = new Set([node]);
  for (const declaration of related) for (const neighbour of neighbours.get(declaration) ?? []) related.add(neighbour);
  return source.declarations.filter((declaration) => related.has(declaration));
}

export function symbolUsesIn(node: Declaration): SymbolUse[] {
  const over = overClauseOf(node);
  const declared = over && 'items' in over ? listUses(over) : [];
  return [...declared, ...bodyUses(node)];
}

function bodyUses(node: Declaration): SymbolUse[] {
  switch (node.kind) {
    case 'alphabet':
      return listUses(node.symbols);
    case 'hom':
      return node.entries.flatMap(({ key, value }) => [nameUse(key), ...wordUses(value)]);
    case 'automaton':
      return node.members.flatMap(labelsIn).flatMap(labelUses);
    case 'regex':
    case 'let':
    case 'question':
      return expressionsOf(node).flatMap(subexpressions).flatMap(literalUses);
    case 'assert':
      return [...expressionsOf(node).flatMap(subexpressions), ...wordsTestedBy(node.claim)].flatMap(literalUses);
  }
}

/** Those in the expression itself, and not in its children. */
function literalUses(expression: Expression): SymbolUse[] {
  switch (expression.kind) {
    case 'word':
      return wordUses(expression);
    case 'regex':
      return regexUses(expression);
    case 'reference':
    case 'call':
    case 'chain':
    case 'description':
    case 'complement':
    case 'repeat':
    case 'nothing':
      return [];
  }
}

function listUses({ items }: SymbolList): SymbolUse[] {
  return items.map((item) => ({ ...itemUse(item), isDeclaration: true }));
}

function nameUse({ start, end, text }: Name): SymbolUse {
  return { start, end, set: symbolRange(text), symbol: text };
}

function itemUse({ start, end, from, to }: SymbolItem): SymbolUse {
  return to ? { start, end, set: symbolRange(from.text, to.text) } : nameUse(from);
}

function labelUses(label: Label): SymbolUse[] {
  if (label.kind === 'regex') return regexUses(label);
  return labelWordOf(label) ? [] : [itemUse(label)];
}

function wordUses(word: WordLiteral): SymbolUse[] {
  return word.symbols.map((symbol) => ({ ...nameUse(symbol), within: word }));
}
