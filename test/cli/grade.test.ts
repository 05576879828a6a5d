import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { folderWith, fsa } from '../support/cli';
import { nthFromEnd } from '../support/product';

const EXERCISE = ['grade', 'grading/exercise.fsa', '--as', 'Answer', 'grading/submissions'];
const SPEC =
  'nfa Answer over {0, 1} {}\nlet Small = minimize(Answer)\nassert Small == /.*1/\nassert Answer has at most 2 states';
const grade = (files, ...flags) =>
  fsa(['grade', 'spec.fsa', '--as', 'Answer', '.', ...flags], { cwd: folderWith({ 'spec.fsa': SPEC, ...files }) });

test('the worked exercise tells each student on which word they fail', () => {
  const { status, stdout } = fsa([...EXERCISE, '--json']);
  expect(status).toBe(1);
  const rowOf = ({ file, status, passed, witness }) => [file.replace(/.*[\\/]/, ''), status, passed, witness?.join('')];
  expect(JSON.parse(stdout).map(rowOf)).toEqual([
    ['01.jff', 'pass', 3, undefined],
    ['02.fsa', 'pass', 3, undefined],
    ['03.jff', 'fail', 2, '001'],
    ['04.fsa', 'fail', 2, undefined],
    ['05.fsa', 'error', 0, undefined],
    ['06.jff', 'error', 0, undefined],
  ]);
  expect(fsa(EXERCISE).stdout).toMatch(
    /03\.jff +fail +2\/3 +line \d+: "001" is in Wanted but not in Answer\.[^]*2 of 6 submissions pass/,
  );
});

test("a submission is taken over the exercise's alphabet, and a broken one stops nothing", () => {
  const { stdout } = grade(
    {
      'a.fsa': 'regex Mine = /1/',
      'b.fsa': '\0',
      'c.fsa': 'regex Other = /x/\nregex Answer = /2/',
      'd.fsa': nthFromEnd(1),
      'e.fsa': '',
    },
    '--json',
  );
  expect(JSON.parse(stdout).map(({ status, message }) => [status, message])).toEqual([
    ['fail', '"01" is in /.*1/ but not in Small.'],
    ['error', 'It is a binary file, not text.'],
    ['error', 'It uses the symbols {2}, which are not in the alphabet {0, 1}.'],
    ['pass', undefined],
    ['error', 'It is empty.'],
  ]);
});

test("wildcards range over the exercise's alphabet, and no file or line is passed over in silence", () => {
  const { stdout, stderr } = grade(
    {
      'a.fsa': 'dfa M { start p; accept q; p -> q on 1; p -> p on else; q -> q on 1; q -> p on else }\np -> p on 1',
      'b.csv': 'state,0,1\n->p,p,q\n*q,p,q',
      'c.fsa.txt': '',
    },
    '--json',
  );
  expect(JSON.parse(stdout).map(({ file, status, warnings }) => [file, status, warnings])).toEqual([
    ['a.fsa', 'pass', [expect.stringContaining('line 2: syntax')]],
    ['b.csv', 'pass', []],
  ]);
  expect(stderr).toContain('c.fsa.txt is not graded');
});

test('each submission has its own budget, and running out is not a failure', () => {
  const cwd = folderWith({ 'spec.fsa': SPEC.replace(/\n.*$/, ''), 'a.fsa': nthFromEnd(40), 'b.fsa': nthFromEnd(1) });
  const { status, stdout } = fsa(
    ['grade', 'spec.fsa', '--as', 'Answer', 'a.fsa', 'b.fsa', '--json', '--max-states', '1000'],
    { cwd },
  );
  expect(status).toBe(2);
  expect(JSON.parse(stdout).map((row) => row.status)).toEqual(['unknown', 'pass']);
});

