import fs from 'node:fs';
import { expect, test } from 'vitest';
import { A, B, legacyZip, ONE, TWO } from '../grading/support/downloads';
import { zipped } from '../grading/support/grade';
import { folderWith, fsa } from '../support/cli';

const rowsOf = ({ stdout }) => stdout.trimEnd().split('\n').slice(1);

test('the first line says how the download was read, but not where a program reads', () => {
  const cwd = folderWith({ 'hw.fsa': ONE, 'class/lee_1_9_q1.jff': A });
  expect(fsa(['grade', 'hw.fsa', 'class'], { cwd }).stdout).toMatch(/^Read as a download from Canvas\.\n/);
  expect(fsa(['grade', 'hw.fsa', 'class', '--csv'], { cwd })).toMatchObject({
    stdout: expect.stringMatching(/^student,id,/),
    stderr: 'Read as a download from Canvas.\n',
  });
});

test('--layout chooses between two platforms', () => {
  const cwd = folderWith({ 'hw.fsa': ONE, 'class/lee_1_9_q1.jff': A, 'class/Kim_2_assignsubmission_file/q1.jff': A });
  const run = (...flags) => fsa(['grade', 'hw.fsa', 'class', '--csv', ...flags], { cwd });
  expect(run()).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('add --layout') });
  expect(rowsOf(run('--layout', 'moodle'))).toEqual(['Kim,2,1,1,', 'lee_1_9_q1,,1,1,']);
});

test('--code-page names the code page of a zip', async () => {
  const cwd = folderWith({ 'hw.fsa': ONE, 'class.zip': await legacyZip({ '\x8b\xa8/q1.jff': A }) });
  const run = (codePage) => fsa(['grade', 'hw.fsa', 'class.zip', '--csv', '--code-page', codePage], { cwd });
  expect(rowsOf(run('cp866'))).toEqual(['Ли,,1,1,']);
  expect(run('klingon')).toMatchObject({ status: 2, stderr: expect.stringContaining('Expected a code page') });
});

// Other systems allow no such names.
test.runIf(process.platform === 'linux')('an old zip that was unpacked as it is stops nobody', () => {
  const cwd = folderWith({ 'hw.fsa': ONE, 'class/kim/q1.jff': A });
  const folder = Buffer.concat([Buffer.from(`${cwd}/class/`), Buffer.from([0x8b, 0xa8])]);
  fs.mkdirSync(folder);
  fs.writeFileSync(Buffer.concat([folder, Buffer.from('/q1.jff')]), A);
  const run = (...flags) => rowsOf(fsa(['grade', 'hw.fsa', 'class', '--csv', ...flags], { cwd })).sort();
  expect(run()).toEqual(['kim,,1,1,', 'ï¿,,1,1,']);
  expect(run('--code-page', 'cp866')).toEqual(['kim,,1,1,', 'Ли,,1,1,']);
});

test("files that are given one by one are one download, and a student's zip among them is theirs", async () => {
  const cwd = folderWith({
    'hw.fsa': TWO,
    'class/alice_1_7_q1.jff': A,
    'class/mallory_2_8_hw.zip': await zipped({ 'alice_1_7_q1.jff': B, 'bob_3_9_q2.jff': B }),
    'class/trent_4_9_hw.zip': 'no zip',
  });
  expect(rowsOf(fsa(['grade', 'hw.fsa', 'class/*', '--csv'], { cwd }))).toEqual([
    'alice,1,1,0,1,missing: Q2',
    'mallory,2,0,1,1,',
    'trent,4,0,0,0,"error: Q1, Q2"',
  ]);
});

test("among several folders, a lone zip is a class only if it is a platform's", async () => {
  const cwd = folderWith({
    'hw.fsa': TWO,
    'all/bob/mine.zip': await zipped({ 'a.fsa': 'regex Q1 = /a/', 'b.fsa': 'regex Q2 = /b/' }),
    'all/section/download.zip': await zipped({ 'alice_1_7_q1.jff': A }),
    'all/trent/mine.zip': 'no zip',
  });
  expect(rowsOf(fsa(['grade', 'hw.fsa', 'all/*', '--csv'], { cwd }))).toEqual([
    'alice,1,1,0,1,missing: Q2',
    'bob/mine,,1,1,2,',
    'trent/mine,,0,0,0,"error: Q1, Q2"',
  ]);
});
