// The sets of tokens that decide where a statement begins and ends, taken from the grammar.
import { tokensOf } from './expectations';
import type { FsaKeywordNames } from './generated/ast';

export const AUTOMATON_KEYWORDS = tokensOf('AutomatonHeader');
export const DECLARATION_KEYWORDS = tokensOf('Declaration');
export const ROLE_KEYWORDS = tokensOf('StateList');
export const PLACEMENT_KEYWORDS: ReadonlySet<string> = new Set([...tokensOf('LayoutLine'), ...tokensOf('BendLine')]);
export const ARROWS = tokensOf('Transition', 'after a name');
/** Tokens with something on either side, so that a line cannot end with one. */
export const INFIXES: ReadonlySet<string> = new Set([
  ...([',', '..', '='] satisfies FsaKeywordNames[]),
  ...tokensOf('Comparison'),
  ...tokensOf('Operator'),
  ...ARROWS,
]);

export const OPENERS: ReadonlySet<string> = new Set(['(', '[', '{'] satisfies FsaKeywordNames[]);
export const CLOSERS: ReadonlySet<string> = new Set([')', ']', '}'] satisfies FsaKeywordNames[]);
