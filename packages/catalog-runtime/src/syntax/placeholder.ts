import type { Sink } from '@x/format';
import type { ArgumentFormat, ArgumentName } from '@x/message-format';
import { bindMessage, BY_NAME, type FormatSource, plainNodes } from '@x/message-format/internal';

export type StoredNodes = Parameters<typeof bindMessage>[1];
export type NodeKinds = Parameters<typeof bindMessage>[3];

/**
 * The format of a placeholder that finds its own value among the arguments. It shows that value as a plain `{name}`
 * would, elements included, and shows `written` if there is none. `findValue` is also given the argument `name`.
 */
export function placeholderFormat(
  name: ArgumentName,
  written: string,
  source: Pick<FormatSource, 'formatFor'>,
  findValue: (args: object, named: unknown) => unknown,
): ArgumentFormat<unknown> {
  const plain = bindMessage(BY_NAME, [[name]], source as FormatSource, { plain: plainNodes });
  const render = (args: object, named: unknown, sink?: Sink): string => {
    const value = findValue(args, named);
    if (value === undefined) {
      sink?.text(written);
      return written;
    }
    if (!sink) return plain({ [name]: value });
    plain.write({ [name]: value }, sink);
    return '';
  };
  const step: ArgumentFormat<unknown>['step'] = (_name, named, args, sink) => render(args, named, sink);
  return Object.assign((value: unknown) => render({ [name]: value }, value), { step });
}

/** An entry of a `Map`, or a property, a getter's too. Methods, and what every object inherits, are no values. */
export function memberOf(holder: unknown, key: string): unknown {
  if (holder instanceof Map) return holder.get(key);
  if (holder == null || (key in Object.prototype && !Object.hasOwn(holder, key))) return undefined;
  const member = (holder as Record<string, unknown>)[key];
  return typeof member === 'function' ? undefined : member;
}
