import { PROBLEM_CODES } from '../core/regex/literal-language';
import { dialectOf, parseLiteral } from '../core/regex/notation';
import type { PatternSpan } from '../core/regex/parsed-regex';
import type { Regex } from '../core/regex/regex';
import type { RegexLiteral, Span } from '../syntax/tree';
import { reportUnquotedSymbols } from './checks/long-symbols';
import { checkNormalized } from './checks/lookalikes';
import { checkPlus } from './checks/plus-for-union';
import { changeTo } from './fixes/nearest';
import type { CheckContext } from './model';
import type { SymbolScope } from './symbol-scope';

/** Parses a literal, reports inside it, and tells `scope` which symbols it uses. */
export function checkRegexLiteral(context: CheckContext, literal: RegexLiteral, scope: SymbolScope): Regex | undefined {
  const { reporter } = context;
  const parsed = context.cache.get(literal.text, [], () => parseLiteral(literal.text));
  const inFile = ({ start, end }: PatternSpan): Span =>
    start === end ? literal : { start: literal.start + 1 + start, end: literal.start + 1 + end };
  for (const problem of parsed.problems) {
    reporter.report(PROBLEM_CODES[problem.kind], inFile(problem), problem.message, { severity: 'error' });
  }
  if (!parsed.regex || reportUnquotedSymbols(context, literal, scope)) {
    scope.name(literal, undefined);
    return undefined;
  }
  for (const { set, symbol, ...span } of parsed.mentions) {
    scope.spell({ span: inFile(span), set, symbol, place: symbol === undefined ? 'class' : 'regex' });
  }
  for (const wildcard of parsed.wildcards) scope.wildcard(inFile(wildcard));
  for (const doubt of parsed.doubts) {
    // Under `over`, the alphabet settles whether punctuation is a symbol.
    if (doubt.kind === 'operator-as-symbol' && scope.hasOver) continue;
    reporter.report('suspicious-symbol', inFile(doubt), doubt.message, {
      fixes: () => doubt.rewrites.map((text) => changeTo(inFile(doubt), text)),
    });
  }
  if (dialectOf(literal.text) === 'js') {
    checkNormalized(context, literal);
    checkPlus(context, literal);
  }
  return parsed.regex;
}
