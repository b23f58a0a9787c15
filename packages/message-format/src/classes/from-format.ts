import { checkInstance } from '@x/base';
import { DateFormat } from '@x/date-format';
import { Format, type Sink } from '@x/format';
import { NumberFormat } from '@x/number-format';
import type { ArgumentFormat } from '../bind/message-type.js';
import { checkNumeric } from '../bind/numeric.js';
import { replayParts } from '../bind/parts.js';
import { checkNesting } from '../tree/limits.js';
import type { ArgumentName } from '../tree/model.js';
import { checkDate } from '../types/date-argument.js';
import { AttributeSink } from './attribute-sink.js';
import { isA } from './is-a.js';

/** Lets the evaluator use a `Format`, a user's included. `current` is asked each time. */
export function fromFormat(name: ArgumentName, current: () => Format): ArgumentFormat<unknown> {
  const check = checkFor(current());
  const use = <Result>(value: unknown, call: (format: Format) => Result): Result => {
    // Any format but one for numbers or dates may be a message, even this one.
    if (!check) return nested(() => call(current()));
    check(name, value);
    return call(current());
  };
  const text = (value: unknown): string => use(value, (format) => format.format(value));
  const write = (value: unknown, sink: Sink): void => {
    if (sink instanceof AttributeSink) {
      sink.append(use(value, (format) => format.formatToCharacterIterator(value)));
    } else {
      const parts = use(value, (format) => format.formatToParts(value));
      replayParts(parts, sink);
    }
  };
  text.write = write;
  return text;
}

/** The formats' own errors cannot name the argument, and a NumberFormat would take a string for a decimal. */
function checkFor(format: Format): ((name: ArgumentName, value: unknown) => unknown) | undefined {
  if (isA(format, NumberFormat)) return checkNumeric;
  return isA(format, DateFormat) ? checkDate : undefined;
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
export function checkFormat(name: string, format: unknown): void {
  if (format !== null) checkInstance(name, format, Format, 'a Format or null');
}
