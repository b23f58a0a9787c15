// Needs no context and no hook, so it works in server components, and in any other.
export { preferredLocales } from './accept-language.js';
export type { Components, MessageProps } from './message-props.js';
export { Message } from './message.js';
