// An exercise is a `.fsa` file with assertions about one language, whose place each submission takes.

import { judgeAssertion, type AssertionVerdict } from '../checker/assertion-verdict';
import { checkSource } from '../checker/check';
import type { Diagnostic } from '../checker/diagnostic';
import { namesBehind } from '../checker/mistakes-behind';
import { languagesOf, type Assertion, type LanguageDefinition, type Model } from '../checker/model';
import { ResultCache } from '../checker/result-cache';
import { fitAlphabet } from '../core/align';
import { listed } from '../core/describe';
import { Language } from '../core/language';
import type { Budget } from '../core/limits';
import type { Machine } from '../core/machine';
import type { Alphabet } from '../core/symbols/alphabet';
import { listSet, spellAlphabet } from '../core/symbols/spelling';
import type { Task } from '../core/task';
import { Lines } from '../syntax/lines';
import { overlaps, textOf } from '../syntax/spans';
import type { SourceFile } from '../syntax/tree';
import { gradeOf, type Grade, type GradedAssertion } from './grade';

export interface Submission extends Machine {
  /** False for a regex or another expression, which has no states for a claim to be about. */
  readonly isMachine: boolean;
}

/** Nothing can be graded against this exercise. The message is for its author. */
export class ExerciseError extends Error {
  constructor(
    message: string,
    readonly mistakes: readonly Diagnostic[] = [],
  ) {
    super(message);
  }
}

/** What does not depend on the submission is computed once for the class. */
export class Exercise {
  /** What each submission is taken over. */
  readonly alphabet: Alphabet;
  private readonly cache = new ResultCache();
  private readonly lines: Lines;

  /** `title` is what messages call the file, and `name` is the language that submissions replace. */
  constructor(
    title: string,
    private readonly source: SourceFile,
    readonly name: string,
    private readonly budget: Budget,
  ) {
    const model = checkSource(source, { budget });
    const languages = languagesOf(model);
    const placeholder = languages.find(({ node }) => node.name.text === name);
    const mistakes = mistakesAround(source, name, placeholder);
    if (mistakes.length > 0) throw new ExerciseError(`${title} has mistakes, so nothing was graded.`, mistakes);
    if (!placeholder?.alphabet) {
      const names = listed(languages.map(({ node }) => node.name.text)) || 'none';
      throw new ExerciseError(`${title} has no language called ${name}. It defines ${names}.`);
    }
    if (!model.assertions.some(({ node }) => namesBehind(model, node).has(name))) {
      throw new ExerciseError(`No assertion in ${title} is about ${name}, so every submission would pass.`);
    }
    this.alphabet = placeholder.alphabet;
    this.lines = new Lines(source.text);
  }

  *grade({ automaton, written, isMachine }: Submission): Task<Grade> {
    const { source, name, budget, cache, alphabet } = this;
    const fitted = fitAlphabet(automaton, alphabet);
    if (!('size' in fitted)) {
      const message = `It uses the symbols {${listSet(fitted)}}, which are not in the alphabet ${spellAlphabet(alphabet)}.`;
      return this.ungraded('error', message);
    }
    const substitute = { name, isMachine, value: Language.of(fitted, budget, written) };
    const model = checkSource(source, { budget, cache, substitute });
    const graded: GradedAssertion[] = [];
    for (const assertion of model.assertions) {
      const verdict = yield* judge(model, assertion);
      const line = this.lines.lineNumber(assertion.node.start);
      graded.push({ line, assertion: textOf(source, assertion.node).replace(/\s+/g, ' '), ...verdict });
    }
    return gradeOf(graded);
  }

  /** The grade of a submission on which no assertion could be checked. */
  ungraded(status: 'error' | 'unknown', message: string): Grade {
    const total = this.source.declarations.filter(({ kind }) => kind === 'assert').length;
    return { status, passed: 0, total, message, assertions: [] };
  }
}

/** The placeholder may be an empty shell, and a claim about its states is judged for each submission. */
function mistakesAround(source: SourceFile, name: string, placeholder: LanguageDefinition | undefined): Diagnostic[] {
  const { diagnostics } = checkSource(source, { substitute: { name, isMachine: true, value: placeholder?.value } });
  const isExcused = ({ code, span }: Diagnostic): boolean =>
    placeholder?.alphabet !== undefined && code !== 'syntax' && overlaps(span, placeholder.node);
  return diagnostics.filter((found) => found.severity === 'error' && !isExcused(found));
}

/** The exercise is sound, so a claim that cannot be checked, as on a regex's states, is the submission's fault. */
function* judge(model: Model, assertion: Assertion): Task<AssertionVerdict> {
  if (assertion.failures) return yield* judgeAssertion(model, assertion);
  const errors = model.diagnostics.filter(
    ({ severity, span }) => severity === 'error' && overlaps(span, assertion.node),
  );
  return {
    status: errors[0]?.code === 'too-large' ? 'unknown' : 'fails',
    message: errors.map(({ message }) => message).join(' '),
  };
}
