import { type CodedError, LimitError } from '@x/base';
import { PropertiesError } from '@x/resource-bundle';

/** The files are not where, or not what, the caller said. */
export function fileError(code: string, message: string): CodedError {
  return Object.assign(new Error(message), { code });
}

/** Whether the file system refused, as it does for a circle of links or a file that is not ours to read. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** Whether one file is at fault, and not this program, so that the work on other files can go on. */
export function isReadFailure(error: unknown): error is Error {
  const isUnknownEncoding = (error as CodedError | undefined)?.code === 'UNKNOWN_ENCODING';
  return isSystemError(error) || error instanceof LimitError || error instanceof PropertiesError || isUnknownEncoding;
}

export function isMissing(error: unknown): boolean {
  return isSystemError(error) && error.code === 'ENOENT';
}

/** What `read` gives, or nothing if the file is not there. Another run may remove it at any time. */
export function ifPresent<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}
