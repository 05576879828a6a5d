import fs from 'node:fs';
import path from 'node:path';

/** The full path of the first of these programs that is installed, on PATH or else in `otherFolders`. */
export function findOnPath(programs: string[], otherFolders: string[] = []): string | undefined {
  const extensions = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  const folders = [...(process.env.PATH ?? '').split(path.delimiter).filter(Boolean), ...otherFolders];
  return programs
    .flatMap((program) =>
      folders.flatMap((folder) => extensions.map((extension) => path.join(folder, program + extension))),
    )
    .find(isProgram);
}

/** Like a shell, it passes over whatever it may not read or run. */
function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
