import { checkNamed } from '../bind/arguments.js';
import type { CompiledMessage } from '../bind/compiled-message.js';
import { checkMessageOptions } from '../check-options.js';
import { compileIcuMessage, type IcuMessageOptions } from '../icu-syntax/compile.js';
import { BUILT_IN_ICU_TYPES } from '../icu-syntax/types.js';
import { cachingCompiler } from './cache.js';
import { type FormatMessageOptions, type MessageSource, patternOf } from './source.js';

const compiled = /* @__PURE__ */ cachingCompiler<object>(compileIcuMessage, BUILT_IN_ICU_TYPES);

/**
 * The text for `key`, whose pattern is in ICU's syntax. Numbers, dates and skeletons are built in, and the compiled
 * message is cached.
 *
 * @example
 * formatIcuMessage(bundle, 'files.count', { n: 2 }); // '2 files'
 */
export function formatIcuMessage(
  source: MessageSource,
  key: string,
  args?: object | null,
  options?: FormatMessageOptions & IcuMessageOptions,
): string {
  checkMessageOptions(options);
  const given = checkNamed(args);
  if (options?.rawWithoutArguments && (given instanceof Map ? given.size : Object.keys(given).length) === 0) {
    return patternOf(source, key);
  }
  return compiled(source, key, options)(given);
}

/** The cached message that `formatIcuMessage` would use, for its `toParts`. */
export function getIcuMessage(
  source: MessageSource,
  key: string,
  options?: IcuMessageOptions,
): CompiledMessage<object> {
  checkMessageOptions(options);
  return compiled(source, key, options);
}
