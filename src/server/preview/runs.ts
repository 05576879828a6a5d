// Runs a word on each automaton on show, and finds the verdict that goes against an assertion.

import { code } from '../../checker/diagnostic';
import type { Assertion, Model } from '../../checker/model';
import { spells } from '../../checker/words';
import { isMember } from '../../core/description/evaluator';
import { OpenLanguageError } from '../../core/limits';
import type { Word } from '../../core/symbols/symbol-set';
import { readWordWithPowers } from '../../core/symbols/typed-word';
import type { Task } from '../../core/task';
import { explainRun } from '../../explain/run';
import type { JudgedRun, ParamsOf } from '../../protocol/queries';
import type { Claim, PropertyName, Relation } from '../../syntax/tree';
import { Refusal } from '../refusal';
import { statesNamed } from './states-named';
import { showSubject, type Shown } from './subjects';

interface Objection {
  readonly side: number;
  readonly text: string;
}

export function* runWord(model: Model, { subject, word: typed, from }: ParamsOf<'run'>): Task<JudgedRun[]> {
  const shown = yield* showSubject(model, subject);
  if (shown.length === 0) throw new OpenLanguageError();
  const word = readWordWithPowers(typed, shown[0].language.alphabet);
  const start = from !== undefined && shown.length === 1 ? yield* statesNamed(shown[0].automaton, [from]) : undefined;
  if (start?.length === 0) throw new Refusal(`There is no state ${code(from!)} to run from.`);
  const runs = shown.map(({ automaton }) => explainRun(automaton, word, model.budget, start));
  // An assertion says nothing of a run from another state.
  if (subject.target.assertion === undefined || start) return runs;
  const objection = yield* objectionTo(model, model.assertions[subject.target.assertion], word, shown);
  return runs.map((run, pane) => (shown[pane].side === objection?.side ? { ...run, objection: objection?.text } : run));
}

function* objectionTo(
  model: Model,
  { node, sides }: Assertion,
  word: Word,
  shown: Shown[],
): Task<Objection | undefined> {
  const { claim } = node;
  const isIn: boolean[] = [];
  for (const { language } of sides) isIn.push(yield* isMember(yield* language.form(), word, model.budget));
  if (claim.kind !== 'comparison') {
    const isWrong = verdictAsserted(claim, word) === !isIn[0];
    return isWrong ? { side: 0, text: `The assertion says that it should be ${verdictName(!isIn[0])}.` } : undefined;
  }
  if (!isCounterexample(claim.relation, isIn[0], isIn[1])) return undefined;
  // Either side may be at fault, so the text names the one that it trusts: a written automaton is the one on trial.
  const side = (shown.find(({ table }) => table) ?? shown[0]).side!;
  const trusted = 1 - side;
  return { side, text: `If ${sides[trusted].title} is correct, it should be ${verdictName(isIn[trusted])}.` };
}

const VERDICT_ON_EVERY_WORD: Partial<Record<PropertyName, boolean>> = { empty: false, universal: true };

/** Whether a claim about one language wants the word in it. Undefined if it does not say. */
function verdictAsserted(claim: Exclude<Claim, { kind: 'comparison' }>, word: Word): boolean | undefined {
  switch (claim.kind) {
    case 'accepts':
    case 'rejects':
      return claim.words.some((literal) => spells(literal, word)) ? claim.kind === 'accepts' : undefined;
    case 'property':
      return claim.negated ? undefined : VERDICT_ON_EVERY_WORD[claim.property];
    case 'size':
      return undefined;
  }
}

function isCounterexample(relation: Relation, inLeft: boolean, inRight: boolean): boolean {
  switch (relation) {
    case '==':
    case 'isomorphic':
      return inLeft !== inRight;
    case '<=':
      return inLeft && !inRight;
    case '>=':
      return inRight && !inLeft;
    case '!=':
      return false;
  }
}

function verdictName(accepted: boolean): string {
  return accepted ? 'accepted' : 'rejected';
}
