// What compiled catalogs import. This entry runs in browsers too, and every later release must serve those modules.
export type { LocaleLike } from '@x/locale';
export type { ListArgument, MessageOptions, NumberArgument } from '@x/message-format';
export type { TagFunction } from '@x/message-format/icu';
export type { DateArgument, PlainArgument, SelectArgument } from './arguments.js';
export { type CompiledBundle, loadMessages, type LoadOptions } from './load.js';
export { type CompiledLocale, createMessages, type Messages } from './messages.js';
