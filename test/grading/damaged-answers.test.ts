import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grade } from '../../src/library/grade';
import { damagedFiles, SOUND_FILES } from '../support/damaged';
import { costlyClass } from './support/costly-class';
import { HOMEWORK as COURSE_HOMEWORK } from './support/course';

const HOMEWORK = `question Q over {0, 1}
assert Q == /[01]*01/ partial
question R over {0, 1}
assert R == "1"`;

const statusesOf = (students) => students.map(({ questions }) => questions.map(({ status }) => status));

test.each(SOUND_FILES)('before any damage, a $extension file is right', async ({ extension, text }) => {
  expect(statusesOf(await grade(HOMEWORK, { [`ann/q.${extension}`]: text }))).toEqual([['pass', 'missing']]);
});

test('a damaged answer costs no other answer anything, and meets no bug', () =>
  fc.assert(
    fc.asyncProperty(damagedFiles(), async ({ extension, text }) => {
      const students = await grade(HOMEWORK, {
        [`ann/q.${extension}`]: text,
        'ann/r.fsa': 'let R = "1"',
        'bob/hw.fsa': 'regex Q = /[01]*01/\nlet R = "1"',
      });
      expect(statusesOf(students)).toEqual([
        [expect.any(String), 'pass'],
        ['pass', 'pass'],
      ]);
      expect(JSON.stringify(students)).not.toContain('bug in FSA');
    }),
  ));

test('in a class with every costly submission, only those answers are unknown', async () => {
  const { files, expected } = costlyClass(10);
  const students = await grade(COURSE_HOMEWORK, files);
  expect(statusesOf(students)).toEqual(expected.map((row) => row.map(({ status }) => status)));
  expect(JSON.stringify(students)).not.toContain('bug in FSA');
});
