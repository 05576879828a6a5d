// The exit statuses.
export const YES = 0;
export const NO = 1;
export const UNANSWERED = 2;

/** The command cannot answer. Its message is for the user. */
export class CommandError extends Error {
  /** `details` is printed first, as it is. */
  constructor(
    message: string,
    readonly details = '',
  ) {
    super(message);
  }
}

const FILE_ERRORS: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'its name is too long',
};

/** Runs a file operation, and words its failure for the user. */
export function withFile<T>(action: 'read' | 'write', file: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw fileFailure(action, file, error);
  }
}

/** An error of the system's in words for the user. Any other stays as it is. */
export function fileFailure(action: 'read' | 'write', file: string, error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  return new CommandError(`Cannot ${action} ${file}: ${FILE_ERRORS[code] ?? message}.`);
}
