import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { minimalTrimDfa, minimize } from '../../src/core/construct/minimize';
import { accepts } from '../../src/core/run';
import { read, write } from '../support/formats';
import { budget, CORPUS, hasCorpus, now, problemsOf } from '../support/product';

const load = (...parts) => fs.readFileSync(path.join(CORPUS, ...parts));

describe.skipIf(!hasCorpus)('real files (skipped without ../shared)', () => {
  test.each(hasCorpus ? Object.entries(JSON.parse(load('jflap', 'expected.json'))) : [])(
    '%s',
    async (file, expected) => {
      const reading = read(load('jflap', file), 'jff');
      if (expected.outcome === 'refused') {
        return expect(reading).rejects.toThrow(/It holds an? |is not a valid regular expression/);
      }
      const machine = await reading;
      const errors = problemsOf((await write(machine, 'fsa')).text).filter(
        (problem) => !/^(dead-state|unreachable-state|empty-language)/.test(problem),
      );
      expect(errors).toEqual(expected.outcome === 'no-start' ? [expect.stringMatching(/^no-start/)] : []);
      if (expected.outcome === 'no-start') return;
      expect(
        machine.warnings.some((warning) => /label/.test(warning)),
        String(machine.warnings),
      ).toBe(expected.warns === true || expected.outcome === 'warns');
      if (expected.outcome === 'warns') return;
      const isAccepted = (word) => now(accepts(machine.automaton, [...word]));
      expect([
        now(minimize(machine.automaton, budget)).size,
        expected.accepts.filter(isAccepted),
        expected.rejects.filter(isAccepted),
      ]).toEqual([expected.minimalStates, expected.accepts, []]);
    },
  );

  test.each(
    hasCorpus
      ? String(load('nfa', 'EXPECTED.tsv'))
          .trim()
          .split('\n')
          .slice(1)
          .map((line) => line.split('\t'))
      : [],
  )('%s', async (file, size) => {
    expect(now(minimalTrimDfa((await read(load('nfa', file), 'att')).automaton, budget)).size).toBe(Number(size));
  });
});
