import { checkString, wrongType } from '@x/base';
import type { LocaleLike } from '@x/locale';
import type { MessageOptions } from '../bind/message-type.js';

/** A `ResourceBundle`, or anything else that gives patterns by key. */
export interface MessageSource {
  getString(key: string): string;
  /** The locale that was asked for, which is the one to format in: `de-CH`, though only `de` has a file. */
  getRequestedLocale?(): LocaleLike;
  /** Used where there is no `getRequestedLocale`. */
  getLocale?(): LocaleLike;
}

/** `locale` defaults to the source's. `types` adds to the built-in ones. */
export interface FormatMessageOptions extends MessageOptions {
  /**
   * Gives the pattern untouched when there are no arguments, so `It's late` keeps its apostrophe. That is what Spring's
   * message sources do unless `alwaysUseMessageFormat` is set.
   */
  readonly rawWithoutArguments?: boolean | undefined;
}

export function patternOf(source: MessageSource, key: string): string {
  if (typeof source?.getString !== 'function') throw wrongType('source', 'an object with getString', source);
  checkString('key', key);
  const pattern = source.getString(key);
  if (typeof pattern !== 'string') throw wrongType(`The message for "${key}"`, 'a string', pattern);
  return pattern;
}
