import { expect, test } from 'vitest';
import { folderWith, fsa } from '../support/cli';

test('hidden assertions are one sum with no text, which shows once grades are published', () => {
  const cwd = folderWith({
    'hw.fsa': `question Q1 over {a, b}
      assert Q1 accepts "a"
      assert Q1 accepts "abba" worth 2 hidden
      assert Q1 rejects "baab" worth 4 hidden
      question Q2 over {a, b}
      assert Q2 accepts "bbbb" worth 8 hidden`,
    'submission/hw.fsa': 'regex Q1 = /a/',
  });
  const { stdout } = fsa(['grade', 'hw.fsa', 'submission', '--gradescope'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({
    score: 5,
    tests: [
      { score: 1, visibility: 'visible' },
      { name: 'Further checks', score: 4, max_score: 14, status: 'failed', visibility: 'after_published' },
    ],
  });
  expect(stdout).not.toMatch(/abba|baab|bbbb|"hidden"/);
});
