import { doubtsOver, PROBLEM_CODES } from '../core/regex/literal-language';
import { delimit, dialectOf, parseLiteral } from '../core/regex/notation';
import type { PatternDoubt, PatternSpan } from '../core/regex/parsed-regex';
import type { Regex } from '../core/regex/regex';
import type { RegexLiteral, Span } from '../syntax/tree';
import { reportUnquotedSymbols } from './checks/long-symbols';
import { checkNormalized } from './checks/lookalikes';
import type { Fix } from './diagnostic';
import { changeTo } from './fixes/nearest';
import type { CheckContext } from './model';
import type { SymbolScope } from './symbol-scope';

/** Parses a literal, reports inside it, and tells `scope` which symbols it uses. */
export function checkRegexLiteral(context: CheckContext, literal: RegexLiteral, scope: SymbolScope): Regex | undefined {
  const { reporter } = context;
  context.allowance.spendOnRegex(literal.text);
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
  const signs = new Map(
    parsed.doubts.filter(({ kind }) => kind === 'operator-as-symbol').map((doubt) => [doubt.start, doubt]),
  );
  for (const { set, symbol, ...span } of parsed.mentions) {
    const sign = signs.get(span.start);
    const meant = sign && { message: sign.message, fixes: rewritesOf(sign, inFile(sign)).slice(0, -1) };
    scope.spell({ span: inFile(span), set, symbol, meant, place: symbol === undefined ? 'class' : 'regex' });
  }
  for (const wildcard of parsed.wildcards) scope.wildcard(inFile(wildcard));
  for (const doubt of doubtsOver(parsed, scope.declared)) reportDoubt(context, literal, doubt, inFile(doubt));
  if (dialectOf(literal.text) === 'js') checkNormalized(context, literal);
  return parsed.regex;
}

/** The last one keeps the meaning that it has. */
function rewritesOf({ rewrites }: PatternDoubt, span: Span): Fix[] {
  return rewrites.map((text) => changeTo(span, text));
}

function reportDoubt({ reporter }: CheckContext, literal: RegexLiteral, doubt: PatternDoubt, span: Span): void {
  if (doubt.kind === 'plus-for-union') {
    const textbook = delimit(literal.text.slice(1, literal.text.lastIndexOf('/')), 'textbook');
    const hasFlags = !literal.text.endsWith('/');
    if (!hasFlags) {
      reporter.report('plus-is-repetition', span, doubt.message, { fixes: () => [changeTo(literal, textbook)] });
    }
    return;
  }
  const severity = doubt.kind === 'spaced-bar' ? 'information' : 'warning';
  reporter.report('suspicious-symbol', span, doubt.message, { severity, fixes: () => rewritesOf(doubt, span) });
}
