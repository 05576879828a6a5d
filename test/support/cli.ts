import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT } from './product';

export const FSA = path.join(ROOT, 'dist', 'fsa.js');

/** Runs the built command, under the heap that the limits are stated for. */
export function fsa(args, { cwd = path.join(ROOT, 'examples'), input = '' } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--max-old-space-size=1024', FSA, ...args], {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (/\n\s+at .*:\d+:\d+|unexpectedly/.test(stderr)) throw new Error(stderr);
  return { status, stdout, stderr };
}

/** A folder with these files, removed when the test ends. */
export function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fsa-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
