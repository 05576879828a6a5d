// Questions about languages that may be open. A word that is found settles one, and so does an automaton for the
// words in question. Anything else is unknown, and says how far the search got.

import { findDifference, findExcess, findRejected, type Difference } from '../decide/compare';
import { shortestAccepted } from '../decide/shortest-words';
import { counted } from '../describe';
import { LimitError, type Budget } from '../limits';
import { Alphabet } from '../symbols/alphabet';
import type { Word } from '../symbols/symbol-set';
import { orLimit, type Task } from '../task';
import { describedBy, isIn, isOutside } from './boolean';
import { compile } from './compile';
import { alphabetOf, isDescribed, type Condition, type DescribedLanguage, type LanguageForm } from './description';
import { isMember } from './evaluator';
import { firstOpenWords } from './search';

const ONLY_FIRST: Condition = { kind: 'and', operands: [isIn(0), isOutside(1)] };
const ONLY_SECOND: Condition = { kind: 'and', operands: [isIn(1), isOutside(0)] };

/** A shortest word in exactly one of the two languages, or undefined if they are equal. */
export function* differenceOf(left: LanguageForm, right: LanguageForm, budget: Budget): Task<Difference | undefined> {
  if (!isDescribed(left) && !isDescribed(right)) return yield* findDifference(left, right, budget);
  const onlyOne: Condition = { kind: 'or', operands: [ONLY_FIRST, ONLY_SECOND] };
  const word = yield* firstWordWhere(onlyOne, [left, right], 'the two agree on every word', budget);
  return word && { word, acceptedBy: (yield* isMember(left, word, budget)) ? 'left' : 'right' };
}

/** A shortest word of `left` that `right` lacks, or undefined if `left` is included in it. */
export function* excessOf(left: LanguageForm, right: LanguageForm, budget: Budget): Task<Word | undefined> {
  if (!isDescribed(left) && !isDescribed(right)) return yield* findExcess(left, right, budget);
  return yield* firstWordWhere(ONLY_FIRST, [left, right], 'the inclusion is right for every word', budget);
}

export function* firstMemberOf(form: LanguageForm, budget: Budget): Task<Word | undefined> {
  return isDescribed(form) ? yield* searchFor(form, 'it has no word', budget) : shortestAccepted(form);
}

export function* firstNonMemberOf(form: LanguageForm, budget: Budget): Task<Word | undefined> {
  if (!isDescribed(form)) return yield* findRejected(form, budget);
  return yield* firstWordWhere(isOutside(0), [form], 'it has every word', budget);
}

function* firstWordWhere(
  condition: Condition,
  operands: readonly LanguageForm[],
  otherwise: string,
  budget: Budget,
): Task<Word | undefined> {
  const sought = describedBy(condition, operands, Alphabet.covering(operands.map(alphabetOf)));
  const form = yield* orLimit(compile(sought, budget));
  if (form instanceof LimitError || isDescribed(form)) return yield* searchFor(sought, otherwise, budget);
  return shortestAccepted(form);
}

/** `otherwise` says what is known if no word turns up. */
function* searchFor(sought: DescribedLanguage, otherwise: string, budget: Budget): Task<Word | undefined> {
  const { words, gaveUpAfter } = yield* firstOpenWords(sought, 1, budget);
  if (gaveUpAfter === undefined) return words[0];
  if (gaveUpAfter < 0) throw new LimitError('fixed', 'not even the empty word could be decided');
  const known = `${otherwise} of up to ${counted(gaveUpAfter, 'symbol')}`;
  throw new LimitError('fixed', `${known}, and no finite automaton was found to settle the longer ones`);
}
