import fs from 'node:fs';
import path from 'node:path';

/** The full path of the first of these programs that is installed. */
export function findOnPath(programs: string[]): string | undefined {
  const extensions = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return programs
    .flatMap((program) =>
      folders.flatMap((folder) => extensions.map((extension) => path.join(folder, program + extension))),
    )
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}
