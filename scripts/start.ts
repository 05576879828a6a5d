import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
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
  const { status } =
    process.platform === 'win32'
      ? spawnSync(args.map((arg) => `"${arg}"`).join(' '), { shell: true, stdio: 'inherit' })
      : spawnSync(code, args.slice(1), { stdio: 'inherit' });
  process.exitCode = status ?? 1;
}

/** Settings that put `fsa` on the terminal's PATH. The server's own PATH would not do, since a login shell may reset it. */
function commandInTerminal(): object {
  const link = path.resolve('node_modules', '.cache', 'bin', 'fsa');
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.rmSync(link, { force: true });
  fs.symlinkSync(path.resolve('dist', 'fsa.js'), link);
  const env = { PATH: [path.dirname(link), process.env.PATH].join(path.delimiter) };
  return { 'terminal.integrated.env.linux': env, 'terminal.integrated.env.osx': env };
}

async function openWorkbench(): Promise<void> {
  const password = randomBytes(12).toString('base64url');
  const server = new WorkbenchServer(installWorkbench(), {
    password,
    home: os.homedir(),
    settings: { 'window.autoDetectColorScheme': true, ...commandInTerminal() },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());
  await server.install('fsa.vsix');
  const address = await server.start();
  console.log(
    `\nVS Code is running with FSA, for this machine only.\n\n  Address:   ${address}/?folder=${encodeURIComponent(examples)}\n  Password:  ${password}\n\nOpen tour.fsa and press Ctrl+K V. Its terminal has the fsa command. Ctrl+C here stops it.`,
  );
}

const code = findOnPath(['code']);
if (code) openDesktop(code);
else {
  openWorkbench().catch((error: Error) => {
    console.error(error.message);
    process.exit(1);
  });
}
