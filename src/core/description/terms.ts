// Looks into and rewrites the terms of a description.

import type { Word } from '../symbols/symbol-set';
import type { Atom, Condition, NumberTerm, Quantified, WordTerm } from './description';

export type Term = WordTerm | NumberTerm;

/** A condition that is no connective. */
export type Leaf = Atom | Quantified;

function childrenOfTerm(term: Term): Term[] {
  switch (term.kind) {
    case 'literal':
    case 'constant':
    case 'variable':
      return [];
    case 'reverse':
    case 'symbol':
    case 'abs':
      return [term.operand];
    case 'length':
    case 'value':
      return [term.word];
    case 'count':
      return [term.word, term.part];
    case 'arithmetic':
      return [term.left, term.right];
  }
}

/** The terms and everything in them, parents first. */
export function subterms(terms: readonly Term[]): Term[] {
  const all = [...terms];
  for (const term of all) all.push(...childrenOfTerm(term));
  return all;
}

/** A quantifier's own term is the word that it ranges over. */
export function termsOf(leaf: Leaf): Term[] {
  switch (leaf.kind) {
    case 'match':
      return leaf.target.kind === 'operand' ? [leaf.word] : [leaf.word, leaf.target];
    case 'same':
    case 'compare':
      return [leaf.left, leaf.right];
    case 'prime':
      return [leaf.number];
    case 'quantified':
      return [leaf.word];
  }
}

export function childrenOfCondition(condition: Condition): readonly Condition[] {
  if (condition.kind === 'quantified') return [condition.body];
  if (condition.kind === 'not') return [condition.operand];
  return 'operands' in condition ? condition.operands : [];
}

/** Those in quantifiers' bodies too. */
export function leavesOf(condition: Condition): Leaf[] {
  const all = [condition];
  for (const part of all) for (const child of childrenOfCondition(part)) all.push(child);
  return all.filter((part): part is Leaf => part.kind !== 'not' && part.kind !== 'and' && part.kind !== 'or');
}

export function variablesIn(...terms: Term[]): string[] {
  const names = subterms(terms).flatMap((term) => (term.kind === 'variable' ? [term.name] : []));
  return [...new Set(names)];
}

export function freeVariablesOf(leaf: Leaf): string[] {
  const leaves = leavesOf(leaf);
  const bound = new Set(leaves.flatMap((inner) => (inner.kind === 'quantified' ? [inner.variable] : [])));
  return variablesIn(...leaves.flatMap(termsOf)).filter((name) => !bound.has(name));
}

/** A word term with its reversals taken off. */
export function unreversed(term: WordTerm): { term: WordTerm; isReversed: boolean } {
  if (term.kind !== 'reverse') return { term, isReversed: false };
  const inner = unreversed(term.operand);
  return { term: inner.term, isReversed: !inner.isReversed };
}

/** The word of a literal, reversed or not. */
export function literalOf(written: WordTerm): Word | undefined {
  const { term, isReversed } = unreversed(written);
  if (term.kind !== 'literal') return undefined;
  return isReversed ? term.word.toReversed() : term.word;
}

/** Gives a term of the same type in a term's place, or undefined to look inside it. */
export type Replacer = (term: Term) => Term | undefined;

export function replaceInTerm<T extends Term>(term: T, replace: Replacer): T {
  return (replace(term) ?? withChildrenReplaced(term, replace)) as T;
}

function withChildrenReplaced(term: Term, replace: Replacer): Term {
  const rewrite = <T extends Term>(child: T): T => replaceInTerm(child, replace);
  switch (term.kind) {
    case 'literal':
    case 'constant':
    case 'variable':
      return term;
    case 'reverse':
    case 'symbol':
      return { ...term, operand: rewrite(term.operand) };
    case 'abs':
      return { ...term, operand: rewrite(term.operand) };
    case 'length':
    case 'value':
      return { ...term, word: rewrite(term.word) };
    case 'count':
      return { ...term, word: rewrite(term.word), part: rewrite(term.part) };
    case 'arithmetic':
      return { ...term, left: rewrite(term.left), right: rewrite(term.right) };
  }
}

export function replaceIn(condition: Condition, replace: Replacer): Condition {
  const rewrite = <T extends Term>(term: T): T => replaceInTerm(term, replace);
  switch (condition.kind) {
    case 'match': {
      const { word, target } = condition;
      return { ...condition, word: rewrite(word), target: target.kind === 'operand' ? target : rewrite(target) };
    }
    case 'same':
      return { ...condition, left: rewrite(condition.left), right: rewrite(condition.right) };
    case 'compare':
      return { ...condition, left: rewrite(condition.left), right: rewrite(condition.right) };
    case 'prime':
      return { ...condition, number: rewrite(condition.number) };
    case 'quantified':
      return { ...condition, word: rewrite(condition.word), body: replaceIn(condition.body, replace) };
    case 'not':
      return { ...condition, operand: replaceIn(condition.operand, replace) };
    case 'and':
    case 'or':
      return { ...condition, operands: condition.operands.map((operand) => replaceIn(operand, replace)) };
  }
}

export function variableBy(name: string, value: Term): Replacer {
  return (term) => (term.kind === 'variable' && term.name === name ? value : undefined);
}

/** The condition that holds of a word when this one holds of its reversal. */
export function ofReversal(condition: Condition, name: string): Condition {
  return replaceIn(condition, variableBy(name, { kind: 'reverse', operand: { kind: 'variable', name } }));
}
