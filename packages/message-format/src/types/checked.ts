import type { ArgumentFormat } from './message-type.js';

/** `format` behind a `check` that names the argument, as the format's own errors cannot. */
export function checked<Value>(
  format: Required<Pick<ArgumentFormat<Value>, 'write'>> & ((value: Value) => string),
  check: (value: Value) => Value,
): ArgumentFormat<Value> {
  const text = (value: Value): string => format(check(value));
  text.write = ((value, sink) => format.write(check(value), sink)) satisfies ArgumentFormat<Value>['write'];
  return text;
}
