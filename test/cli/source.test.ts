import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadSource } from '../../src/cli/source';
import { folderWith, fsa } from '../support/cli';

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

test.each([
  ['% Figure 1\n\\begin{tikzpicture}\\node[state, initial, accepting] (p) {p};\\end{tikzpicture}', 'p'],
  ['// Figure 1\n/* of 2 */ digraph { s [shape=point]; p [shape=doublecircle]; s -> p }', 'p'],
  ['```json\n{ "alphabet": [], "states": ["p"], "start": ["p"], "accept": ["p"], "transitions": [] }\n```', 'p'],
  ['0\n', '0'],
  ['// { a comment }\nnfa M { start p; accept p }', 'p'],
  ['\ufeffstate,a\n→ *row,row\n', 'row'],
  ['| state | a |\n|-|-|\n| → *row | row |\n', 'row'],
])('standard input is recognized in %j', (input, state) => {
  const { stdout } = fsa(['convert', '-', '--to', 'json'], { input });
  expect(JSON.parse(stdout).accept).toEqual([state]);
});