test('in CSV, a file name is no formula and a counterexample no number', () => {
  const [, row] = Papa.parse(grade({ '=1+1.fsa': 'regex Mine = /1/' }, '--csv').stdout).data;
  expect(row.slice(0, 5)).toEqual(["'=1+1.fsa", 'fail', '0', '2', '"01"']);
});

test.each([
  ['let Answer = "a"\nassert Nope is empty', 'has mistakes'],
  ['let Other = "a"\nassert Other is finite', 'no language called Answer'],
  ['let Answer = "a"\nassert "a" is finite', 'every submission would pass'],
])('a faulty exercise is refused: %j', (spec, words) => {
  expect(grade({ 'spec.fsa': spec, 'a.fsa': nthFromEnd(1) })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
});

test('a plain table in a file that is named for another format is warned of', () => {
  const files = { 'a.fsa': 'nfa A { start p; accept q; p -> p on 0, 1; p -> q on 1 }' };
  expect(grade(files, '-o', 'grades.csv').stderr).toContain('grades.csv gets a plain table');
  expect(grade(files, '--csv', '-o', 'grades.csv').stderr).toBe('');
});

test('an assertion about another question says that it has no answer', () => {
  const spec = 'question Answer over {a}\nquestion Other over {a}\nassert Answer == Other';
  const { status, stdout } = grade({ 'spec.fsa': spec, 'a.fsa': 'regex Answer = /a/' });
  expect(stdout).toContain('It is about the question Other, which the submission does not answer.');
  expect(status).toBe(2);
});

test('a zip gets advice and a row of its own, and stops nothing', () => {
  const files = { 'class.zip': 'PK\u0003\u0004\0', 'a.fsa': 'regex Answer = /1/' };
  const { status, stdout, stderr } = grade(files, 'class.zip', '--json');
  expect(JSON.parse(stdout).map(({ file, status }) => `${file} ${status}`)).toEqual(['a.fsa fail', 'class.zip error']);
  expect(stderr).toContain('Unpack class.zip, and give its folder.');
  expect(status).toBe(1);
});

test('a file gets the verdict that it gets in a homework with that one question', () => {
  const claims = 'assert Answer == /.*1/\nassert Answer has at most 2 states';
  const cwd = folderWith({
    'spec.fsa': `question Answer over {0, 1}\n${claims}`,
    'class/a.fsa': 'regex Other = /0/\nnfa ANSWER { start p; accept q; p -> p on 0, 1; p -> q on 1 }',
    'class/b.fsa': 'regex A = /0/\nregex B = /1/',
    'class/c.fsa': `regex Answer = /1/ // ${'x'.repeat(2 ** 21)}`,
    'class/d.csv': 'state,0,1\np,p,q\n*q,p,q',
    'class/e.fsa': 'regex Answer = /1/',
  });
  const rows = (...flags) => JSON.parse(fsa(['grade', 'spec.fsa', 'class', '--json', ...flags], { cwd }).stdout);
  const inHomework = rows().map(({ questions: [{ status, score, message }] }) => [status, score, message]);
  const alone = rows('--as', 'Answer').map(({ status, passed, message }) => [status, passed, message ?? null]);
  expect(alone).toEqual(inHomework);
  expect(alone.map(([status]) => status)).toEqual(['pass', 'error', 'unknown', 'error', 'fail']);
});

test('a submission may come from standard input, lack an extension, have a symbol table, or not be there', () => {
  const table = 'state,0,1\n->p,p,q\n*q,p,q';
  const cwd = folderWith({
    'spec.fsa': SPEC,
    bare: table,
    'a.att': '0 0 1\n0 0 2\n0 1 2\n1\n',
    'a.syms': '<eps> 0\n0 1\n1 2\n',
  });
  const files = ['-', 'bare', 'a.att', 'gone.fsa'];
  const { stdout } = fsa(['grade', 'spec.fsa', '--as', 'Answer', '--json', ...files], { cwd, input: table });
  expect(JSON.parse(stdout).map(({ status }) => status)).toEqual(['pass', 'pass', 'pass', 'error']);
});
