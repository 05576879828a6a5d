// Runs a word on each automaton on show, and finds the verdict that goes against an assertion.

import type { Assertion, Model } from '../../checker/model';
import { spells } from '../../checker/words';
import type { Word } from '../../core/symbols/symbol-set';
import { readTypedWord } from '../../core/symbols/typed-word';
import type { Task } from '../../core/task';
import { explainRun, type Run } from '../../explain/run';
import type { JudgedRun, ParamsOf } from '../../protocol/queries';
import type { Claim, PropertyName, Relation } from '../../syntax/tree';
import { showSubject, type Shown } from './subjects';

interface Objection {
  readonly side: number;
  readonly text: string;
}

export function* runWord(model: Model, { subject, word: typed, from }: ParamsOf<'run'>): Task<JudgedRun[]> {
  const shown = yield* showSubject(model, subject);
  const word = readTypedWord(typed, shown[0].language.alphabet);
  const start = from !== undefined && shown.length === 1 && from < shown[0].automaton.size ? [from] : undefined;
  const runs = shown.map(({ automaton }) => explainRun(automaton, word, model.budget, start));
  // An assertion says nothing of a run from another state.
  if (subject.target.assertion === undefined || start) return runs;
  const objection = objectionTo(model.assertions[subject.target.assertion], word, shown, runs);
  return runs.map((run, side) => (side === objection?.side ? { ...run, objection: objection.text } : run));
}

function objectionTo({ node }: Assertion, word: Word, sides: Shown[], runs: Run[]): Objection | undefined {
  const { claim } = node;
  if (claim.kind !== 'comparison') {
    const [{ accepted }] = runs;
    const isWrong = verdictAsserted(claim, word) === !accepted;
    return isWrong ? { side: 0, text: `The assertion says that it should be ${verdictName(!accepted)}.` } : undefined;
  }
  if (!isCounterexample(claim.relation, runs[0].accepted, runs[1].accepted)) return undefined;
  // Either side may be at fault, so the text names the one that it trusts: a written automaton is the one on trial.
  const side = sides[1].table && !sides[0].table ? 1 : 0;
  const trusted = 1 - side;
  return { side, text: `If ${sides[trusted].title} is correct, it should be ${verdictName(runs[trusted].accepted)}.` };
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
