import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { zipped } from '../grading/support/grade';
import { folderWith, FSA, fsa } from '../support/cli';

const FILES = {
  'h.fsa': 'question Q over {a}\nassert Q == /a/',
  't.fsa': 'nfa M { start p; accept q; p -> q on a }\nregex Other = /b/',
  'm.txt': '0 1 1\n1\n',
  'm.syms': '<eps> 0\na 1\n',
  'class/ann/q.fsa': 'regex Q = /a/',
  'class/bob/q.csv': 'state,a\n->p,q\n*q,',
};

function contentsOf(folder: string): Record<string, string> {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names.map((name) => path.join(folder, name)).filter((file) => fs.statSync(file).isFile());
  return Object.fromEntries(files.map((file) => [file, fs.readFileSync(file, 'latin1')]));
}

test.each([
  ['minimize t.fsa#M -o t.fsa', 'own input'],
  ['minimize t.fsa#M -o class/../link.fsa', 'own input'],
  ['regex t.fsa#M -o t.fsa', 'own input'],
  ['explain union /a/ t.fsa#M -o t.fsa', 'own input'],
  ['convert m.txt --from att -o m.att', 'm.syms would replace'],
  ['autograder h.fsa -o h.fsa', 'own input'],
  ['grade h.fsa class -o h.fsa', 'own input'],
  ['grade h.fsa class --as Q -o h.fsa', 'own input'],
  ['grade h.fsa class.zip -o class.zip', 'among the submissions'],
  ['grade h.fsa class -o class/bob/q.csv', 'among the submissions'],
  ['grade h.fsa class --as Q -o class/ann/q.fsa', 'among the submissions'],
  ['grade h.fsa class --feedback class/bob', 'among the submissions'],
])('%s is refused, and changes nothing', async (line, reason) => {
  const cwd = folderWith({ ...FILES, 'class.zip': await zipped({ 'ann/q.fsa': 'regex Q = /a/' }) });
  fs.linkSync(path.join(cwd, 't.fsa'), path.join(cwd, 'link.fsa'));
  const before = contentsOf(cwd);
  expect(fsa(line.split(' '), { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  expect(contentsOf(cwd)).toEqual(before);
});

test('a file on standard input is an input too', () => {
  const cwd = folderWith(FILES);
  const input = fs.openSync(path.join(cwd, 't.fsa'), 'r');
  const { stderr } = spawnSync(process.execPath, [FSA, 'minimize', '-o', 't.fsa', '--', '-#M'], {
    cwd,
    stdio: [input],
  });
  fs.closeSync(input);
  expect(String(stderr)).toContain('own input');
});

test.each([
  '-o class/grades.csv --feedback class/pages',
  '-o class/grades.json',
  '-o class/grades.md',
  '--as Q --csv -o class/grades.csv',
  '--as Q --json -o class/grades.json',
])('with %s, the results of an earlier run are replaced', (flags) => {
  const cwd = folderWith(FILES);
  const grade = (): number | null => fsa(['grade', 'h.fsa', 'class', ...flags.split(' ')], { cwd }).status;
  expect([grade(), grade()]).toEqual([0, 0]);
});
