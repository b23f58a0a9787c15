import { dateType, numberType, storeMessage } from '@x/message-format';
import { readLeniently, readMessage } from '../../src/read/message.js';
import { beanValidationSyntax, wicketSyntax } from '../../../catalog-runtime/src/syntax/index.js';

const types = { number: numberType, date: dateType };

/** German, so that a value that follows the locale can be told from one that does not. */
const source = {
  formatFor: (name, kind) => types[kind]({ syntax: 'java', name, type: '', style: '', locale: 'de', timeZone: 'UTC' }),
};

/** A message as a compiled catalog would hold and bind it. It throws the fault, if there is one. */
export function bind(syntax, pattern, { keys = {}, lenient = false } = {}) {
  const lookUp = (key) => (Object.hasOwn(keys, key) ? keys[key] : undefined);
  const message = (lenient ? readLeniently : readMessage)(pattern, { syntax, tags: false }, lookUp);
  if ('rule' in message) throw Object.assign(new Error(message.message), message);
  const nodes = JSON.parse(JSON.stringify(storeMessage(message.tree))).slice(2);
  return (syntax === 'wicket' ? wicketSyntax : beanValidationSyntax)(nodes, source);
}
