import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadSource } from '../../src/cli/source';
import { folderWith } from '../support/cli';

test.each([String.raw`/\d+\.\d/`, String.raw`/\w/i`, String.raw`/\./`])(
  'on Windows, %s is never looked for on the network',
  async (regex) => {
    onTestFinished(() => vi.restoreAllMocks());
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    const lookUps = [vi.spyOn(fs, 'existsSync'), vi.spyOn(fs, 'statSync')];
    expect((await loadSource(regex, {})).title).toBe(regex);
    expect(lookUps.flatMap(({ mock }) => mock.calls)).toEqual([]);
  },
);

test('a file whose path looks like a regex is still a file', async () => {
  const file = path.join(folderWith({ m: 'let Mine = "a"' }), 'm');
  expect((await loadSource(file, {})).name).toBe('Mine');
});
