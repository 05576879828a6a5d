import { PROBLEM_CODES } from '../core/regex/literal-language';
import { dialectOf, parseLiteral } from '../core/regex/notation';
import { parseTextbookRegex } from '../core/regex/parse-textbook';
import type { PatternSpan } from '../core/regex/parsed-regex';
import type { Regex } from '../core/regex/regex';
import type { RegexLiteral, Span } from '../syntax/tree';
import { checkNormalized } from './checks/lookalikes';
import { code } from './diagnostic';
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
  if (!parsed.regex || checkUnquotedSymbols(context, literal, scope)) {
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

/** `$coin push$` is eight symbols. Where the alphabet has the words and lacks their letters, that is one mistake. Returns whether it was reported. */
function checkUnquotedSymbols({ reporter }: CheckContext, literal: RegexLiteral, scope: SymbolScope): boolean {
  const alphabet = scope.hasOver && dialectOf(literal.text) === 'textbook' ? scope.given() : undefined;
  if (!alphabet?.hasLongSymbols) return false;
  const isMeant = (word: string): boolean =>
    !/^["\\]/.test(word) && alphabet.has(word) && Array.from(word).some((letter) => !alphabet.has(letter));
  const quoted = literal.text.replace(/"(?:\\.|[^"\\])*"|\\[a-zA-Z]+|[\p{L}\p{N}_]+/gu, (word) =>
    isMeant(word) ? `"${word}"` : word,
  );
  if (quoted === literal.text) return false;
  reporter.report('unknown-symbol', literal, 'In a regex, each character is a symbol. A longer symbol needs quotes.', {
    fixes: () => [changeTo(literal, quoted)],
  });
  return true;
}

/** A pattern that would also be a textbook one, with a `+` between two operands inside brackets. */
function checkPlus({ reporter }: CheckContext, literal: RegexLiteral): void {
  const pattern = literal.text.slice(1, -1);
  if (!literal.text.endsWith('/') || !/^[\p{L}\p{N}+*() ]+$/u.test(pattern)) return;
  let depth = 0;
  const plus = Array.from(pattern.matchAll(/[()]|\+(?= ?[\p{L}\p{N}(])/gu)).find(
    ([text]) => (depth += text === '(' ? 1 : text === ')' ? -1 : 0) > 0 && text === '+',
  );
  if (!plus || !parseTextbookRegex(pattern).regex) return;
  const start = literal.start + 1 + plus.index;
  const textbook = `$${pattern}$`;
  const message = `Between slashes, \`+\` means "one or more". For union, write \`|\`, or use the textbook notation ${code(textbook)}.`;
  reporter.report('plus-is-repetition', { start, end: start + 1 }, message, {
    fixes: () => [changeTo(literal, textbook)],
  });
}
