import fc from 'fast-check';
import v8 from 'node:v8';
import { expect, test } from 'vitest';
import { LimitError } from '../../src/core/limits';
import { FormatError } from '../../src/formats/format';
import { ANSWER_BUDGET } from '../../src/grading/work-limit';
import { damagedFiles, SOUND_FILES } from '../support/damaged';
import { read } from '../support/formats';

test("the readers' tests have the heap that the Gradescope script allows", () => {
  // The limit includes the young generation.
  expect(v8.getHeapStatistics().heap_size_limit / 2 ** 20).toBeLessThan(768);
});

test('a damaged file is read, or refused as wrong or too large', () =>
  fc.assert(
    fc.asyncProperty(damagedFiles(SOUND_FILES.filter(({ format }) => format !== 'fsa')), async ({ text, format }) => {
      try {
        const { automaton } = await read(text, format, { budget: ANSWER_BUDGET });
        expect(automaton.size).toBeLessThanOrEqual(ANSWER_BUDGET.maxStates);
      } catch (error) {
        if (!(error instanceof FormatError || error instanceof LimitError)) throw error;
      }
    }),
  ));
