// What compiled catalogs import. This entry runs in browsers too, and every later release must serve those modules.
export type { LocaleLike } from '@x/locale';
export type { ListArgument, MessageOptions, NumberArgument } from '@x/message-format';
export type { TagFunction } from '@x/message-format/icu';
export type { AnyArgument, DateArgument, PlainArgument, SelectArgument } from './model/arguments.js';
export { createCatalog, type Engines } from './messages/catalog.js';
export {
  type CompiledIndex,
  type CompiledOffer,
  loadCatalog,
  loadOnlyOffer,
  type LoadOptions,
  type LocaleRequest,
} from './load/load.js';
export type { CreateNode } from './markup/renderer.js';
export {
  type AnyMessages,
  createMessageSource,
  type MessageResolvable,
  type MessageSource,
  type MessageSourceArguments,
  type MessageSourceOptions,
} from './message-source/index.js';
export type { Messages, MessagesOptions, MissingMessage } from './messages/messages.js';
export type { CompiledCatalog } from './model/compiled.js';
export {
  restoreCatalog,
  type RestoreOptions,
  type SerializedMessages,
  serializeMessages,
  stringifyMessages,
} from './messages/serialize.js';
export { type CompiledBundle, type CompiledLocale, createMessages, loadMessages } from './load/version-1.js';
