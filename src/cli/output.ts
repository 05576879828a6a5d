import fs from 'node:fs';
import path from 'node:path';
import { withFile } from './command-error';

const CHUNK_LENGTH = 1 << 16;

function* chunksOf(lines: Iterable<string>, prefix: string): Generator<string> {
  let chunk = prefix;
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** To standard output, or to `file` if one is given. Lines that nobody reads any more are not made. */
export async function writeLines(lines: Iterable<string>, file?: string, filePrefix = ''): Promise<void> {
  if (file !== undefined && file !== '-') return writeWhole(file, chunksOf(lines, filePrefix));
  for (const chunk of chunksOf(lines, '')) {
    const failure = await new Promise((resolve) => process.stdout.write(chunk, resolve));
    if (failure) return;
  }
}

export function writeJson(value: unknown, file?: string): Promise<void> {
  return writeLines([JSON.stringify(value, null, 2)], file);
}

/** Writes beside the file and then renames, so that a failure leaves the old content, or no file. */
export function writeWhole(file: string, chunks: Iterable<string | Uint8Array>): void {
  const fill = (target: string, mode?: number): void => {
    const descriptor = fs.openSync(target, 'w', mode);
    try {
      for (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
    } finally {
      fs.closeSync(descriptor);
    }
  };
  withFile('write', file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced.
    if (existing && !existing.isFile()) return fill(file);
    if (existing) fs.accessSync(file, fs.constants.W_OK);
    const target = existing ? fs.realpathSync(file) : file;
    const temporary = path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}.tmp`);
    try {
      fill(temporary, existing?.mode);
      fs.renameSync(temporary, target);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  });
}
