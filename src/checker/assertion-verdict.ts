// What is known of an assertion, in the one form that the editor and grading both use.

import type { Word } from '../core/symbols/symbol-set';
import type { Task } from '../core/task';
import { assertionDiagnostics } from './deep-checks';
import type { Diagnostic } from './diagnostic';
import { mistakesBehind } from './mistakes-behind';
import type { Assertion, Model } from './model';

export interface AssertionVerdict {
  /** `unknown` is past a limit, `unchecked` is behind a mistake, and `pending` is still being checked. */
  readonly status: 'holds' | 'fails' | 'unknown' | 'unchecked' | 'pending';
  readonly message?: string;
  readonly witness?: Word;
}

/** Checks the assertion to the end, so the verdict is never `pending`. */
export function* judgeAssertion(model: Model, assertion: Assertion): Task<AssertionVerdict> {
  const found = assertion.failures ? yield* assertionDiagnostics(assertion) : undefined;
  return verdictFrom(model, assertion, found);
}

/** `found` is what the assertion's costly check reported, if that has ended. */
export function verdictFrom(model: Model, assertion: Assertion, found?: readonly Diagnostic[]): AssertionVerdict {
  if (!assertion.failures) {
    const mistake = mistakesBehind(model, assertion.node)[0]?.message ?? 'a mistake in what it names.';
    return { status: 'unchecked', message: `It is not checked until this is fixed: ${mistake}` };
  }
  if (!found) return { status: 'pending' };
  if (found.length === 0) return { status: 'holds' };
  return {
    status: found[0].code === 'too-large' ? 'unknown' : 'fails',
    message: found.map(({ message }) => message).join(' '),
    witness: found[0].witness,
  };
}
