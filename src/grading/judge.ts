// What grading one language and grading a homework share.

import { judgeAssertion, type AssertionVerdict } from '../checker/assertion-verdict';
import type { Substitute } from '../checker/check';
import { limitMessage, type Diagnostic } from '../checker/diagnostic';
import { mistakesBehind, namesBehind } from '../checker/mistakes-behind';
import type { Assertion, Model } from '../checker/model';
import { fitAlphabet } from '../core/align';
import { Language } from '../core/language';
import { LimitError, type Budget } from '../core/limits';
import type { Machine } from '../core/machine';
import { CancelledError } from '../core/pace';
import type { Alphabet } from '../core/symbols/alphabet';
import { listSet, spellAlphabet } from '../core/symbols/spelling';
import type { Task } from '../core/task';
import { FormatError } from '../formats/format';
import { Lines } from '../syntax/lines';
import { overlaps } from '../syntax/spans';

export interface Submission extends Machine {
  /** False for a regex or another expression, which has no states for a claim to be about. */
  readonly isMachine: boolean;
  /** The regex or expression that its automaton was built from. */
  readonly expression?: string;
}

/** Nothing can be graded against this exercise. The message is for its author. */
export class ExerciseError extends Error {
  constructor(
    message: string,
    readonly mistakes: readonly Diagnostic[] = [],
  ) {
    super(message);
  }

  /** For where the mistakes cannot be shown in the file's text. */
  withFirstMistake(text: string): string {
    const first = this.mistakes.at(0);
    return first
      ? `${this.message} Line ${new Lines(text).lineNumber(first.span.start)}: ${first.message}`
      : this.message;
  }
}

/** Why a submission has no verdicts. Only an `error` is the student's doing. */
export interface Obstacle {
  readonly status: 'error' | 'unknown';
  readonly message: string;
}

export function obstacleOf(error: unknown): Obstacle {
  if (error instanceof CancelledError) throw error;
  if (error instanceof FormatError) return { status: 'error', message: error.message };
  if (error instanceof LimitError) return { status: 'unknown', message: limitMessage('It could not be graded', error) };
  const detail = error instanceof Error ? error.message : String(error);
  return {
    status: 'unknown',
    message: `FSA failed on it, which is a bug in FSA and not the student's fault: ${detail}`,
  };
}

/** The submission over the exercise's alphabet. One regex label can do the work of any number of states. */
export function asSubstitute(
  { automaton, written, isMachine }: Submission,
  alphabet: Alphabet,
  budget: Budget,
): Required<Substitute> {
  const fitted = fitAlphabet(automaton, alphabet);
  if ('size' in fitted) return { isMachine: isMachine && !written, value: Language.of(fitted, budget, written) };
  throw new FormatError(
    `It uses the symbols {${listSet(fitted)}}, which are not in the alphabet ${spellAlphabet(alphabet)}.`,
  );
}

/** The exercise is sound, so a claim that cannot be checked, as on a regex's states, is the submission's fault. */
export function* judge(model: Model, assertion: Assertion, replaced: Iterable<string>): Task<AssertionVerdict> {
  if (assertion.failures) return yield* judgeAssertion(model, assertion);
  const names = [...replaced];
  const placeholders = names.map((name) => model.byName.get(name)!.node);
  const errors = mistakesBehind(model, assertion.node).filter(
    ({ span }) => !placeholders.some((node) => overlaps(span, node)),
  );
  if (errors.length === 0) return { status: 'unknown', message: whyUnchecked(model, assertion, names) };
  const messages = errors.map(({ message }) => message);
  const isAboutStates = errors.some(({ code }) => code === 'type-mismatch');
  if (isAboutStates && names.some((name) => hasRegexLabel(model, name))) {
    messages.push('An automaton with a regex as a label counts as a regex.');
  }
  return { status: errors[0].code === 'too-large' ? 'unknown' : 'fails', message: messages.join(' ') };
}

function hasRegexLabel({ byName }: Model, name: string): boolean {
  const definition = byName.get(name);
  return definition?.kind === 'language' && definition.value?.written !== undefined;
}

function whyUnchecked(model: Model, { node }: Assertion, replaced: readonly string[]): string {
  const isUnanswered = (name: string): boolean => {
    const definition = model.byName.get(name)?.node;
    return definition?.kind === 'question' && !definition.value && !replaced.includes(name);
  };
  const question = [...namesBehind(model, node)].find(isUnanswered);
  if (question === undefined) return 'FSA could not check this, and does not know why.';
  return `It is about the question ${question}, which the submission does not answer.`;
}
