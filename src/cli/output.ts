import { refuseIfRead } from './read-files';
import { writeWhole } from './whole-file';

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
  refuseIfRead(file);
  if (file !== undefined && file !== '-') return writeWhole(file, chunksOf(lines, filePrefix));
  for (const chunk of chunksOf(lines, '')) {
    const failure = await new Promise((resolve) => process.stdout.write(chunk, resolve));
    if (failure) return;
  }
}

export function writeJson(value: unknown, file?: string): Promise<void> {
  return writeLines([JSON.stringify(value, null, 2)], file);
}
