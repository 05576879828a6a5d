// The files that the command has read, so that it writes over none of them.

import fs from 'node:fs';
import { CommandError } from './command-error';

const STANDARD_INPUT_DESCRIPTOR = 0;

const identities = new Set<string>();

/** The same under every name and link. Undefined for a device, a pipe, or what is not there. */
function identityOf(file: string): string | undefined {
  try {
    const options = { bigint: true } as const;
    const stats = file === '-' ? fs.fstatSync(STANDARD_INPUT_DESCRIPTOR, options) : fs.statSync(file, options);
    if (!stats.isFile()) return undefined;
    // Some network drives do not number their files.
    return stats.ino === 0n ? fs.realpathSync(file) : `${stats.dev}:${stats.ino}`;
  } catch {
    return undefined;
  }
}

export function noteAsRead(file: string): void {
  const identity = identityOf(file);
  if (identity !== undefined) identities.add(identity);
}

export function refuseIfRead(output: string | undefined): void {
  const identity = output === undefined || output === '-' ? undefined : identityOf(output);
  if (identity !== undefined && identities.has(identity)) {
    throw new CommandError(`Writing ${output} would replace this command's own input. Choose another file.`);
  }
}
