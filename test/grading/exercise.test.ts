import { expect, test } from 'vitest';
import { markStudent } from '../../src/grading/course';
import { loadExercise } from '../../src/grading/exercise';
import { gradedFileOf, type GradedFile } from '../../src/grading/grade';
import { QuestionNames } from '../../src/grading/hand-ins/question-names';
import type { Homework } from '../../src/grading/homework';
import { obstacleOf } from '../../src/grading/judge';
import { parseSource } from '../../src/syntax/services';
import { budget, now } from '../support/product';

const SPEC = 'nfa Answer over {0, 1} {}\nassert Answer == /.*1/\nassert Answer   has at most 2 states';
const RIGHT = 'nfa M { start p; accept q; p -> p on 0, 1; p -> q on 1 }';
const WRONG = 'nfa M { start p; accept q; p -> q on 1 }';

const newExercise = (spec = SPEC): Homework => now(loadExercise('spec', parseSource(spec), 'Answer', budget));

async function grade(exercise: Homework, text: string): Promise<GradedFile> {
  const bytes = Buffer.from(text);
  const file = { label: 'a.fsa', parts: ['a.fsa'], size: bytes.length, read: () => Promise.resolve(bytes) };
  const { answers } = await markStudent(
    exercise,
    { name: 'a', isLate: false, files: [file] },
    { questions: exercise.questions, names: new QuestionNames(['Answer']), budget, run: async (task) => now(task) },
  );
  return gradedFileOf(file.label, answers[0], ({ message }) => message);
}

test("each assertion gets the editor's verdict, with its line and text", async () => {
  expect(await grade(newExercise(), WRONG)).toMatchObject({
    status: 'fail',
    passed: 1,
    total: 2,
    witness: ['0', '1'],
    assertions: [
      { line: 2, assertion: 'assert Answer == /.*1/', status: 'fails', witness: ['0', '1'] },
      { line: 3, assertion: 'assert Answer has at most 2 states', status: 'holds' },
    ],
  });
});

test("one submission's results do not reach the next", async () => {
  const exercise = newExercise();
  const statuses: string[] = [];
  for (const text of [RIGHT, WRONG, RIGHT]) statuses.push((await grade(exercise, text)).status);
  expect(statuses).toEqual(['pass', 'fail', 'pass']);
});

test('a regex fails a claim about states, and is told why', async () => {
  const { assertions } = await grade(newExercise(), 'regex M = /[01]*1/');
  expect(assertions).toMatchObject([
    { status: 'holds' },
    { status: 'fails', message: expect.stringContaining('states') },
  ]);
});

test('a submission that breaks a definition between it and the assertion is told why', async () => {
  const spec = 'nfa Answer over {0, 1} {}\nlet Same = Answer\nassert Same has at most 2 states';
  const exercise = newExercise(spec);
  expect(await grade(exercise, 'regex M = /1/')).toMatchObject({
    status: 'fail',
    message: expect.stringContaining('states'),
  });
});

test('every assertion counts 1, however it is marked and whatever it is about', async () => {
  const spec = 'question Answer over {0, 1}\nassert Answer == /.*1/ worth 8 partial\nassert "0" is finite';
  expect(await grade(newExercise(spec), WRONG)).toMatchObject({ status: 'fail', passed: 1, total: 2 });
});

test("a fault of FSA's own is not the student's error", () => {
  expect(obstacleOf(new TypeError('x is undefined'))).toEqual({
    status: 'unknown',
    message: expect.stringContaining('bug in FSA'),
  });
});
