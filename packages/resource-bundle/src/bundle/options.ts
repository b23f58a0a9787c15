import { checkInteger, checkOptions, wrongType } from '@x/base';
import type { LocaleLike } from '@x/locale';
import { checkEncoding } from '../encoding.js';
import type { EncodingGuess } from '../input.js';

export interface BundleOptions {
  /**
   * The locales that have a file, spelt as the files are (`'pt_BR'` or `'pt-BR'`; `'iw'` for `Messages_iw`).
   * The source is then asked only for those, and for the base file.
   */
  readonly locales?: Iterable<LocaleLike> | undefined;
  /** Tried before the base file when the locale has no file of its own. Java tries `Locale.getDefault()`. */
  readonly fallbackLocale?: LocaleLike | undefined;
  /** As for `parseProperties`. It wins over the charset of a response. */
  readonly encoding?: string | undefined;
  /** Called for each file of the bundle whose encoding had to be guessed. Throw from it to refuse the bundle. */
  readonly onEncodingGuess?: ((guess: EncodingGuess) => void) | undefined;
  /** The HTTP statuses by which the server says that there is no such file. The default is `[404]`; S3 answers 403. */
  readonly absentStatuses?: readonly number[] | undefined;
}

/** The other options are checked where they are used. */
export function checkBundleOptions(options: BundleOptions): void {
  checkOptions(options);
  const { encoding, absentStatuses = [] } = options;
  checkEncoding(encoding);
  if (!Array.isArray(absentStatuses)) throw wrongType('absentStatuses', 'an array of numbers', absentStatuses);
  for (const status of absentStatuses) checkInteger('Each item of absentStatuses', status, 100, 599);
}
