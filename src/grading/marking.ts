// Holds one student's answers against a homework.

import { Allowance } from '../checker/allowance';
import { checkSource, type Substitute } from '../checker/check';
import { limitMessage } from '../checker/diagnostic';
import type { Model } from '../checker/model';
import { ResultCache } from '../checker/result-cache';
import { LimitError, type Budget } from '../core/limits';
import { orLimit, type Task } from '../core/task';
import { diagramOf, type Diagram } from '../diagram/diagram';
import { worstOf, type MarkedAnswer, type MarkedCheck } from './course-grades';
import { OUTCOMES } from './grade';
import type { Answer } from './hand-ins/answers';
import type { Check, Homework, Question } from './homework';
import { asSubstitute, judge, obstacleOf, type Submission } from './judge';
import { languageKeyOf } from './language-key';
import { partialCredit } from './partial-credit';
import { sumOf } from './scores';
import { withinWork } from './work-limit';

const MOST_STATES_PICTURED = 30;
const MOST_ARROWS_PICTURED = 80;
const LONGEST_EXPRESSION = 200;

/** By question, the answers that can be used, and what stands in the way of the others. */
interface Answered {
  readonly usable: ReadonlyMap<string, Required<Substitute>>;
  readonly undecided: ReadonlySet<string>;
}

/** `given` has an entry for each question. `budget` is for each answer. */
export function* markAnswers(homework: Homework, given: readonly Answer[], budget: Budget): Task<MarkedAnswer[]> {
  const { source, questions } = homework;
  const usable = new Map<string, Required<Substitute>>();
  const answers = given.map((answer, index): Answer => {
    const { name, alphabet } = questions[index];
    try {
      if (answer.submission) usable.set(name, asSubstitute(answer.submission, alphabet, budget));
      return answer;
    } catch (error) {
      return { ...answer, obstacle: obstacleOf(error) };
    }
  });
  // No model answer may stand in for one that is missing.
  const substitutes = new Map(questions.map(({ name }) => [name, usable.get(name) ?? { isMachine: true }]));
  const allowance = new Allowance(homework.budget);
  const model = checkSource(source, { budget, allowance, cache: new ResultCache(homework.cache), substitutes });
  const undecided = questions.filter((_, index) => answers[index].obstacle?.status === 'unknown');
  const answered = { usable, undecided: new Set(undecided.map(({ name }) => name)) };
  const marked: MarkedAnswer[] = [];
  for (const [index, question] of questions.entries()) {
    marked.push(yield* markAnswer(model, question, answers[index], answered));
  }
  return marked;
}

export function unmarked(question: Question, { file, warnings, submission, obstacle }: Answer): MarkedAnswer {
  const picture = submission && pictureOf(submission);
  const status = obstacle?.status ?? 'missing';
  return { question, file, warnings, ...picture, status, score: 0, obstacle: obstacle?.message, checks: [] };
}

function* markAnswer(model: Model, question: Question, answer: Answer, answered: Answered): Task<MarkedAnswer> {
  const blank = unmarked(question, answer);
  if (answer.obstacle) return blank;
  try {
    const checks: MarkedCheck[] = [];
    for (const check of question.checks) checks.push(yield* markCheck(model, check, answered));
    const key = yield* orLimit(withinWork(keyOf(answered.usable.get(question.name)!), model.budget));
    const status = OUTCOMES[worstOf(checks)?.status ?? 'holds'];
    const score = sumOf(checks.map((marked) => marked.score));
    return { ...blank, status, score, checks, languageKey: key instanceof LimitError ? undefined : key };
  } catch (error) {
    return unmarked(question, { ...answer, obstacle: obstacleOf(error) });
  }
}

function* keyOf({ value }: Required<Substitute>): Task<string> {
  return yield* languageKeyOf(yield* value.minimalTrim());
}

function* markCheck(model: Model, check: Check, answered: Answered): Task<MarkedCheck> {
  const lacking = check.needs.find((name) => !answered.usable.has(name));
  if (lacking !== undefined) {
    const status = answered.undecided.has(lacking) ? 'unknown' : 'fails';
    return { check, status, score: 0, message: `It needs an answer to ${lacking} too, and there is none to use.` };
  }
  const { budget } = model;
  const assertion = model.assertions[check.index];
  const { status, message, witness } = yield* withinWork(judge(model, assertion, check.needs), budget);
  if (status === 'holds') return { check, status, score: check.worth };
  const failed: MarkedCheck = { check, status: status === 'fails' ? status : 'unknown', score: 0, message, witness };
  if (status !== 'fails' || check.wantedSide === undefined || assertion.sides.length === 0) return failed;

  const wanted = assertion.sides[check.wantedSide].language;
  const given = assertion.sides[1 - check.wantedSide].language;
  const credit = yield* orLimit(withinWork(partialCredit(given, wanted, budget), budget));
  if (!(credit instanceof LimitError)) return { ...failed, score: credit * check.worth };
  return {
    ...failed,
    status: 'unknown',
    message: `${message} ${limitMessage('Its partial credit is unknown', credit)}`,
  };
}

function pictureOf(submission: Submission): Pick<MarkedAnswer, 'diagram' | 'stateCount' | 'expression'> {
  const { automaton, expression } = submission;
  return {
    diagram: legibleDiagramOf(submission),
    stateCount: automaton.size,
    expression: expression && shortened(expression),
  };
}

function legibleDiagramOf({ automaton, placement }: Submission): Diagram | undefined {
  if (automaton.size > MOST_STATES_PICTURED) return undefined;
  try {
    const diagram = diagramOf(automaton, { placement });
    return diagram.edges.length <= MOST_ARROWS_PICTURED ? diagram : undefined;
  } catch (error) {
    // Names that are too long to write out cost the answer only its picture.
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function shortened(text: string): string {
  return text.length <= LONGEST_EXPRESSION
    ? text
    : `${Array.from(text.slice(0, LONGEST_EXPRESSION)).slice(0, -1).join('')}…`;
}
