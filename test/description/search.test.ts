import fc from 'fast-check';
import { expect, test } from 'vitest';
import { beginningOf } from '../../src/core/description/search';
import { budget, now } from '../support/product';
import { anyDescription } from './support/random';
import { membersOf, shortLength, shortWords } from './support/short-words';

test('a search by length finds exactly the short words', () => {
  fc.assert(
    fc.property(anyDescription, (language) => {
      const length = shortLength(language);
      const beginning = now(beginningOf(language, { length }, budget));
      expect(beginning.length).toBeGreaterThanOrEqual(length);
      expect(membersOf(beginning.automaton, shortWords(language))).toEqual(membersOf(language, shortWords(language)));
    }),
  );
});
