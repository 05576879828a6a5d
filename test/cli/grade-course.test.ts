import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { expect, test } from 'vitest';
import { zipped } from '../grading/support/grade';
import { folderWith, fsa } from '../support/cli';

const HOMEWORK = `question Q1 over {a, b}
assert Q1 accepts "a" worth 2
assert Q1 rejects "abba" worth 0.5 hidden
question Q2 over {a}
assert Q2 == /a/
`;
const WRONG = 'nfa Q1 { start "<img>"; accept "<img>"; "<img>" -> "<img>" on a, b }';
const CLASS = {
  '=1+1 <b>_11_assignsubmission_file_/hw.fsa': WRONG,
  'Second_12_assignsubmission_file_/hw.fsa': 'regex Q1 = /a/\nregex Q2 = /a/',
  'Third_13_assignsubmission_file_/q1.fsa': 'regex R = /a|a/',
  'Third_13_assignsubmission_file_/notes.txt': '',
};
const classFolder = async () => folderWith({ 'hw.fsa': HOMEWORK, 'class.zip': await zipped(CLASS) });

test("the example's class gets the scores that the manual shows", () => {
  const { stdout, status } = fsa(['grade', 'grading/homework.fsa', 'grading/class']);
  expect(status).toBe(1);
  expect(fs.readFileSync('docs/grading.md', 'utf8')).toContain(stdout);
});

test('the gradebook has a row for each student, and no formula', async () => {
  const { stdout, stderr } = fsa(['grade', 'hw.fsa', 'class.zip', '--csv'], { cwd: await classFolder() });
  expect(stdout.trimEnd().split('\n')).toEqual([
    'student,id,Q1,Q2,total,notes',
    '"\'=1+1 <b>",11,2,0,2,missing: Q2',
    'Second,12,2.5,1,3.5,',
    'Third,13,2.5,0,2.5,missing: Q2',
  ]);
  expect(stderr).toContain('notes.txt answered nothing');
});

