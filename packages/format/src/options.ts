import { wrongType } from './arguments.js';

export function checkOptions(options: unknown, name = 'options'): asserts options is object {
  if (Object(options) !== options) throw wrongType(name, 'an object', options);
}
