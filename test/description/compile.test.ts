import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/core/description/compile';
import { isDescribed } from '../../src/core/description/description';
import { LimitError } from '../../src/core/limits';
import { orLimit } from '../../src/core/task';
import { budget, now } from '../support/product';
import { anyDescription, promisedDescription } from './support/random';
import { membersOf, shortWords } from './support/short-words';

/** About one in a thousand needs a vast automaton, and is passed over. */
function compiled(language) {
  const form = now(orLimit(compile(language, { ...budget, maxStates: 100_000 })));
  fc.pre(!(form instanceof LimitError));
  return form;
}

/** Long runs and long alternations, which take counters past a low precision and back. */
const longWords = fc.array(
  fc
    .array(fc.tuple(fc.constantFrom('0', '1', '0', '1', '01', '2'), fc.integer({ min: 1, max: 9 })), { maxLength: 3 })
    .map((blocks) =>
      blocks
        .map(([block, copies]) => block.repeat(copies))
        .join('')
        .slice(0, 22),
    ),
  { minLength: 6, maxLength: 6 },
);

test('a description of the promised kinds gets an automaton, which agrees with the evaluator', () => {
  fc.assert(
    fc.property(promisedDescription, longWords, (language, long) => {
      const form = compiled(language);
      const words = [...shortWords(language), ...long];
      expect(isDescribed(form)).toBe(false);
      expect(membersOf(form, words)).toEqual(membersOf(language, words));
    }),
  );
});

test('whatever automaton any other description gets agrees with the evaluator', () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(anyDescription, longWords, (language, long) => {
      const form = compiled(language);
      outcomes.add(isDescribed(form) ? 'open' : 'closed');
      if (isDescribed(form)) return;
      // An open operand would be tried on each of a long word's subsequences.
      const words = [...shortWords(language), ...(language.operands.some(isDescribed) ? [] : long)];
      expect(membersOf(form, words)).toEqual(membersOf(language, words));
    }),
  );
  expect(outcomes.size).toBe(2);
});
