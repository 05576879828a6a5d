// A submission's grade as `fsa grade --as` gives it.

import type { AssertionVerdict } from '../checker/assertion-verdict';
import type { Word } from '../core/symbols/symbol-set';
import type { Warning } from '../formats/format';
import { worstOf, type MarkedAnswer } from './course-grades';

/** A verdict, with the line and text of its assertion. Grading leaves none pending or unchecked. */
export interface GradedAssertion extends AssertionVerdict {
  readonly line: number;
  readonly assertion: string;
}

export interface GradedFile {
  readonly file: string;
  /** `error` means that the submission could not be used, and `unknown` that a limit was reached and nothing failed. */
  readonly status: 'pass' | 'fail' | 'unknown' | 'error';
  readonly passed: number;
  readonly total: number;
  /** The first thing that is wrong. */
  readonly message?: string;
  readonly witness?: Word;
  /** Empty if the submission could not be used. */
  readonly assertions: readonly GradedAssertion[];
  /** What reading the file left in doubt. */
  readonly warnings: readonly string[];
}

/** What a verdict is called in a grade. */
export const OUTCOMES: Record<AssertionVerdict['status'], GradedFile['status']> = {
  holds: 'pass',
  fails: 'fail',
  unknown: 'unknown',
  unchecked: 'unknown',
  waiting: 'unknown',
  pending: 'unknown',
};

/** An answer to an exercise's one question. `advise` words a warning. */
export function gradedFileOf(file: string, answer: MarkedAnswer, advise: (warning: Warning) => string): GradedFile {
  const { question, status, score, obstacle, checks, warnings } = answer;
  const worst = worstOf(checks);
  return {
    file,
    status: status === 'missing' ? 'error' : status,
    passed: score,
    total: question.maxScore,
    message: obstacle ?? worst?.message,
    witness: worst?.witness,
    warnings: warnings.map(advise),
    assertions: checks.map((marked) => ({
      line: marked.check.line,
      assertion: marked.check.claim,
      status: marked.status,
      message: marked.message,
      witness: marked.witness,
    })),
  };
}
