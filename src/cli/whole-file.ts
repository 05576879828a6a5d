// Writes a file whole or not at all.

import fs from 'node:fs';
import path from 'node:path';
import { setImmediate as hearSignals } from 'node:timers/promises';
import { fileFailure } from './command-error';

type Chunks = Iterable<string | Uint8Array>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PERMISSIONS = 0o7777;

/** Writes a draft beside the file first, so that a failure or a signal leaves the old content, or no file. */
export async function writeWhole(file: string, chunks: Chunks): Promise<void> {
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced.
    if (old && !old.isFile()) return await fill(file, chunks);
    if (old) fs.accessSync(file, fs.constants.W_OK);
    const target = old ? fs.realpathSync(file) : file;
    await withDraft(path.dirname(target), async (draft) => {
      await fill(draft, chunks, old?.mode);
      if (old && !canStandIn(draft, old)) return overwrite(target, fs.readFileSync(draft));
      // The mask for new files has taken bits away.
      if (old) fs.chmodSync(draft, old.mode & PERMISSIONS);
      fs.renameSync(draft, target);
    });
  } catch (error) {
    throw fileFailure('write', file, error);
  }
}

/** The draft's name does not grow with the file's, which may be as long as a name can be. */
async function withDraft(folder: string, use: (draft: string) => Promise<void>): Promise<void> {
  const draft = path.join(folder, `.fsa-${crypto.randomUUID()}.tmp`);
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, giveUp));
  const giveUp = (signal: NodeJS.Signals): void => {
    fs.rmSync(draft, { force: true });
    stopListening();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, giveUp);
  try {
    await use(draft);
  } finally {
    // Waiting here lets a signal that came during the last step be heard.
    await fs.promises.rm(draft, { force: true }).finally(stopListening);
  }
}

async function fill(file: string, chunks: Chunks, mode?: number): Promise<void> {
  const descriptor = fs.openSync(file, 'w', mode);
  try {
    for (const chunk of chunks) {
      fs.writeFileSync(descriptor, chunk);
      await hearSignals();
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Renaming would split a hard link, or give the file another owner. */
function canStandIn(draft: string, old: fs.Stats): boolean {
  const { uid, gid } = fs.statSync(draft);
  return old.nlink <= 1 && old.uid === uid && old.gid === gid;
}

/** The file grows first, so a full disk is met before any old byte has changed. */
function overwrite(file: string, bytes: Uint8Array): void {
  const { size } = fs.statSync(file);
  try {
    fs.appendFileSync(file, bytes.subarray(size));
  } catch (error) {
    fs.truncateSync(file, size);
    throw error;
  }
  fs.writeFileSync(file, bytes.subarray(0, size), { flag: 'r+' });
  fs.truncateSync(file, bytes.length);
}
