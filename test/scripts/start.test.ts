import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { findDesktopCode } from '../../scripts/desktop-code';
import { findOnPath } from '../../scripts/find-on-path';
import { CURRENT } from '../../scripts/workbench/install';
import { folderWith } from '../support/cli';
import { ROOT } from '../support/product';

const VERSION = 'printf "1.99.0\\nabc\\nx64\\n"';
const DESKTOP = `case "$*" in *--version*) ${VERSION};; *) echo "opened $*";; esac`;
const REMOTE = `echo "Ignoring option 'extensionDevelopmentPath': not supported for code." >&2; ${DESKTOP}`;
const DETACHED = 'echo "Command is only available in WSL or inside a Visual Studio Code terminal."';

function folderWithPrograms(scripts) {
  const files = Object.entries(scripts).map(([name, script]) => [name, `#!/bin/sh\n${script}\n`]);
  const folder = folderWith(Object.fromEntries(files));
  for (const [name] of files) fs.chmodSync(path.join(folder, name), 0o755);
  return folder;
}

/** Runs the script with this `code`, and with an installed workbench that only says that it was reached. */
function start(code, env) {
  const workbench = `fsa/code-server-${CURRENT.codeServer}`;
  const folder = folderWithPrograms({
    code,
    [`${workbench}/.installed`]: '',
    [`${workbench}/node/bin/node`]: 'echo "workbench reached" >&2; exit 1',
  });
  const tsx = path.join(ROOT, 'node_modules/tsx/dist/cli.mjs');
  return spawnSync(process.execPath, [tsx, path.join(ROOT, 'scripts/start.ts')], {
    cwd: folder,
    env: { PATH: folder, XDG_CACHE_HOME: folder, ...env },
    encoding: 'utf8',
  });
}

describe.skipIf(process.platform === 'win32')('npm start', () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([{ DISPLAY: ':0' }, { WSL_DISTRO_NAME: 'Debian' }])('opens a development host under %j', (env) => {
    const { status, stdout } = start(DESKTOP, env);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^opened --new-window --extensionDev.*tour\.fsa\n$/);
  });

  test.each([
    ['belongs to a remote window', REMOTE, { DISPLAY: ':0' }],
    ['does not run in this terminal', DETACHED, { DISPLAY: ':0' }],
    ['has no screen', DESKTOP, { SSH_CONNECTION: 'here there' }],
  ])('turns to the browser workbench when it finds: %s', (reason, code, env) => {
    const { stdout, stderr } = start(code, env);
    expect(stdout).toContain(reason);
    expect(stderr).toContain('workbench reached');
    expect(stdout).not.toContain('opened');
  });

  test('on macOS, finds a VS Code that is not on PATH', () => {
    const inBundle = 'Applications/Visual Studio Code.app/Contents/Resources/app/bin/code';
    const home = folderWithPrograms({ [inBundle]: DESKTOP });
    vi.stubEnv('HOME', home);
    vi.stubEnv('PATH', home);
    expect(findDesktopCode('darwin')).toBe(path.join(home, inBundle));
    expect(findDesktopCode('linux')).toBeUndefined();
  });

  test('passes over PATH entries that cannot be read, and files that cannot be run', () => {
    const unusable = folderWith({ code: 'Not a program.' });
    const loop = path.join(unusable, 'loop');
    fs.symlinkSync(loop, loop);
    const usable = folderWithPrograms({ code: DESKTOP });
    vi.stubEnv('PATH', [loop, path.join(unusable, 'code'), unusable, usable].join(path.delimiter));
    expect(findOnPath(['code'])).toBe(path.join(usable, 'code'));
  });
});
