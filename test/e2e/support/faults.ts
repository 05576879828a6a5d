import { execFileSync } from 'node:child_process';
import path from 'node:path';

/** The language server's process in this workbench's Node host, if it is running. */
export function serverProcess({ installed }) {
  const processes = execFileSync('ps', ['-eo', 'pid=,args='], { encoding: 'utf8' }).split('\n');
  const line = processes.find((candidate) => candidate.includes(path.join(installed, 'dist/server.js')));
  return line && parseInt(line);
}

/** The newest of the page's workers whose name matches. */
export async function workerNamed(page, pattern) {
  for (const worker of page.workers().toReversed()) {
    if ((await worker.evaluate(() => self.name)).match(pattern)) return worker;
  }
  throw new Error(`No worker is called ${pattern}.`);
}

export function throwIn(worker) {
  return worker.evaluate(() => {
    setTimeout(() => {
      throw new Error('died');
    });
  });
}

export async function killServer(code) {
  const pid = serverProcess(code);
  if (pid) process.kill(pid, 'SIGKILL');
  else await throwIn(await workerNamed(code.page, 'server.js'));
}

/** Keeps a worker in a busy loop, from just after this returns. */
export function occupy(worker, milliseconds) {
  return worker.evaluate((milliseconds) => {
    setTimeout(() => {
      const end = Date.now() + milliseconds;
      while (Date.now() < end);
    });
  }, milliseconds);
}
