import { memoize } from '@x/base';
import { resolveTag } from '@x/locale';
import type { CompiledMessage } from '../bind/compiled-message.js';
import type { MessageTypes } from '../bind/message-type.js';
import type { IcuMessageOptions } from '../icu-syntax/compile.js';
import { type MessageSource, patternOf } from './source.js';

/** The message last compiled for one key, with what else it was compiled from. */
interface Slot extends Pick<IcuMessageOptions, 'currency' | 'data' | 'types' | 'tags'> {
  pattern?: string;
  message?: CompiledMessage<never>;
}

const CAPACITY = 4_000;

/**
 * Looks up and compiles messages through a bounded cache, which is emptied when locale data is registered or a default
 * changes. The pattern is read each time, so a source may change.
 */
export function cachingCompiler<Args>(
  compile: (pattern: string, options: IcuMessageOptions) => CompiledMessage<Args>,
  builtIn: MessageTypes,
): (source: MessageSource, key: string, options?: IcuMessageOptions) => CompiledMessage<Args> {
  const slotFor = memoize((): Slot => ({}), CAPACITY);
  return (source, key, options) => {
    const pattern = patternOf(source, key);
    const {
      timeZone,
      currency,
      tags,
      data,
      types,
      locale: like = source.getRequestedLocale?.() ?? source.getLocale?.(),
    } = options ?? {};
    const locale = resolveTag(like);
    const zone = typeof timeZone === 'object' ? `${timeZone?.getID?.()} ${timeZone?.getRawOffset?.()}` : timeZone;
    // The length keeps apart most bundles that share a key.
    const slot = slotFor(`${locale}\0${String(zone)}\0${pattern.length}\0${key}`);
    if (
      slot.pattern !== pattern ||
      slot.currency !== currency ||
      slot.tags !== tags ||
      slot.data !== data ||
      slot.types !== types
    ) {
      const message = compile(pattern, { locale, timeZone, currency, tags, data, types: { ...builtIn, ...types } });
      Object.assign(slot, { pattern, currency, tags, data, types, message });
    }
    return slot.message as CompiledMessage<Args>;
  };
}
