import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { findChromium, installChromium } from './chromium';
import { CURRENT, installWorkbench, OLDEST } from './workbench/install';

function whyUnable(): string | undefined {
  if (process.platform === 'win32') return 'their workbench, code-server, does not run on Windows. Run them in WSL.';
  let chromium = findChromium();
  if (!process.env.CHROMIUM) chromium ??= installChromium();
  if (chromium) return undefined;
  return 'Chromium is missing and could not be installed. Install it (`sudo apt-get install chromium`, or Chrome on a Mac), or set CHROMIUM to its path.';
}

const reason = whyUnable();
if (reason) {
  console.error(`The end-to-end tests did not run: ${reason}`);
  process.exit(process.env.CI ? 1 : 0);
}

const isOldest = process.argv.includes('--oldest');
installWorkbench(isOldest ? OLDEST : CURRENT);
const passedOn = process.argv.slice(2).filter((arg) => arg !== '--oldest');
const vitest = [path.join('node_modules', 'vitest', 'vitest.mjs'), 'run', '--project', 'e2e', ...passedOn];
const { status } = spawnSync(process.execPath, vitest, {
  stdio: 'inherit',
  env: { ...process.env, FSA_OLDEST_VSCODE: isOldest ? '1' : '' },
});
process.exit(status ?? 1);
