import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import os from 'node:os';
import path from 'node:path';
import { findOnPath } from './find-on-path';
import { installWorkbench } from './workbench/install';
import { WorkbenchServer } from './workbench/server';

const examples = path.resolve('examples');
const tour = path.join(examples, 'tour.fsa');

/** A development host, so that nothing is installed into the user's own VS Code. */
function openDesktop(code: string): void {
  const args = [code, '--new-window', `--extensionDevelopmentPath=${process.cwd()}`, examples, tour];
  // On Windows, `code` is a batch file, which only a shell can run.
  const { status } = process.platform === 'win32' ? spawnSync(args.map((arg) => `"${arg}"`).join(' '), { shell: true, stdio: 'inherit' }) : spawnSync(code, args.slice(1), { stdio: 'inherit' });
  process.exitCode = status ?? 1;
}

async function openWorkbench(): Promise<void> {
  const password = randomBytes(12).toString('base64url');
  const server = new WorkbenchServer(installWorkbench(), { password, home: os.homedir(), settings: { 'window.autoDetectColorScheme': true } });
  server.addCommand('fsa', path.resolve('dist', 'fsa.js'));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());
  await server.install('fsa.vsix');
  const address = await server.start();
  console.log(`\nVS Code is running with FSA, for this machine only.\n\n  Address:   ${address}/?folder=${encodeURIComponent(examples)}\n  Password:  ${password}\n\nOpen tour.fsa and press Ctrl+K V. Its terminal has the fsa command. Ctrl+C here stops it.`);
}

const code = findOnPath(['code']);
if (code) openDesktop(code);
else {
  openWorkbench().catch((error: Error) => {
    console.error(error.message);
    process.exit(1);
  });
}
