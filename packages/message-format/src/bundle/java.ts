import { checkArray } from '../bind/arguments.js';
import type { CompiledMessage } from '../bind/compiled-message.js';
import type { MessageOptions } from '../bind/message-type.js';
import { checkMessageOptions } from '../check-options.js';
import { compileMessage } from '../java-syntax/compile.js';
import { choiceType } from '../types/choice.js';
import { compactType } from '../types/compact.js';
import { javaDateType, javaTimeOfDayType } from '../types/java-date.js';
import { listType } from '../types/list.js';
import { numberType } from '../types/number.js';
import { cachingCompiler } from './cache.js';
import { type FormatMessageOptions, type MessageSource, patternOf } from './source.js';

const compiled = /* @__PURE__ */ cachingCompiler<readonly unknown[]>(compileMessage, {
  number: numberType,
  date: javaDateType,
  time: javaTimeOfDayType,
  choice: choiceType,
  list: listType,
  compact: compactType,
});

/**
 * The text for `key`, whose pattern is in Java's syntax. Numbers, dates, choices and lists are built in, and the
 * compiled message is cached.
 *
 * @example
 * formatMessage(bundle, 'files.count', ['Ana', 1250]); // 'Ana has 1,250 files'
 */
export function formatMessage(
  source: MessageSource,
  key: string,
  args?: readonly unknown[] | null,
  options?: FormatMessageOptions,
): string {
  checkMessageOptions(options);
  const given = checkArray(args);
  if (options?.rawWithoutArguments && given.length === 0) return patternOf(source, key);
  return compiled(source, key, options)(given);
}

/** The cached message that `formatMessage` would use, for its `toParts`. */
export function getMessage(
  source: MessageSource,
  key: string,
  options?: MessageOptions,
): CompiledMessage<readonly unknown[]> {
  checkMessageOptions(options);
  return compiled(source, key, options);
}
