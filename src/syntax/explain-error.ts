import { listed } from '../core/describe';
import { needsEscape } from '../core/symbols/spelling';
import type { Expectation } from './expectations';
import { textOf } from './spans';
import type { SyntaxProblem, Token } from './tree';

/** What to call anything that would be read inside these rules. */
const RULE_WORDS: Record<string, string | undefined> = {
  NewName: 'a name',
  AlphabetName: 'an alphabet',
  StateName: 'a state',
  SymbolName: 'a symbol',
  Label: 'a symbol',
  Count: 'a number',
  Digits: 'a number',
  WordLiteral: 'a word in quotes',
  RegexLiteral: 'a regex such as `/(a|b)*/` or `$(a + b)*$`',
};

const UNCLOSED: Record<string, string | undefined> = {
  '"': 'This quote is never closed.',
  '/': 'This regex has no closing `/`. Inside one, close each `[` and write a slash as `\\/`.',
  $: 'This regex has no closing `$`.',
};

const ALIASES = new Set(['→', 'state']);

/** Says in plain words why `tokens[culprit]`, or the statement's end, cannot follow what is before it. */
export function explainError(
  text: string,
  tokens: readonly Token[],
  culprit: number,
  expected: readonly Expectation[],
  inBlock: boolean,
): SyntaxProblem {
  const found = tokens[culprit] as Token | undefined;
  const previous = tokens[culprit - 1] as Token | undefined;
  const { start, end } = found ?? previous!;
  const show = (token: Token): string => shown(textOf({ text }, token));
  const problem = (message: string): SyntaxProblem => ({ start, end, message });

  if (found?.type === 'STRAY' && text.startsWith('/*', start)) {
    return problem('This comment is never closed with `*/`.');
  }
  if (found?.type === 'STRAY' && UNCLOSED[text[start]]) return problem(UNCLOSED[text[start]]!);
  if (!previous) {
    return problem(
      inBlock
        ? `Expected a line such as \`start q0\` or \`q0 -> q1 on a\`, but found ${show(found!)}.`
        : `Expected a declaration such as \`dfa Name { … }\`, \`regex\`, \`let\` or \`assert\`, but found ${show(found!)}.`,
    );
  }
  if (previous.type === 'on' && expected.some(({ type }) => type === 'on')) {
    return {
      start: previous.start,
      end: previous.end,
      message: 'Expected the state that this move leads to before `on`.',
    };
  }
  const wanted = describe(expected, previous);
  if (!found) return problem(`Expected ${wanted ?? 'more'} after ${show(previous)}.`);
  if (!wanted) return problem(`Expected the line to end after ${show(previous)}, but found ${show(found)}.`);
  return problem(`Expected ${wanted} after ${show(previous)}, but found ${show(found)}.`);
}

function shown(text: string): string {
  if (text.length <= 2 && needsEscape(text) && !/[a-z]/i.test(text)) {
    return `the character U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  }
  return `\`${text.length > 30 ? `${Array.from(text).slice(0, 27).join('')}…` : text}\``;
}

/** Names what must come next. What merely may come, such as one more operator, is left out. */
function describe(expected: readonly Expectation[], previous: Token): string | undefined {
  const types = new Set(expected.map(({ type }) => type));
  if (types.has('SIGN')) return '`}` to close the description';
  if (types.has('~')) return 'a language (a name, a word in quotes, a regex or a description)';
  if (types.has('accepts')) return 'what to assert, such as `== B`, `accepts "ab"` or `is empty`';
  const next = expected.at(0)?.rules.at(-1);
  if (next === 'Coordinates' && types.has('(')) return 'a position such as `(0, 1)`';
  if (next === 'Decimal' && types.has('-')) return 'a number';
  if (types.has('by')) return '`by` and a number of degrees';
  if (types.has('on')) return '`on` and a symbol';
  if (types.has('->')) return previous.type !== 'NAME' && previous.isWord && types.has('NAME') ? 'a state' : '`->`';
  const isOptional = ({ type, rules }: Expectation): boolean =>
    ['..', '.', '(', 'over', 'not', 'at'].includes(type) ||
    ALIASES.has(type) ||
    ['Operator', 'Repetition', 'Mark'].includes(rules.at(-1)!);
  const words = [...new Set(expected.filter((item) => !isOptional(item)).map(wordFor))];
  const isInBrackets = expected.some(({ rules }) => rules.includes('Coordinates'));
  if (words.length === 1 && words[0] === '`,`' && !isInBrackets) return '`,` or the end of the line';
  return words.length > 0 ? listed(words, 'or') : undefined;
}

function wordFor({ type, rules }: Expectation): string {
  if (type === '{' && rules.includes('Over')) return RULE_WORDS.AlphabetName!;
  const isValue = /^[A-Z_]+$/.test(type) || type === '[';
  return (isValue ? RULE_WORDS[rules.includes('Label') ? 'Label' : rules.at(-1)!] : undefined) ?? `\`${type}\``;
}
