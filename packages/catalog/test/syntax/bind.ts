import { bindPreview } from '../../src/preview/bind.js';
import { readLeniently, readMessage } from '../../src/read/message.js';

/**
 * A message as a compiled catalog would hold and bind it. It throws the fault, if there is one. It is in German unless
 * told otherwise, so that a value that follows the locale can be told from one that does not.
 */
export function bind(syntax, pattern, { keys = {}, lenient = false, locale = 'de', timeZone = 'UTC' } = {}) {
  const lookUp = (key) => (Object.hasOwn(keys, key) ? keys[key] : undefined);
  const message = (lenient ? readLeniently : readMessage)(pattern, { syntax, tags: false }, lookUp);
  if ('rule' in message) throw Object.assign(new Error(message.message), message, { code: message.rule });
  return bindPreview(message, locale, timeZone);
}
