import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { ROOT } from '../support/product';

const load = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

/** A project with this one's install scripts, whose build needs one small tool that is kept beside it. */
function smallProject() {
  const { prepare, prebuild } = JSON.parse(load('package.json')).scripts;
  const manifest = { name: 'fsa', version: '1.0.0', bin: { fsa: 'built.js' }, devDependencies: { tool: '1.0.0' } };
  const packages = {
    '': manifest,
    'node_modules/tool': { version: '1.0.0', resolved: 'file:tool-1.0.0.tgz', dev: true },
  };
  return folderWith({
    'package.json': JSON.stringify({ ...manifest, scripts: { prepare, prebuild, build: 'node node_modules/tool' } }),
    'package-lock.json': JSON.stringify({ lockfileVersion: 3, packages }),
    'scripts/install-dependencies.mjs': load('scripts/install-dependencies.mjs'),
    'scripts/undo-temporary-link.mjs': load('scripts/undo-temporary-link.mjs'),
    'tool/package.json': JSON.stringify({ name: 'tool', version: '1.0.0' }),
    'tool/index.js': String.raw`require('fs').writeFileSync('built.js', '#!/usr/bin/env node\nconsole.log("built")')`,
  });
}

test.each([
  ['a folder', () => '.'],
  ['a git address', (folder) => `git+${pathToFileURL(folder)}`],
])('npm install -g from %s gives a working command', (_, specifierOf) => {
  const cwd = smallProject();
  const prefix = folderWith();
  // Under `npm test`, the settings of that npm are in the environment.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|git_)/i.test(name));
  const env = { ...Object.fromEntries(inherited), npm_config_cache: folderWith(), npm_config_offline: 'true' };
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', shell: process.platform === 'win32' });
  run('npm', 'pack', './tool');
  run('git', 'init');
  run('git', 'add', '.');
  run('git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '--no-gpg-sign', '-m', 'Start');

  run('npm', 'install', '-g', '--prefix', prefix, specifierOf(cwd));
  expect(run(path.join(prefix, process.platform === 'win32' ? '' : 'bin', 'fsa'))).toBe('built\n');
});
