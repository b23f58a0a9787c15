import { checkList, checkOptions, checkValue, unicodeEscape } from '@x/base';
import type { CompiledCatalog, CompiledEntry } from '../model/compiled.js';
import { createCatalog, type Engines } from './catalog.js';
import type { LooseMessages, Messages, MessagesOptions, Signatures } from './messages.js';
import { originOf } from './origin.js';

/** Messages as plain JSON, with their locale, zone, currency and built-in data. */
export interface SerializedMessages<Keys = unknown> {
  readonly catalog: CompiledCatalog;
  readonly locale: string;
  readonly timeZone: string;
  readonly currency?: string;
  /** Never present. It tells TypeScript which bundle these are from. */
  readonly signatures?: Keys;
}

/** The options that JSON cannot carry. */
export type RestoreOptions = Pick<MessagesOptions, 'data' | 'onMissing' | 'types'>;

/**
 * What a server hands to the browser, so that both write the same text. The bundle's `restore` makes messages of it
 * again. With `keys`, only those messages go.
 */
export function serializeMessages<Keys extends Signatures<Keys>>(
  messages: Messages<Keys>,
  keys?: Iterable<keyof Keys>,
): SerializedMessages<Keys> {
  const { content } = originOf(messages, 'messages');
  const expected = '2 or later: compile the bundle again';
  checkValue(content.version >= 2, 'The version of messages', expected, content.version, 'UNKNOWN_CATALOG_VERSION');
  const whole = content as CompiledCatalog;
  const catalog = keys === undefined ? whole : keepKeys(whole, new Set(checkList('keys', keys)));
  const { locale, timeZone, currency } = messages;
  return { catalog, locale, timeZone, ...(currency !== undefined && { currency }) };
}

/**
 * What `serializeMessages` gives, as JSON that is safe inside a `<script>` element, where that of `JSON.stringify` lets
 * a translation end the element.
 *
 * @example
 * `<script type="application/json" id="messages">${stringifyMessages(t)}</script>`
 */
export function stringifyMessages<Keys extends Signatures<Keys>>(
  messages: Messages<Keys>,
  keys?: Iterable<keyof Keys>,
): string {
  // The dollar sign too, which has a meaning where the result is put into a template by `replace`.
  return JSON.stringify(serializeMessages(messages, keys)).replace(/[<>&'$\u2028\u2029]/g, unicodeEscape);
}

/** For generated modules, which pass the engines of all their locales. */
export function restoreCatalog(
  baseName: string,
  serialized: SerializedMessages,
  options: RestoreOptions = {},
  engines: Engines = {},
): LooseMessages {
  checkOptions(serialized, 'serialized');
  checkOptions(options);
  const { catalog, locale, timeZone, currency } = serialized;
  checkOptions(catalog, 'serialized.catalog');
  checkValue(catalog.baseName === baseName, 'The bundle of serialized', `"${baseName}"`, catalog.baseName);
  return createCatalog(catalog, { ...options, locale, timeZone, currency }, engines);
}

function keepKeys(catalog: CompiledCatalog, keys: ReadonlySet<unknown>): CompiledCatalog {
  const { messages, markup, raw, patterns } = catalog;
  const keep = <Entry extends CompiledEntry>(entries: readonly Entry[]): Entry[] =>
    entries.filter(([key]) => keys.has(key));
  return {
    ...catalog,
    messages: keep(messages),
    ...(markup && { markup: keep(markup) }),
    ...(patterns && { patterns: keep(patterns) }),
    ...(raw && { raw: raw.filter((key) => keys.has(key)) }),
  };
}
