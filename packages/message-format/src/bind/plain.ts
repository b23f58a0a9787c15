import { textOf } from '@x/base';
import type { Sink } from '@x/format';
import type { ArgumentName } from '../tree/model.js';
import { textOfArgument } from './element.js';
import type { ArgumentFormat } from './message-type.js';
import { isNumeric } from './numeric.js';
import type { Step } from './render.js';
import { emitArgument } from './slot.js';
import type { PlainFormats } from './source.js';

/** A Temporal value that lacks a date or a time is not among them, and shows as its ISO string. */
const DATE_TIME_TAG = / (Date|Temporal\.(Instant|\w+DateTime))]/;

/** The one step that all the plain arguments of a message share. It binds nothing until a value calls for it. */
export function plainStep(source: PlainFormats): Step {
  let formats: Map<ArgumentName, ArgumentFormat<unknown>> | undefined;
  return (name, value, _args, sink) => {
    formats ??= new Map();
    let format = formats.get(name);
    if (!format) {
      format = anyValueFormat(name, source);
      formats.set(name, format);
    }
    return emitArgument(name, format, value, sink);
  };
}

/** The format of a plain `{0}`: numbers and dates go to their formats, and anything else becomes a string. */
export function anyValueFormat(name: ArgumentName, source: PlainFormats): ArgumentFormat<unknown> {
  let numbers: ArgumentFormat<unknown> | undefined;
  let dates: ArgumentFormat<unknown> | undefined;
  const formatOf = (value: unknown): ArgumentFormat<unknown> | undefined => {
    if (isNumeric(value)) return (numbers ??= source.formatFor(name, 'number'));
    if (isDateTime(value)) return (dates ??= source.formatFor(name, 'date'));
    return undefined;
  };

  const text = (value: unknown): string => {
    const format = formatOf(value);
    return format ? format(value) : textOfArgument(name, value);
  };
  const write = (value: unknown, sink: Sink): void => {
    const format = formatOf(value);
    if (format?.write) return format.write(value, sink);
    const isObject = !format && Object(value) === value;
    // The sink gets the object itself, so that an element reaches the parts whole.
    if (isObject) sink.open('object', value);
    sink.text(format ? format(value) : textOf(value));
    if (isObject) sink.close();
  };
  text.write = write;
  return text;
}

/** By tag, which holds across realms and for a polyfill. */
function isDateTime(value: unknown): boolean {
  return DATE_TIME_TAG.test({}.toString.call(value));
}
