import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { example, ROOT } from '../support/product';

const require = createRequire(path.join(ROOT, 'package.json'));
const { Automaton, check, format, FsaError, grade, parse, read, write } = require('fsa');

test('builds, converts and compares', () => {
  const third = parse(example('tour')).get('Third');
  const a = Automaton.fromRegex(/a/);
  const b = Automaton.fromRegex('b + ε', { dialect: 'textbook' });
  expect(third.accepts('100')).toBe(true);
  expect(third.accepts(['0'])).toBe(false);
  expect(third.determinize().size).toBe(8);
  expect(third.minimize().toRegex()).toBe('[01]*1[01]{2}');
  expect(third.countByLength(4)).toEqual([0n, 0n, 0n, 4n, 8n]);
  expect(third.compare(Automaton.fromRegex('.*1.', { over: ['0', '1'] }))).toEqual({
    equivalent: false,
    witness: ['1', '0'],
    acceptedBy: 'right',
  });
  const firstWords = (automaton) => automaton.words(3).map((word) => word.join(''));
  expect(firstWords(a.union(b))).toEqual(['', 'a', 'b']);
  expect(firstWords(a.concat(b).reverse())).toEqual(['a', 'ba']);
  expect(firstWords(a.star().minus(a).intersect(a.complement()).removeEpsilon().trim())).toEqual(['', 'aa', 'aaa']);
  expect(firstWords(a.shuffle(b))).toEqual(['a', 'ab', 'ba']);
  expect(firstWords(a.concat(b).leftQuotient(a))).toEqual(['', 'b']);
  expect(firstWords(a.concat(b).rotations().rightQuotient(a))).toEqual(['', 'b']);
  expect(a.isSubsetOf(a.star())).toBe(true);
  expect(a.complete().info().kind).toBe('dfa');
  expect(Automaton.fromJSON(JSON.parse(JSON.stringify(third))).compare(third)).toEqual({ equivalent: true });
});

test('words gives no more than its limit, whole or not', () => {
  expect(Automaton.fromRegex('[a-z]').words(2.5)).toEqual([['a'], ['b']]);
});

test('a misspelt choice is refused, and not taken for another', async () => {
  const refusal = { code: 'invalid-input', message: expect.stringContaining('"lists", and not one of jflap, list') };
  expect(() => Automaton.fromRegex('a+b', { dialect: 'javascript' })).toThrow('dialect is "javascript"');
  expect(() => Automaton.fromRegex('a').toRegex('JS')).toThrow(FsaError);
  await expect(read('<structure/>', 'jff', { labels: 'lists' })).rejects.toMatchObject(refusal);
  await expect(grade('', {}, { labels: 'lists' })).rejects.toMatchObject(refusal);
});

test('checks, formats, reads and writes', async () => {
  expect(check('assert "a" is empty')).toMatchObject([
    { line: 1, column: 8, code: 'assertion-failed', witness: ['a'] },
  ]);
  expect(format('let  L="a"')).toBe('let L = "a"\n');
  const back = await read(Buffer.from(await write(Automaton.fromRegex('ab*'), 'jff')), 'jff');
  expect(back.toRegex('textbook')).toBe('ab*');
});

test('reads descriptions, and keeps open ones from the automata', () => {
  expect(Automaton.fromDescription('{ w | value(w, 2) % 5 == 0 }', { over: '0,1' }).size).toBe(5);
  expect(Automaton.fromDescription('{ "a"^(2*n) }').toRegex()).toBe('(aa)*');
  const languages = parse('let Open = { "a"^n "b"^n }\nlet Short = Open & /a?b?/');
  expect([...languages.keys()]).toEqual(['Short']);
  expect(languages.get('Short').words()).toEqual([[], ['a', 'b']]);
});

test.each([
  ['open-language', () => Automaton.fromDescription('{ x x }', { over: ['a', 'b'] })],
  ['open-language', () => parse('let L = { "a"^n "b"^n }').get('L')],
  ['open-language', () => read('let L = { "a"^n "b"^n }', 'fsa')],
  ['needs-alphabet', () => Automaton.fromDescription('{ w | len(w) is odd }')],
  ['unknown-symbol', () => Automaton.fromDescription('{ "c"^n }', { over: 'a,b' })],
  ['unknown-name', () => parse('let L = Nope')],
  ['needs-alphabet', () => Automaton.fromRegex('.')],
  ['too-large', () => Automaton.fromRegex('a{99}', { maxStates: 9 })],
  ['too-large', () => parse('regex R = /a{99}/', { maxStates: 9 })],
  ['invalid-input', () => read('{', 'json')],
  ['invalid-input', () => Automaton.fromJSON({})],
])('fails with an FsaError whose code is %s', async (code, fail) => {
  const failure = Promise.resolve().then(fail);
  await expect(failure).rejects.toBeInstanceOf(FsaError);
  await expect(failure).rejects.toMatchObject({ code });
});

test('both entry points have the same classes', () => {
  expect(require('fsa/core').Automaton).toBe(Automaton);
  expect(require('fsa/core').FsaError).toBe(FsaError);
});

test('the core is bundled without Langium', () => {
  const mentionsParser = (entry) => /langium|chevrotain/i.test(fs.readFileSync(require.resolve(entry), 'utf8'));
  expect(mentionsParser('fsa/core')).toBe(false);
  expect(mentionsParser('fsa')).toBe(true);
});

test('the packed tarball gives a working command and a typed library, outside the checkout', () => {
  const cwd = folderWith({
    'package.json': '{}',
    'use.mts': `
      import { parse, write } from 'fsa';
      import { Automaton } from 'fsa/core';
      const a: Automaton = parse('let L = "a"').get('L')!;
      // @ts-expect-error: size is a number
      export const size: string = a.size;
      console.log((await write(a, 'svg')).slice(0, 4), a instanceof Automaton);`,
  });
  const node = (args, options = { cwd }) =>
    execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe', ...options });
  const npm = (args, options?) =>
    execFileSync('npm', args, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      shell: process.platform === 'win32',
      ...options,
    });
  npm(['pack', '--ignore-scripts', '--pack-destination', cwd], { cwd: ROOT });
  npm(['install', '--offline', fs.readdirSync(cwd).find((name) => name.endsWith('.tgz'))]);
  expect(npm(['exec', '--offline', '--', 'fsa', 'regex', '/aa*/'])).toBe('a+\n');
  node([require.resolve('typescript/lib/tsc.js'), '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.mts']);
  expect(node(['use.mjs'])).toBe('<svg true\n');
});

test('the extension holds only what it needs, with its licence and notices', async () => {
  const files = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
  expect(files.filter((file) => !/^(docs|media|language|syntaxes)\//.test(file)).sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist/THIRD-PARTY-NOTICES.txt',
    'dist/extension.js',
    'dist/graphviz.js',
    'dist/layout.js',
    'dist/server.js',
    'dist/web/extension.js',
    'dist/web/layout.js',
    'dist/web/server.js',
    'package.json',
  ]);
  const referenced = JSON.stringify(require('./package.json'))
    .match(/(?:media|language|syntaxes)\/[\w./-]+\.(?:json|svg|png|md|css)/g)
    .filter((file) => !file.includes('langium'));
  expect(files).toEqual(expect.arrayContaining(referenced));
  expect(fs.readFileSync(path.join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
    /@viz-js\/viz[^]*\nlangium 4[^]*\npreact [^]*Graphviz/,
  );
});
