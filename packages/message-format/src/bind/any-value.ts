import { textOf, wrongType } from '@x/base';
import type { ArgumentFormat, TypeContext } from '../types/message-type.js';
import { isNumeric } from '../types/numeric.js';

/** The format of a plain `{0}`: numbers and dates go to their types, and anything else becomes a string. */
export function anyValueFormat(context: TypeContext): ArgumentFormat<unknown> {
  const formats: Partial<Record<string, ArgumentFormat<unknown>>> = {};
  const formatFor = (value: unknown): ArgumentFormat<unknown> | undefined => {
    const kind = kindOf(value);
    return kind && (formats[kind] ??= requireType(context, kind));
  };
  const format = (value: unknown): string => (typeof value === 'string' ? value : (formatFor(value) ?? textOf)(value));
  format.write = ((value, sink) => {
    const typed = formatFor(value);
    if (typed?.write) return typed.write(value, sink);
    const isObject = !typed && Object(value) === value;
    if (isObject) sink.open('object', value);
    sink.text(format(value));
    if (isObject) sink.close();
  }) satisfies ArgumentFormat<unknown>['write'];
  return format;
}

/** Binds the type that a value or a style calls for although the pattern does not name it. */
export function requireType(context: TypeContext, key: string): ArgumentFormat<unknown> {
  const type = context.types?.[key];
  if (type) return type(context) as ArgumentFormat<unknown>;
  throw wrongType(`For argument ${context.name}, options.types.${key}`, `${key}Type`, type, 'MISSING_TYPE');
}

function kindOf(value: unknown): 'number' | 'date' | undefined {
  return isNumeric(value) ? 'number' : isDateTime(value) ? 'date' : undefined;
}

/** By tag, which holds across realms. A Temporal value that lacks a date or a time shows as its ISO string. */
function isDateTime(value: unknown): boolean {
  return / (Date|Temporal\.(Instant|\w+DateTime))]/.test({}.toString.call(value));
}
