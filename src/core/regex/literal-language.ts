import type { Automaton } from '../automaton';
import { tidy } from '../construct/tidy';
import { Language } from '../language';
import type { Budget } from '../limits';
import { Alphabet } from '../symbols/alphabet';
import { quote } from '../symbols/spelling';
import { intersect, isEmptySet, unionOf } from '../symbols/symbol-set';
import type { Task } from '../task';
import type { ParsedRegex } from './parsed-regex';
import type { Regex } from './regex';
import { regexToAutomaton } from './to-automaton';

export interface LiteralProblem {
  readonly code: 'syntax' | 'unsupported-regex' | 'too-large' | 'needs-alphabet' | 'unknown-symbol';
  /** Into the pattern. */
  readonly offset: number;
  readonly message: string;
}

export const PROBLEM_CODES = { syntax: 'syntax', unsupported: 'unsupported-regex', 'too-deep': 'too-large' } as const;

/** The language of a regex that stands alone, outside any file. */
export function literalLanguage(
  { regex, problems, mentions, wildcards }: ParsedRegex,
  over: Alphabet | undefined,
  budget: Budget,
  literal?: string,
): Language | LiteralProblem {
  if (!regex) return { code: PROBLEM_CODES[problems[0].kind], offset: problems[0].start, message: problems[0].message };
  if (!over && wildcards.length > 0) {
    return {
      code: 'needs-alphabet',
      offset: wildcards[0].start,
      message: 'This depends on all the symbols there are, and nothing says which those are.',
    };
  }
  const stray =
    over && mentions.find(({ symbol, set }) => symbol !== undefined && isEmptySet(intersect(set, over.set)));
  if (stray) {
    return { code: 'unknown-symbol', offset: stray.start, message: `${quote(stray.symbol!)} is not in the alphabet.` };
  }
  const alphabet = over ?? Alphabet.inferred(unionOf(mentions.map(({ set }) => set)));
  return new Language(alphabet, numberedAutomaton(regex, alphabet, budget), budget, { given: { regex, literal } });
}

export function* numberedAutomaton(regex: Regex, alphabet: Alphabet, budget: Budget): Task<Automaton> {
  return yield* tidy(yield* regexToAutomaton(regex, alphabet, budget));
}
