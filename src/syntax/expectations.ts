// What may come next in a statement, read off the grammar. Syntax errors and completion both come from it.
import { GrammarAST, GrammarUtils } from 'langium';
import type { FsaAstType } from './generated/ast';
import { FsaGrammar } from './generated/grammar';
import type { Token } from './tree';

export type RuleName = keyof FsaAstType;

/** A token that may come next, and the grammar rules that it would be in, outermost first. */
export interface Expectation {
  readonly type: string;
  readonly rules: readonly string[];
}

type TokenKind = Pick<Token, 'type' | 'isWord'>;

/** What is left to match, as a linked list whose tails are shared. */
interface Remainder {
  readonly element: GrammarAST.AbstractElement;
  readonly rules: readonly string[];
  /** Set once a repeated element has matched, which makes it optional. */
  readonly hasMatched?: boolean;
  readonly next?: Remainder;
}

interface Possibility extends Expectation {
  readonly next?: Remainder;
}

/** Follows every way through the rules as far as the tokens fit. `fitting` counts the tokens that do. */
export function follow(
  rules: readonly RuleName[],
  tokens: readonly TokenKind[],
): { fitting: number; expected: Expectation[] } {
  let expected = rules.flatMap((rule) => possibilitiesOf({ element: definitionOf(rule), rules: [rule] }));
  let fitting = 0;
  for (const token of tokens) {
    const matching = expected.filter(({ type }) => token.type === type || (type === 'NAME' && token.isWord));
    if (matching.length === 0) break;
    expected = matching.flatMap(({ next }) => possibilitiesOf(next));
    fitting++;
  }
  return { fitting, expected };
}

/** The tokens with which a rule can begin, or go on after a name. */
export function tokensOf(rule: RuleName, place: 'first' | 'after a name' = 'first'): ReadonlySet<string> {
  const before = place === 'first' ? [] : [{ type: 'NAME', isWord: true }];
  return new Set(follow([rule], before).expected.map(({ type }) => type));
}

function definitionOf(rule: RuleName): GrammarAST.AbstractElement {
  return (FsaGrammar().rules.find(({ name }) => name === rule) as GrammarAST.ParserRule).definition;
}

function possibilitiesOf(remainder: Remainder | undefined): Possibility[] {
  if (!remainder) return [];
  const { element, rules, next, hasMatched } = remainder;
  const repeats = GrammarUtils.isArrayCardinality(element.cardinality);
  const within = enter(element, rules, repeats ? { ...remainder, hasMatched: true } : next);
  const isOptional = hasMatched || GrammarUtils.isOptionalCardinality(element.cardinality);
  return isOptional ? [...within, ...possibilitiesOf(next)] : within;
}

function enter(element: GrammarAST.AbstractElement, rules: readonly string[], next?: Remainder): Possibility[] {
  if (GrammarAST.isKeyword(element)) return [{ type: element.value, rules, next }];
  if (GrammarAST.isAction(element)) return possibilitiesOf(next);
  if (GrammarAST.isAssignment(element)) return possibilitiesOf({ element: element.terminal, rules, next });
  if (GrammarAST.isAlternatives(element)) {
    return element.elements.flatMap((alternative) => possibilitiesOf({ element: alternative, rules, next }));
  }
  if (GrammarAST.isGroup(element)) {
    return possibilitiesOf(element.elements.reduceRight((rest, part) => ({ element: part, rules, next: rest }), next));
  }
  if (!GrammarAST.isRuleCall(element)) throw new Error(`A statement's grammar cannot use ${element.$type}.`);
  const rule = element.rule.ref!;
  if (!GrammarAST.isParserRule(rule)) return [{ type: rule.name, rules, next }];
  return possibilitiesOf({ element: rule.definition, rules: [...rules, rule.name], next });
}
