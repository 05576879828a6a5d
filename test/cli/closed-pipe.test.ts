import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, FSA } from '../support/cli';

/** The exit status of a command whose readers have left before it prints anything. */
async function statusUnread(args: string[], cwd: string): Promise<number> {
  const child = spawn(process.execPath, [FSA, ...args], { cwd });
  child.stdout.destroy();
  child.stderr.destroy();
  const [status] = await once(child, 'close');
  return status;
}

test('grade still writes the feedback pages, and gives its status', async () => {
  const cwd = folderWith({
    'hw.fsa': 'question Q over {a}\nassert Q == /a/',
    'class/ann/q.fsa': 'regex Q = /a/',
    'class/bob/q.fsa': 'regex Q = /aa/',
    'class/bob/notes.txt': '',
  });
  expect(await statusUnread(['grade', 'hw.fsa', 'class', '--json', '--feedback', 'fb'], cwd)).toBe(1);
  expect(fs.readdirSync(path.join(cwd, 'fb'))).toEqual(['ann.html', 'bob.html']);
});

test('convert still writes the symbol table', async () => {
  const cwd = folderWith();
  expect(await statusUnread(['convert', '/a/', '--to', 'att', '--write-symbols', 'a.syms'], cwd)).toBe(0);
  expect(fs.readdirSync(cwd)).toEqual(['a.syms']);
});

test('fmt still formats every file', async () => {
  const cwd = folderWith({ 'a.fsa': 'let  A="a"\n', 'b.fsa': 'let  B="b"\n' });
  expect(await statusUnread(['fmt', '.'], cwd)).toBe(0);
  expect(fs.readFileSync(path.join(cwd, 'b.fsa'), 'utf8')).toBe('let B = "b"\n');
});
