// A derived regex is no help if it is longer than the one that the user began with.

import { minBy } from '../collections';
import type { Budget, LimitError } from '../limits';
import type { Alphabet } from '../symbols/alphabet';
import { ALL_CODE_POINTS, isSubset, subtract } from '../symbols/symbol-set';
import { orLimit, type Task } from '../task';
import { dialectOf, printPattern } from './notation';
import { nodesOf, type Dialect, type Regex } from './regex';

/** The regex that a language was given by. */
export interface GivenRegex {
  readonly regex: Regex;
  /** With its delimiters and flags, if it means what it would in a file. */
  readonly literal?: string;
}

const UNPRINTABLE: Record<Dialect, readonly Regex['kind'][]> = {
  js: ['intersection', 'complement', 'reverse'],
  textbook: ['anchor', 'look'],
};

/** The derived regex in this notation, unless the given one is shorter in it. */
export function* shortestPattern(
  derive: Task<Regex>,
  given: GivenRegex | undefined,
  dialect: Dialect,
  alphabet: Alphabet,
  budget: Budget,
): Task<string> {
  function* printed(regex: Task<Regex> | Regex): Task<string> {
    return printPattern('kind' in regex ? regex : yield* regex, dialect, alphabet, budget);
  }
  const derived = yield* orLimit(printed(derive));
  const isPrintable = given && nodesOf(given.regex).every(({ kind }) => !UNPRINTABLE[dialect].includes(kind));
  const candidates = [
    derived,
    isPrintable && (yield* orLimit(printed(given.regex))),
    given && asWritten(given, dialect, alphabet),
  ];
  const patterns = candidates.filter((candidate) => typeof candidate === 'string');
  // Spaces make the textbook's notation no harder to read.
  const shortest = minBy(patterns, (pattern) => (dialect === 'js' ? pattern : pattern.replaceAll(' ', '')).length);
  if (shortest === undefined) throw derived as LimitError;
  return shortest;
}

/** The user's own text, unless it is JavaScript's and needs a flag or the alphabet to mean this language. */
function asWritten({ regex, literal }: GivenRegex, dialect: Dialect, alphabet: Alphabet): string | undefined {
  if (literal === undefined || dialectOf(literal) !== dialect) return undefined;
  if (dialect === 'textbook') return trimmed(literal.slice(1, -1));
  const [, source] = /^\/(.*)\/[dgsuy]*$/s.exec(literal) ?? [];
  const isCutDown = (node: Regex): boolean =>
    node.kind === 'symbols' && !isSubset(node.negated ? subtract(ALL_CODE_POINTS, node.set) : node.set, alphabet.set);
  return source !== undefined && isUnicodePattern(source) && !nodesOf(regex).some(isCutDown) ? source : undefined;
}

/** The space after a backslash may be a symbol. */
function trimmed(pattern: string): string {
  const bare = pattern.trim();
  return bare.endsWith('\\') ? pattern.trimStart() : bare;
}

function isUnicodePattern(source: string): boolean {
  try {
    return new RegExp(source, 'su').source === source;
  } catch {
    return false;
  }
}