test('a folder may hold the homework, its outputs, and a student with no files', () => {
  const cwd = folderWith({ ...CLASS, 'hw.fsa': HOMEWORK, 'grades.json': '', 'Empty/.keep': '' });
  fsa(['grade', 'hw.fsa', '.', '-o', 'grades.json'], { cwd });
  const students = JSON.parse(fs.readFileSync(path.join(cwd, 'grades.json'), 'utf8'));
  expect(students.map(({ student, score }) => `${student} ${score}`)).toEqual([
    '=1+1 <b> 2',
    'Empty 0',
    'Second 3.5',
    'Third 2.5',
  ]);
  expect(fsa(['grade', 'hw.fsa', 'Second*', '--csv'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Second,12'),
  });
});

test.each([
  [
    ['x', 'y', 'x/'],
    ['x/all 3.5', 'y/all 2'],
  ],
  [
    ['x/all.fsa', 'y/all.fsa'],
    ['x/all 3.5', 'y/all 2'],
  ],
  [
    ['x', 'z'],
    ['x/all 3.5', 'z 2'],
  ],
])('with the paths %j, each row says whose it is', (paths, expected) => {
  const right = 'regex Q1 = /a/\nregex Q2 = /a/';
  const cwd = folderWith({ 'hw.fsa': HOMEWORK, 'x/all.fsa': right, 'y/all.fsa': WRONG, 'z/q1.fsa': WRONG });
  const students = JSON.parse(fsa(['grade', 'hw.fsa', ...paths, '--json'], { cwd }).stdout);
  expect(students.map(({ student, score }) => `${student} ${score}`)).toEqual(expected);
});

test("a student's zip from Canvas is theirs when each file is given as a path", async () => {
  const cwd = folderWith({
    'hw.fsa': HOMEWORK,
    'x_7_81_mine-1.zip': await zipped({ 'q1.fsa': WRONG }),
    'x_7_82_q2.fsa': 'regex R = /a/',
    'CS_101_2025_hw.zip': await zipped({ 'y_8_83_q1.fsa': WRONG }),
  });
  const { stdout } = fsa(['grade', 'hw.fsa', 'x_*', 'CS_*', '--csv'], { cwd });
  expect(stdout.trimEnd().split('\n').slice(1)).toEqual(['x,7,2,1,3,', 'y,8,2,0,2,missing: Q2']);
});

test('the report groups by language, and a feedback page has nothing hidden and nobody else', async () => {
  const cwd = await classFolder();
  fsa(['grade', 'hw.fsa', 'class.zip', '-o', 'report.html', '--feedback', 'out'], { cwd });
  const load = (file) => fs.readFileSync(path.join(cwd, file), 'utf8');
  const report = load('report.html');
  expect(report).toMatch(/2 students[^]*Second<[^]*a\|a[^]*1 student<[^]*abba[^]*<svg/);
  expect(fs.readdirSync(path.join(cwd, 'out'))).toEqual(['1-1-b_11.html', 'Second_12.html', 'Third_13.html']);
  const page = load('out/1-1-b_11.html');
  expect(page).toContain('Q1 accepts');
  expect(page).not.toMatch(/abba|Second|Third/);
  for (const html of [report, page]) expect(html).not.toMatch(/<img|1 <b>/);
});

test("the autograder runs in Gradescope's layout", async () => {
  const cwd = folderWith({ 'hw.fsa': HOMEWORK, 'submission/hw.fsa': WRONG });
  const limits = ['--max-states', '900', '--max-regex-length', '80'];
  expect(fsa(['autograder', 'hw.fsa', '-o', 'a.zip', ...limits], { cwd }).status).toBe(0);
  const zip = new ZipReader(new Uint8ArrayReader(new Uint8Array(fs.readFileSync(path.join(cwd, 'a.zip')))));
  for (const entry of await zip.getEntries()) {
    const file = path.join(cwd, 'source', entry.filename);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, await entry.getData(new Uint8ArrayWriter()), { mode: entry.executable ? 0o755 : 0o644 });
  }
  const run = (script) =>
    execFileSync(path.join(cwd, 'source', script), { env: { ...process.env, AUTOGRADER_ROOT: cwd }, stdio: 'pipe' });
  const results = () => JSON.parse(fs.readFileSync(path.join(cwd, 'results/results.json'), 'utf8'));
  expect(fs.readFileSync(path.join(cwd, 'source/run_autograder'), 'utf8')).toContain(limits.join(' '));
  run('setup.sh');
  run('run_autograder');
  expect(results().tests).toMatchObject([
    { name: 'Q1 accepts "a"', score: 2, max_score: 2, status: 'passed', visibility: 'visible' },
    { score: 0, output: 'No answer was found.' },
    { score: 0, max_score: 0.5, status: 'failed', output: '', visibility: 'after_published' },
  ]);
  fs.rmSync(path.join(cwd, 'source/homework.fsa'));
  run('run_autograder');
  expect(results().output).toContain("not the submission's fault");
});

test('a student who lost marks is shown with the files that were not graded', () => {
  const stamp = (user, day) => `class/HW_${user}_attempt_2026-09-${day}-23-10-05`;
  const right = 'regex Q1 = /a/\nregex Q2 = /a/';
  const cwd = folderWith({
    'hw.fsa': HOMEWORK,
    [`${stamp('ann', 14)}_hw.fsa`]: right,
    [`${stamp('ann', 14)}_photo.jpg`]: '',
    [`${stamp('bob', 14)}_hw.fsa`]: right,
    [`${stamp('bob', 15)}_photo.jpg`]: '',
    [`${stamp('cy', 14)}.txt`]: 'Submission Field: Q2 is a',
    [`${stamp('mia', 14)}_hw.fsa`]: 'regex Q1 = /a/\nregex Q2 = /aa/',
    [`${stamp('mia', 14)}_q2_v2.fsa`]: 'regex R = /a/',
    [`${stamp('mia', 14)}_photo.jpg`]: '',
  });
  const lines = fsa(['grade', 'hw.fsa', 'class'], { cwd }).stdout.match(/^\? .*/gm);
  expect(lines.map((line) => line.replace(/may have an answer.*?: |HW_\w+_2026-09-|-23-10-05/g, ''))).toEqual([
    '? bob 15_photo.jpg, 14_hw.fsa',
    '? cy 14.txt',
    '? mia 14_q2_v2.fsa',
  ]);
});
