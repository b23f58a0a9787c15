import { memoize } from '@x/base';
import { type LocaleData, resolveTag } from '@x/locale';
import type { TypeContext } from '../bind/message-type.js';

type Cache<Format> = (key: string, context: TypeContext) => Format;

/**
 * `bind`, with one result for all the arguments, in any message, that ask for the same format. `bind` must not look at
 * the argument's name. To bind costs more than to parse a message, and most messages want the same few formats.
 */
export function shared<Format>(bind: (context: TypeContext) => Format): (context: TypeContext) => Format {
  const createCache = (): Cache<Format> => memoize((_key, context: TypeContext) => bind(context));
  const withoutData = createCache();
  const byData = new WeakMap<LocaleData, Cache<Format>>();

  return (context) => {
    const { syntax, type, style, locale, currency, timeZone, data } = context;
    // A TimeZone object can change, and an option of the wrong type is for `bind` to refuse.
    const isDataSound = data === undefined || Object(data) === data;
    if (!isDataSound || !isTextOrAbsent(timeZone) || !isTextOrAbsent(currency)) return bind(context);
    if (data && !byData.has(data)) byData.set(data, createCache());
    const cache = data ? byData.get(data)! : withoutData;
    return cache(`${syntax}\0${resolveTag(locale)}\0${currency}\0${timeZone}\0${type}\0${style}`, context);
  };
}

function isTextOrAbsent(option: unknown): option is string | undefined {
  return option === undefined || typeof option === 'string';
}
