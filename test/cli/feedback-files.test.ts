import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { zipped } from '../grading/support/grade';
import { folderWith, fsa } from '../support/cli';

const HOMEWORK = 'question Q over {a}\nassert Q == /a/';

async function gradeInto(names: string[], present: Record<string, string> = {}) {
  const entries = names.map((name, index) => [
    `${name}_${index}00000000000_assignsubmission_file_/q.fsa`,
    'let Q = "a"',
  ]);
  const cwd = folderWith({ 'hw.fsa': HOMEWORK, 'class.zip': await zipped(Object.fromEntries(entries)), ...present });
  const result = fsa(['grade', 'hw.fsa', 'class.zip', '--feedback', 'out'], { cwd });
  return { ...result, pages: fs.readdirSync(path.join(cwd, 'out')) };
}

test('every student gets a page, however many bytes their name has', async () => {
  const { status, pages } = await gradeInto([
    '𐐀'.repeat(60),
    '𠮷'.repeat(200),
    '語'.repeat(90),
    'x'.repeat(300),
    'Zoe',
  ]);
  expect([status, pages.length]).toEqual([0, 5]);
});

test('a page that cannot be written is named, and the later ones are written', async () => {
  const { status, stderr, pages } = await gradeInto(['Ann', 'Bob'], { 'out/Ann_000000000000.html/in-the-way': '' });
  expect(status).toBe(2);
  expect(stderr).toMatch(/Cannot write out.Ann_0+\.html: it is a folder/);
  expect(pages).toContain('Bob_100000000000.html');
});
