import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SEVERITIES } from '../src/checker/diagnostic';
import { FUNCTIONS } from '../src/checker/functions';
import { DeathCount } from '../src/extension/death-count';
import { Lines } from '../src/syntax/lines';
import { read } from './support/formats';
import { blocks, load, pages } from './support/manual';
import { diagnosticsOf, plain, ROOT } from './support/product';

test.each(pages.flatMap((page) => blocks(page, 'fsa').map((text, index) => [page, index + 1, text])))(
  '%s, block %i, has just the diagnostics that its comments name',
  (_, __, text) => {
    const named = text
      .split('\n')
      .map((line, index) => [index + 1, line.split('// ')[1]])
      .filter(([, code]) => code in SEVERITIES);
    expect(diagnosticsOf(text).map(({ span, code }) => [new Lines(text).lineNumber(span.start), code])).toEqual(named);
  },
);

test('every diagnostic code, function, command and setting has an entry', () => {
  const { commands, configuration } = JSON.parse(load('package.json')).contributes;
  const codes = load('docs/diagnostics.md').match(/(?<=^\| `)[a-z-]+/gm);
  expect(codes.sort()).toEqual(Object.keys(SEVERITIES).sort());
  for (const name of FUNCTIONS.keys()) expect(load('docs/language.md')).toContain(`\`${name}`);
  for (const { command } of commands) expect(load('docs/editor.md')).toContain(`\`${command}\``);
  for (const setting of Object.keys(configuration.properties)) {
    expect(load('docs/limits.md')).toContain(`\`${setting}\``);
  }
});

test('a server restarts as often as the manual says, and no more', () => {
  const [, times, minutes] = /up to (\d+) times in (\d+) minutes/.exec(load('docs/editor.md')).map(Number);
  const isHopelessAfter = (lastDeath) => {
    const deaths = new DeathCount();
    for (let death = 0; death < times; death++) deaths.record(0);
    expect(deaths.isHopeless).toBe(false);
    deaths.record(lastDeath);
    return deaths.isHopeless;
  };
  expect(isHopelessAfter(minutes * 60_000 - 1)).toBe(true);
  expect(isHopelessAfter(minutes * 60_000)).toBe(false);
});

test("the library's example prints what its comments say", () => {
  const [code] = blocks('docs/library.md', 'js');
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code], {
    cwd: ROOT,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  expect(printed.trim().split('\n')).toEqual(code.match(/(?<=; \/\/ ).*/g));
});

test('the JSON and the table in the formats page are read', async () => {
  const json = await read(blocks('docs/formats.md', 'json')[0], 'json');
  const table = await read(load('docs/formats.md').split('## Transition tables')[1], 'md');
  expect(plain(json.automaton).transitions).toHaveLength(2);
  expect(plain(table.automaton)).toMatchObject({ start: ['p'], accept: ['q'], alphabet: ['0', '1'] });
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const targets = Array.from(load(page).matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g), ([, file, anchor]) => [
    file ? path.join(path.dirname(page), file) : page,
    anchor,
  ]);
  const headingsOf = (file) =>
    load(file)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) => heading.toLowerCase().replaceAll(' ', '-'));
  const isBroken = ([file, anchor]) => {
    if (!fs.existsSync(path.join(ROOT, file))) return true;
    return anchor && !headingsOf(file).includes(anchor);
  };
  expect(targets.filter(isBroken)).toEqual([]);
});
