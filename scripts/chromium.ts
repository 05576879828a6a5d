import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { findOnPath } from './find-on-path';

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

export function findChromium(): string | undefined {
  const candidates = process.env.CHROMIUM
    ? [process.env.CHROMIUM]
    : [findOnPath(['chromium', 'chromium-browser', 'google-chrome']), MAC_CHROME, chromium.executablePath()];
  return candidates.find((file) => file !== undefined && fs.existsSync(file));
}

/** Tries the system's packages where this user may install them, and then Playwright's own download. */
export function installChromium(): string | undefined {
  const run = (command: string, ...args: string[]): boolean =>
    spawnSync(command, args, { stdio: 'inherit', timeout: 600_000 }).status === 0;
  const mayUseApt = process.getuid?.() === 0 && findOnPath(['apt-get']) !== undefined;
  if (mayUseApt) {
    const isUpdated = run('apt-get', 'update');
    if (isUpdated) run('apt-get', 'install', '-y', '--no-install-recommends', 'chromium', 'fonts-dejavu-core');
  }
  if (!findChromium()) {
    run(process.execPath, path.join('node_modules', 'playwright-core', 'cli.js'), 'install', 'chromium');
  }
  return findChromium();
}
