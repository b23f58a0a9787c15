import type { Sink } from '@x/format';
import type { ArgumentName } from '../tree/model.js';
import type { ArgumentFormat } from './message-type.js';

/** `format` behind a `check` that names the argument, as the format's own errors cannot. So arguments can share it. */
export function checked<Value>(
  name: ArgumentName,
  format: ArgumentFormat<Value>,
  check: (name: ArgumentName, value: unknown) => Value,
): ArgumentFormat<unknown> {
  const text = (value: unknown): string => format(check(name, value));
  const write = (value: unknown, sink: Sink): void => {
    if (format.write) format.write(check(name, value), sink);
    else sink.text(text(value));
  };
  text.write = write;
  // Only a plural asks for the digits, and it has checked the value.
  text.show = format.show as ArgumentFormat<unknown>['show'];
  text.spec = format.spec;
  text.pattern = format.pattern;
  return text;
}
