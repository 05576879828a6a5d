import { membersOf } from '../core/regex/js-members';
import { dialectOf, parseLiteral, splitJsLiteral } from '../core/regex/notation';
import type { SymbolMention } from '../core/regex/parsed-regex';
import { isSubset, NO_SYMBOLS, sizeOf, unionOf } from '../core/symbols/symbol-set';
import { firstEndingFrom } from '../syntax/spans';
import type { RegexLiteral } from '../syntax/tree';

export interface RegexUse extends SymbolMention {
  readonly within: RegexLiteral;
  readonly isInClass?: boolean;
}

/** The places where a regex writes symbols, with offsets into the file. */
export function regexUses(literal: RegexLiteral): RegexUse[] {
  const { mentions, wildcards, regex } = parseLiteral(literal.text);
  const members = regex && dialectOf(literal.text) === 'js' ? membersOf(...splitJsLiteral(literal.text)) : [];
  const exclusions = wildcards.map(({ except = NO_SYMBOLS, ...span }): SymbolMention => ({ ...span, set: except }));
  // Under the `i` flag, one letter stands for several, and a class for more than its members.
  const isSpelledOut = (whole: SymbolMention): boolean => {
    const inside = members.slice(firstEndingFrom(members, whole.start + 1), firstEndingFrom(members, whole.end));
    return isSubset(whole.set, unionOf(inside.map(({ set }) => set)));
  };
  const wholes = [...mentions, ...exclusions].filter((whole) => !isSpelledOut(whole));
  return [...wholes, ...members].map((use) => ({
    ...use,
    start: literal.start + 1 + use.start,
    end: literal.start + 1 + use.end,
    symbol: sizeOf(use.set) === 1 ? use.symbol : undefined,
    within: literal,
  }));
}
