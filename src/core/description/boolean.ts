// The operations that need no automaton. Each is itself a description, of the words `w` that are in its operands
// or not, and compiling it may give an automaton although an operand has none.

import { overAlphabet } from '../align';
import type { Alphabet } from '../symbols/alphabet';
import {
  isDescribed,
  type Condition,
  type DescribedLanguage,
  type LanguageForm,
  type PatternPart,
} from './description';
import { checkDepth } from './nesting';

const ANY_WORD: readonly PatternPart[] = [{ kind: 'variable', name: 'w', isReversed: false }];

export function isIn(index: number): Condition {
  return { kind: 'match', word: { kind: 'variable', name: 'w' }, relation: 'in', target: { kind: 'operand', index } };
}

export function isOutside(index: number): Condition {
  return { kind: 'not', operand: isIn(index) };
}

/** `condition` is made of `isIn` and `isOutside`. `alphabet` holds those of the operands. */
export function describedBy(
  condition: Condition,
  operands: readonly LanguageForm[],
  alphabet: Alphabet,
): DescribedLanguage {
  const language = { pattern: ANY_WORD, condition, operands, alphabet };
  checkDepth(language);
  return language;
}

/** The same words. `alphabet` holds the language's own. */
export function formOver(form: LanguageForm, alphabet: Alphabet): LanguageForm {
  if (!isDescribed(form)) return overAlphabet(form, alphabet);
  return form.alphabet === alphabet ? form : describedBy(isIn(0), [form], alphabet);
}
