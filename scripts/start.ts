// Opens the examples with FSA: in desktop VS Code if it can, and otherwise in a workbench for the browser.

import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findDesktopCode, obstacleTo, openDesktop } from './desktop-code';
import { installWorkbench } from './workbench/install';
import { WorkbenchServer } from './workbench/server';

const examples = path.resolve('examples');
const tour = path.join(examples, 'tour.fsa');

/** Settings that put `fsa` on the terminal's PATH. The server's own would not do, since a login shell may reset it. */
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
  console.log('\nVS Code is running with FSA, for this machine only.\n');
  console.log(`  Address:   ${address}/?folder=${encodeURIComponent(examples)}`);
  console.log(`  Password:  ${password}\n`);
  console.log('Open tour.fsa and press Ctrl+K V. Its terminal has the fsa command. Ctrl+C here stops it.');
  if (process.env.SSH_CONNECTION) {
    const { host, port } = new URL(address);
    console.log(`To reach it from your own machine, forward the port: ssh -L ${port}:${host} …`);
  }
}

const code = findDesktopCode();
const obstacle = code && obstacleTo(code);
if (code && !obstacle) process.exitCode = openDesktop(code, [examples, tour]);
else {
  if (obstacle) console.log(`${obstacle}\nStarting VS Code for the browser instead.`);
  openWorkbench().catch((error: Error) => {
    console.error(error.message);
    process.exit(1);
  });
}
