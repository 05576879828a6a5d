import { NO_SYMBOLS, type SymbolSet } from '../symbols/symbol-set';

/**
 * A regular expression in either notation.
 * Subtrees may be shared, and none is deeper than a few times `MAX_NESTING`.
 */
export type Regex =
  | SymbolsRegex
  /** With no items, the empty word. */
  | { readonly kind: 'concat'; readonly items: readonly Regex[] }
  /** With no items, the empty set. */
  | { readonly kind: 'union'; readonly items: readonly Regex[] }
  | { readonly kind: 'repeat'; readonly item: Regex; readonly min: number; readonly max: number }
  | { readonly kind: 'intersection'; readonly items: readonly Regex[] }
  | { readonly kind: 'complement' | 'reverse'; readonly item: Regex }
  | { readonly kind: 'anchor'; readonly edge: 'start' | 'end' }
  | Lookaround;

/** Reads nothing, and holds where `item` matches, or if `negated` does not, just ahead or just behind. */
export interface Lookaround {
  readonly kind: 'look';
  readonly side: 'ahead' | 'behind';
  readonly item: Regex;
  readonly negated: boolean;
  /** How JavaScript writes it, if it has a sign for it. */
  readonly shorthand?: string;
}

/** One symbol of the alphabet: one in `set`, or if `negated`, one outside it. */
export interface SymbolsRegex {
  readonly kind: 'symbols';
  readonly set: SymbolSet;
  readonly negated: boolean;
}

export const DIALECTS = ['js', 'textbook'] as const;
export type Dialect = (typeof DIALECTS)[number];

export const EMPTY_WORD: Regex = { kind: 'concat', items: [] };
export const NO_WORD: Regex = { kind: 'union', items: [] };
export const ANY_SYMBOL: Regex = symbols(NO_SYMBOLS, true);

export function symbols(set: SymbolSet, negated = false): SymbolsRegex {
  return { kind: 'symbols', set, negated };
}

export function joined(kind: 'concat' | 'union' | 'intersection', items: readonly Regex[]): Regex {
  return items.length === 1 ? items[0] : { kind, items };
}

export function repeat(item: Regex, min: number, max: number): Regex {
  return { kind: 'repeat', item, min, max };
}

export function look(side: Lookaround['side'], item: Regex, negated: boolean): Lookaround {
  return { kind: 'look', side, item, negated };
}

/** Whether part of it depends on what is around it. */
export function hasAssertions(regex: Regex): boolean {
  return nodesOf(regex).some(({ kind }) => kind === 'anchor' || kind === 'look');
}

export function childrenOf(regex: Regex): readonly Regex[] {
  if ('items' in regex) return regex.items;
  return 'item' in regex ? [regex.item] : [];
}

/** Every distinct node, parents first. */
export function nodesOf(regex: Regex): Regex[] {
  const nodes = new Set([regex]);
  for (const node of nodes) for (const child of childrenOf(node)) nodes.add(child);
  return [...nodes];
}

export function symbolSetsOf(regex: Regex): SymbolSet[] {
  return nodesOf(regex).flatMap((node) => (node.kind === 'symbols' ? [node.set] : []));
}
