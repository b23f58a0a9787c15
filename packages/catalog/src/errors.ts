import type { CodedError } from '@x/format';

/** The files are not where, or not what, the caller said. */
export function fileError(code: string, message: string): CodedError {
  return Object.assign(new Error(message), { code });
}
