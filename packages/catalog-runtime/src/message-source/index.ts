export {
  type AnyMessages,
  createMessageSource,
  type MessageSource,
  type MessageSourceArguments,
  type MessageSourceOptions,
} from './message-source.js';
export type { MessageResolvable } from './resolvable.js';
