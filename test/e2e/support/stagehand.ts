import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import readline from 'node:readline';
import { ROOT } from '../../support/product';

/** Installs the extension in the folder `stagehand`, and talks to it. */
export function installStagehand(server) {
  fs.cpSync(path.join(ROOT, 'test/e2e/support/stagehand'), path.join(server.extensions, 'test.stagehand-1.0.0'), {
    recursive: true,
  });
  // Without its list, the workbench takes every extension in the folder.
  fs.rmSync(path.join(server.extensions, 'extensions.json'));

  const listener = net.createServer().listen(path.join(server.root, 'stagehand.sock'));
  const waiting = new Map();
  let socket;
  let nextId = 0;

  listener.on('connection', (connected) => {
    socket = connected;
    // A reload or a stop ends the extension host without a goodbye.
    readline
      .createInterface(socket)
      .on('line', (line) => settle(JSON.parse(line)))
      .on('error', () => undefined);
  });

  function settle({ id, value, error }) {
    const { resolve, reject } = waiting.get(id);
    waiting.delete(id);
    if (error) reject(new Error(error));
    else resolve(value);
  }

  return {
    /** Does something that starts a new extension host, and waits for that one. */
    async acrossStart(action) {
      await Promise.all([once(listener, 'connection'), action()]);
    },
    /** Calls `step(vscode, ...args)` in the extension host. It sees nothing else of the test. */
    inHost(step, ...args) {
      const id = nextId++;
      socket.write(`${JSON.stringify({ id, source: String(step), args })}\n`);
      return new Promise((resolve, reject) => waiting.set(id, { resolve, reject }));
    },
    close: () => listener.close(),
  };
}
