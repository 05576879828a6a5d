import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { minimalTrimDfa, minimize } from '../../src/core/construct/minimize';
import { accepts } from '../../src/core/run';
import { read, write } from '../support/formats';
import { budget, CORPUS, hasCorpus, now, problemsOf } from '../support/product';

const load = (...parts) => fs.readFileSync(path.join(CORPUS, ...parts));

function expectedSizes() {
  const [, ...lines] = String(load('nfa', 'EXPECTED.tsv')).trim().split('\n');
  return lines.map((line) => line.split('\t'));
}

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
      const warnsOfLabels = machine.warnings.some((warning) => /label/.test(warning));
      expect(warnsOfLabels, String(machine.warnings)).toBe(expected.warns === true || expected.outcome === 'warns');
      if (expected.outcome === 'warns') return;
      const isAccepted = (word) => now(accepts(machine.automaton, [...word]));
      expect(now(minimize(machine.automaton, budget)).size).toEqual(expected.minimalStates);
      expect(expected.accepts.filter(isAccepted)).toEqual(expected.accepts);
      expect(expected.rejects.filter(isAccepted)).toEqual([]);
    },
  );

  test.each(hasCorpus ? expectedSizes() : [])('%s', async (file, size) => {
    const { automaton } = await read(load('nfa', file), 'att');
    expect(now(minimalTrimDfa(automaton, budget)).size).toBe(Number(size));
  });
});
