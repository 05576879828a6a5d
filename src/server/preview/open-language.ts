// Answers the preview about a language for which no automaton was found.

import type { Model } from '../../checker/model';
import { describeStray } from '../../checker/symbol-scope';
import { countByLength, firstWords } from '../../core/decide/words';
import { describedBy, isOutside } from '../../core/description/boolean';
import { isDescribed, type DescribedLanguage } from '../../core/description/description';
import { isMember } from '../../core/description/evaluator';
import { beginningOf } from '../../core/description/search';
import type { Budget } from '../../core/limits';
import { compactWord, printedWord, separatorOf } from '../../core/symbols/compact-word';
import { readWordWithPowers, typedWord } from '../../core/symbols/typed-word';
import type { Task } from '../../core/task';
import type { ParamsOf, ResultOf, ShownWord, Subject } from '../../protocol/queries';
import { Refusal } from '../refusal';
import { sidesOf } from './subjects';

const WORDS_SHOWN = 10;
const LONGEST_COUNTED = 12;
const LONGEST_SPELLED_OUT = 8;
/** About a keystroke's time for each of the lists. */
const STEPS_PER_LIST = 400_000;

export function* openFormOf(model: Model, subject: Subject): Task<DescribedLanguage> {
  for (const { language } of sidesOf(model, subject)) {
    const form = yield* language.form();
    if (isDescribed(form)) return form;
  }
  throw new Refusal('This language has an automaton now.');
}

export function* openSummary(model: Model, { subject }: ParamsOf<'openSummary'>): Task<ResultOf<'openSummary'>> {
  const { budget } = model;
  const form = yield* openFormOf(model, subject);
  const counted = yield* beginningOf(form, { length: LONGEST_COUNTED, steps: STEPS_PER_LIST }, budget);
  const counts = yield* countByLength(counted.automaton, Math.min(LONGEST_COUNTED, counted.length));
  return {
    accepted: yield* firstShown(form, budget),
    rejected: yield* firstShown(describedBy(isOutside(0), [form], form.alphabet), budget),
    counts: counts.map(String),
  };
}

function* firstShown(form: DescribedLanguage, budget: Budget): Task<ShownWord[]> {
  const { alphabet } = form;
  const { automaton } = yield* beginningOf(form, { words: WORDS_SHOWN, steps: STEPS_PER_LIST }, budget);
  const words = yield* firstWords(automaton, WORDS_SHOWN, budget);
  const show = words.some(({ length }) => length > LONGEST_SPELLED_OUT) ? compactWord : printedWord;
  return words.map((word) => ({ shown: show(word, separatorOf(alphabet)), typed: typedWord(word, alphabet) }));
}

/** Each side's verdict on a word, with no run to show. */
export function* testWord(model: Model, { subject, word: typed }: ParamsOf<'testWord'>): Task<ResultOf<'testWord'>> {
  const verdicts: ResultOf<'testWord'> = [];
  for (const { title, language } of sidesOf(model, subject)) {
    const { alphabet } = language;
    const word = readWordWithPowers(typed, alphabet);
    const stray = word.find((symbol) => !alphabet.has(symbol));
    const isIn = yield* isMember(yield* language.form(), word, model.budget);
    verdicts.push({ title, isIn, reason: stray && describeStray(stray, alphabet) });
  }
  return verdicts;
}
