// A homework is a `.fsa` file with questions, and assertions about them.

import { judgeAssertion } from '../checker/assertion-verdict';
import { checkSource, type Substitute } from '../checker/check';
import { code, diagnostic, limitMessage, type Diagnostic } from '../checker/diagnostic';
import { doubtsBehind, summarize } from '../checker/mistakes-behind';
import { languagesOf, type Assertion, type LanguageDefinition, type Model } from '../checker/model';
import { questionsBehind } from '../checker/questions';
import { ResultCache } from '../checker/result-cache';
import { Language } from '../core/language';
import { LimitError, type Budget } from '../core/limits';
import { numberedAutomaton } from '../core/regex/literal-language';
import { NO_WORD } from '../core/regex/regex';
import type { Alphabet } from '../core/symbols/alphabet';
import { orLimit, type Task } from '../core/task';
import { Lines } from '../syntax/lines';
import type { Marking, SourceFile } from '../syntax/tree';
import { expressionsOf } from '../syntax/walk';
import { ExerciseError } from './judge';
import { yardstickOf } from './partial-credit';
import { sumOf } from './scores';

/** An assertion that counts for a question. */
export interface Check extends Marking {
  /** Its place among the file's assertions. */
  readonly index: number;
  readonly line: number;
  /** Without `assert` and its marking. */
  readonly claim: string;
  /** Every question that it depends on, its own first. */
  readonly needs: readonly string[];
  /** For partial credit, the side that is the wanted language. */
  readonly wantedSide?: number;
}

export interface Question {
  readonly name: string;
  readonly alphabet: Alphabet;
  readonly checks: readonly Check[];
  readonly maxScore: number;
}

export interface Homework {
  readonly source: SourceFile;
  readonly questions: readonly Question[];
  /** What its own text was checked with. */
  readonly budget: Budget;
  /** Has all that does not depend on a student, ready built. */
  readonly cache: ResultCache;
  /** For its author. */
  readonly warnings: readonly string[];
}

/** `title` is what messages call the file. */
export function* loadHomework(title: string, source: SourceFile, budget: Budget): Task<Homework> {
  const refuseIfAny = (mistakes: readonly Diagnostic[]): void => {
    if (mistakes.length > 0) throw new ExerciseError(`${title} has mistakes, so nothing was graded.`, mistakes);
  };
  const cache = new ResultCache();
  const written = checkSource(source, { budget, cache });
  refuseIfAny(errorsIn(written));
  const definitions = languagesOf(written).filter(({ node }) => node.kind === 'question');
  if (definitions.length === 0) {
    throw new ExerciseError(
      `${title} has no question. Declare one, as in \`question Q1 over {0, 1}\`, or grade one language with --as.`,
    );
  }
  const failures = yield* doubtsAboutModelAnswers(written);

  const substitutes = new Map(
    definitions.map((definition) => [definition.node.name.text, blankAnswer(definition, budget)]),
  );
  const model = checkSource(source, { budget, cache, substitutes });
  refuseIfAny(errorsIn(model));
  const lines = new Lines(source.text);
  const checks = model.assertions.map((assertion, index) => checkOf(model, assertion, index, lines));
  const questions = definitions.map((definition) => questionOf(definition, checks));
  const faults = definitions.filter((_, index) => questions[index].checks.length === 0).map(reportUnchecked);
  for (const check of checks) faults.push(...(yield* prepare(model, check)));
  refuseIfAny(faults);
  return { source, questions, budget, cache, warnings: [...doubtsAboutAssertions(model), ...failures] };
}

function errorsIn({ diagnostics }: Model): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

export function blankAnswer({ alphabet }: LanguageDefinition, budget: Budget): Substitute {
  return { isMachine: true, value: new Language(alphabet!, numberedAutomaton(NO_WORD, alphabet!, budget), budget) };
}

/** A `+` that was meant as a union would hold the whole class against the wrong language. */
function doubtsAboutAssertions(model: Model): string[] {
  const doubts = new Set(model.assertions.flatMap(({ node }) => doubtsBehind(model, node)));
  return Array.from(doubts, (doubt) => `The homework may not mean what it says, at ${summarize(model, doubt)}`);
}

function* doubtsAboutModelAnswers(model: Model): Task<string[]> {
  const lines = new Lines(model.source.text);
  const doubts: string[] = [];
  for (const assertion of model.assertions.filter(
    ({ node }) => questionsBehind(model, expressionsOf(node)).length > 0,
  )) {
    const { status, message } = yield* judgeAssertion(model, assertion);
    if (status === 'fails') {
      doubts.push(`The model answer fails line ${lines.lineNumber(assertion.node.start)}: ${message}`);
    }
  }
  return doubts;
}

function checkOf(model: Model, { node }: Assertion, index: number, lines: Lines): Check {
  const needs = questionsBehind(model, expressionsOf(node));
  const isFreeOfAnswer = expressionsOf(node).map((side) => !questionsBehind(model, [side]).includes(needs[0]));
  return {
    ...node.marking,
    index,
    line: lines.lineNumber(node.start),
    claim: model.source.text.slice(node.subject.start, node.marking.start).replace(/\s*[\r\n]\s*/g, ' '),
    needs,
    wantedSide: node.marking.isPartial ? isFreeOfAnswer.indexOf(true) : undefined,
  };
}

function questionOf({ node, alphabet }: LanguageDefinition, all: readonly Check[]): Question {
  const checks = all.filter(({ needs }) => needs[0] === node.name.text);
  return { name: node.name.text, alphabet: alphabet!, checks, maxScore: sumOf(checks.map(({ worth }) => worth)) };
}

function reportUnchecked({ node: { name } }: LanguageDefinition): Diagnostic {
  const message = `No assertion belongs to ${code(name.text)}, so any answer would pass. Add one such as ${code(`assert ${name.text} == …`)}.`;
  return diagnostic('type-mismatch', name, message);
}

/** Builds what no answer changes, so that no student pays for it, and finds what would go wrong for them all. */
function* prepare(model: Model, { index, needs, wantedSide }: Check): Task<Diagnostic[]> {
  const assertion = model.assertions[index];
  const { node, sides } = assertion;
  if (needs.length === 0) {
    const { status, message } = yield* judgeAssertion(model, assertion);
    return status === 'fails' ? [diagnostic('assertion-failed', node, message!)] : [];
  }
  const reportLimit = (outcome: string, error: LimitError): Diagnostic[] => [
    diagnostic(error.code, node, limitMessage(outcome, error), { severity: 'error' }),
  ];
  for (const { language } of sides) {
    const form = yield* orLimit(language.form());
    if (form instanceof LimitError) return reportLimit('This cannot be checked for anyone', form);
  }
  if (wantedSide === undefined) return [];
  if (wantedSide < 0) {
    const message = `Partial credit needs one side to be the wanted language, and both depend on ${code(needs[0])}.`;
    return [diagnostic('type-mismatch', node, message)];
  }
  const yardstick = yield* orLimit(yardstickOf(sides[wantedSide].language));
  return yardstick instanceof LimitError ? reportLimit('There can be no partial credit', yardstick) : [];
}
