import { append, checkString, PatternError } from '@x/base';
import type { Context } from './conventions.js';
import { convertDateTime } from './convert/date-time.js';
import { convertFloat } from './convert/float.js';
import { convertCharacter, convertString } from './convert/general.js';
import { hashCodeOf } from './convert/hash-code.js';
import { convertInteger } from './convert/integer.js';
import { wrongArgument } from './convert/refuse.js';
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
      text = append(text, writeArgument(args[argument], specifier, context, formatter));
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

function writeArgument(value: unknown, specifier: Specifier, context: Context, formatter: object): string {
  const { conversion, precision } = specifier;
  if (conversion === 's') {
    if (writesItself(value)) return delegate(value, specifier, formatter);
    if (specifier.alternate) throw wrongArgument(specifier, 'a Formattable', value, 'FLAG_MISMATCH');
  }
  let text = convert(value, specifier, context);
  // Java quirk: null is text under every conversion, so %.2f cuts it to "nu".
  const isText = value == null || conversion === 's' || conversion === 'b' || conversion === 'h';
  if (isText && precision !== undefined) text = text.slice(0, precision);
  if (specifier.upperCase) {
    // The letters of a number are in no language: Turkish has INFINITY with no dots.
    const isNumber = !isText && conversion !== 'c' && conversion !== 't';
    text = text.toLocaleUpperCase(isNumber ? 'en' : context.conventions.casing);
  }
  return justify(text, specifier);
}

function convert(value: unknown, specifier: Specifier, context: Context): string {
  if (specifier.conversion === 'b') return `${value != null && value !== false}`;
  if (value == null) return 'null';
  switch (specifier.conversion) {
    case 's':
      return convertString(value, specifier, context);
    case 'h':
      return (hashCodeOf(value) >>> 0).toString(16);
    case 'c':
      return convertCharacter(value, specifier);
    case 't':
      return convertDateTime(value, specifier, context);
    case 'd':
    case 'o':
    case 'x':
      return convertInteger(value, specifier, context.conventions);
    default:
      return convertFloat(value, specifier, context.conventions);
  }
}

function justify(text: string, { leftJustify, width }: Specifier): string {
  if (width === 0) return text;
  return leftJustify ? text.padEnd(width) : text.padStart(width);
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
