import { wrongType } from '@x/base';
import { DateFormat } from '@x/date-format';
import { Format } from '@x/format';
import { NumberFormat } from '@x/number-format';
import { replayParts } from '../bind/parts.js';
import { checkNesting } from '../tree/limits.js';
import type { ArgumentName } from '../tree/model.js';
import { checkDate } from '../types/date-argument.js';
import type { ArgumentFormat } from '../types/message-type.js';
import { checkNumeric } from '../types/numeric.js';
import { AttributeSink } from './attribute-sink.js';

/** Lets the evaluator use a `Format`, a user's included. `current` is asked each time. */
export function fromFormat(name: ArgumentName, current: () => Format): ArgumentFormat<unknown> {
  const check = checkFor(current());
  const use = <Result>(value: unknown, call: (format: Format) => Result): Result => {
    if (!check) return nested(() => call(current()));
    check(name, value);
    return call(current());
  };
  const text = (value: unknown): string => use(value, (format) => format.format(value));
  text.write = ((value, sink) => {
    if (sink instanceof AttributeSink) return sink.append(use(value, (f) => f.formatToCharacterIterator(value)));
    replayParts(
      use(value, (format) => format.formatToParts(value)),
      sink,
    );
  }) satisfies ArgumentFormat<unknown>['write'];
  return text;
}

/** The formats' own errors cannot name the argument, and a NumberFormat would take a string for a decimal. */
function checkFor(format: Format): ((name: ArgumentName, value: unknown) => unknown) | undefined {
  if (format instanceof NumberFormat) return checkNumeric;
  return format instanceof DateFormat ? checkDate : undefined;
}

// Formats reach each other through their public methods, which have no room for a depth.
let depth = 0;

/** Runs what may format another message, or even this one. */
export function nested<Result>(run: () => Result): Result {
  checkNesting(depth + 1);
  depth++;
  try {
    return run();
  } finally {
    depth--;
  }
}

/** As in Java, `null` gives an argument back its default format. */
export function checkFormat(name: string, format: unknown): Format | null {
  if (format === null || format instanceof Format) return format;
  throw wrongType(name, 'a Format or null', format);
}
