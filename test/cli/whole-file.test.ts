import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { writeWhole } from '../../src/cli/whole-file';
import { folderWith, fsa } from '../support/cli';
import { ROOT } from '../support/product';

const textOf = (...parts: string[]): string => fs.readFileSync(path.join(...parts), 'utf8');

test('a name may be as long as the system allows', async () => {
  const file = path.join(folderWith(), 'x'.repeat(255));
  await writeWhole(file, ['text']);
  expect(textOf(file)).toBe('text');
});

test('a failure half way leaves the old content, and no draft', async () => {
  const folder = folderWith({ a: 'old' });
  function* failing(): Generator<string> {
    yield 'new';
    throw new Error('no more');
  }
  await expect(writeWhole(path.join(folder, 'a'), failing())).rejects.toThrow('no more');
  expect(fs.readdirSync(folder)).toEqual(['a']);
  expect(textOf(folder, 'a')).toBe('old');
});

describe.skipIf(process.platform === 'win32')('on Unix', () => {
  test.each([0o664, 0o666, 0o600, 0o775])('the mode %i is kept', async (mode) => {
    const file = path.join(folderWith({ a: 'old' }), 'a');
    fs.chmodSync(file, mode);
    await writeWhole(file, ['new']);
    expect([textOf(file), fs.statSync(file).mode & 0o777]).toEqual(['new', mode]);
  });

  test.each([
    ['let A="a"\n', 'longer'],
    ['let    A    =    "a"\n', 'shorter'],
  ])('fmt keeps a hard link and its mode as %j gets %s', (text) => {
    const cwd = folderWith({ 'a.fsa': text });
    fs.chmodSync(path.join(cwd, 'a.fsa'), 0o664);
    fs.linkSync(path.join(cwd, 'a.fsa'), path.join(cwd, 'link'));
    expect(fsa(['fmt', 'a.fsa'], { cwd }).status).toBe(0);
    expect(textOf(cwd, 'link')).toBe('let A = "a"\n');
    expect(fs.statSync(path.join(cwd, 'a.fsa'))).toMatchObject({ nlink: 2, mode: 0o100664 });
    expect(fs.readdirSync(cwd)).toEqual(['a.fsa', 'link']);
  });

  test.each(['SIGTERM', 'SIGINT', 'SIGHUP'] as const)('%s leaves the old content, and no draft', async (signal) => {
    // The text has no end, so the signal always finds the writer at work.
    const contents = `import { writeWhole } from './src/cli/whole-file';
      writeWhole('a', (function* () { yield 'new'; console.log('begun'); for (;;) yield ''; })());`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      platform: 'node',
      write: false,
    });
    const cwd = folderWith({ a: 'old', 'writer.cjs': outputFiles[0].text });
    const child = spawn(process.execPath, ['writer.cjs'], { cwd });
    await once(child.stdout, 'data');
    expect(fs.readdirSync(cwd)).toHaveLength(3);
    child.kill(signal);
    expect(await once(child, 'close')).toEqual([null, signal]);
    expect(fs.readdirSync(cwd)).toEqual(['a', 'writer.cjs']);
    expect(textOf(cwd, 'a')).toBe('old');
  });
});
