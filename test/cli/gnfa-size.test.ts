// A GNFA has the states that are written, wherever it is counted, and none of those inside its labels.

import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, fsa } from '../support/cli';
import { ROOT } from '../support/product';

const { check, parse } = createRequire(path.join(ROOT, 'package.json'))('fsa');

const GNFA = 'gnfa Answer over {0, 1} { start s; accept t; s -> t on /(0|1)*01/ }';
const AS_WRITTEN = { kind: 'gnfa', states: 2, transitions: 1 };

test.each(['{0, 1}', '{0, 1, 2}'])('but not in grading over %s, where it is a regex', (alphabet) => {
  const spec = `nfa Answer over ${alphabet} {}\nassert Answer has at most 2 states\nassert Answer has 1 state`;
  const cwd = folderWith({ 'spec.fsa': spec, 'answer.fsa': GNFA });
  const [grade] = JSON.parse(fsa(['grade', 'spec.fsa', '--as', 'Answer', 'answer.fsa', '--json'], { cwd }).stdout);
  expect(grade).toMatchObject({ passed: 0, message: expect.stringContaining('counts as a regex') });
});

test('in info over a wider alphabet', () => {
  const { stdout } = fsa(['info', '-', '--over', '0,1,2', '--json'], { input: GNFA });
  expect(JSON.parse(stdout)).toMatchObject({ ...AS_WRITTEN, symbols: 3 });
});

test('under another name with a wider alphabet', () => {
  expect(check(`${GNFA}\nlet Wider over {0, 1, 2} = Answer\nassert Wider has 2 states`)).toEqual([]);
});

test('in the library, until a construction makes another machine of it', () => {
  const gnfa = parse(GNFA).get('Answer');
  expect(gnfa.info()).toMatchObject(AS_WRITTEN);
  expect(gnfa.size).toBe(2);
  expect(gnfa.minimize().info()).toMatchObject({ kind: 'dfa', states: 3 });
});
