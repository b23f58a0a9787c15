import { printable } from '@x/catalog/internal';

/** The user asked for something that cannot be done. It is printed as one message, with exit code 2. */
export class UsageError extends Error {
  override name = 'UsageError';
  readonly code: string = 'USAGE';
}

/**
 * Whether the user can mend `error`, so that a stack trace would not help: a `UsageError`, a coded error of
 * the libraries, or the file system's refusal. Node's own `ERR_` codes mark a fault in this program.
 */
export function isMistake(error: unknown): error is Error {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' && !error.code.startsWith('ERR_');
}

/** A message may hold the name of any file. Only a line end that is followed by an indent is the message's own. */
export function describeMistake(error: Error): string {
  const lines = error.message.split(error instanceof UsageError ? '\n' : /\n(?= {2})/);
  return `error: ${lines.map(printable).join('\n')}\n`;
}
