import type { LocaleLike } from '../resolve-tag.js';
import type { LocaleData } from './locale-data.js';

/** The options by which every function chooses its locale data. */
export interface LocaleOptions {
  /** The default is `Locale.getDefault(Locale.Category.FORMAT)`, which starts as the host's locale. */
  readonly locale?: LocaleLike | undefined;
  /** Records that win over registered and host data, for this function alone. */
  readonly data?: LocaleData | undefined;
}
