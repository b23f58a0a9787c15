import { append, checkString, PatternError } from '@x/base';
import { type Context, conventionsOf } from './conventions.js';
import { convertUndated, writeArgument } from './convert/argument.js';
import { convertDateTime, dateToString } from './convert/date-time.js';
import { justify } from './convert/layout.js';
import { FormattableFlags } from './formattable-flags.js';
import type { PrintfPattern, Specifier } from './pattern/model.js';

/** A `Formattable`, to which the formatter is handed on unseen. */
interface SelfWriting {
  formatTo(formatter: object, flags: number, width: number, precision: number): unknown;
}

/** `formatter` is the one to hand to a `Formattable`. */
export function writePrintf(
  pattern: PrintfPattern,
  args: readonly unknown[],
  context: Context,
  formatter: object,
): string {
  let text = '';
  for (const specifier of pattern.specifiers) {
    const { lead, conversion, argument } = specifier;
    text = append(text, lead);
    if (conversion === '%' || conversion === 'n') {
      text = append(text, justify(conversion === 'n' ? '\n' : '%', specifier));
    } else if (argument < 0 || argument >= args.length) {
      throw missingArgument(pattern, specifier, args.length);
    } else {
      const value = args[argument];
      const isDelegated = conversion === 's' && writesItself(value);
      text = append(
        text,
        isDelegated ? delegate(value, specifier, formatter) : writeArgument(value, specifier, context, convert),
      );
    }
  }
  return append(text, pattern.tail);
}

function missingArgument({ text }: PrintfPattern, { argument, source, offset }: Specifier, count: number): Error {
  const reason =
    argument < 0
      ? `Expected an earlier specifier for ${source}, found none`
      : `Expected argument ${argument + 1} for ${source}, found only ${count}`;
  return new PatternError('MISSING_ARGUMENT', reason, text, offset);
}

function convert(value: unknown, specifier: Specifier, context: Context): string {
  if (specifier.conversion === 't') return convertDateTime(value, specifier, context);
  if (specifier.conversion !== 's' || !(value instanceof Date)) return convertUndated(value, specifier, context);
  return dateToString(value, specifier, { conventions: conventionsOf('en-us'), zone: context.zone });
}

function writesItself(value: unknown): value is SelfWriting {
  return typeof (value as Partial<SelfWriting> | null | undefined)?.formatTo === 'function';
}

function delegate(value: SelfWriting, specifier: Specifier, formatter: object): string {
  const { leftJustify, upperCase, alternate, width, precision } = specifier;
  const flags =
    (leftJustify ? FormattableFlags.LEFT_JUSTIFY : 0) |
    (upperCase ? FormattableFlags.UPPERCASE : 0) |
    (alternate ? FormattableFlags.ALTERNATE : 0);
  const text = value.formatTo(formatter, flags, width || -1, precision ?? -1);
  checkString('The result of formatTo', text);
  return text;
}
