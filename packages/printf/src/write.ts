import { append, checkString } from '@x/base';
import { PatternError } from '@x/format';
import type { Context } from './conventions.js';
import { convertDateTime } from './convert/date-time.js';
import { convertFloat } from './convert/float.js';
import { convertCharacter, convertString } from './convert/general.js';
import { hashCodeOf } from './convert/hash-code.js';
import { convertInteger } from './convert/integer.js';
import { wrongArgument } from './convert/refuse.js';
import { type Formattable, FormattableFlags } from './formattable.js';
import type { Formatter } from './formatter.js';
import type { PrintfPattern, Specifier } from './pattern/model.js';

/** `formatter` is the one to hand to a `Formattable`. */
export function writePrintf(
  { text: pattern, specifiers, tail }: PrintfPattern,
  args: readonly unknown[],
  context: Context,
  formatter: Formatter,
): string {
  let text = '';
  for (const specifier of specifiers) {
    const { lead, conversion, argument, source, offset } = specifier;
    text = append(text, lead);
    if (conversion === '%' || conversion === 'n') {
      text = append(text, justify(conversion === 'n' ? '\n' : '%', specifier));
    } else if (argument < 0 || argument >= args.length) {
      const wanted = argument < 0 ? 'an earlier specifier' : `argument ${argument + 1}`;
      const reason = `Expected ${wanted} for ${source}, found ${argument < 0 ? 'none' : `only ${args.length}`}`;
      throw new PatternError('MISSING_ARGUMENT', reason, pattern, offset);
    } else {
      text = append(text, writeArgument(args[argument], specifier, context, formatter));
    }
  }
  return append(text, tail);
}

function writeArgument(value: unknown, specifier: Specifier, context: Context, formatter: Formatter): string {
  const { conversion, flags, precision, upperCase } = specifier;
  if (conversion === 's') {
    if (isFormattable(value)) return delegate(value, specifier, formatter);
    if (flags.includes('#')) throw wrongArgument(specifier, 'a Formattable', value, 'FLAG_MISMATCH');
  }
  let text = convert(value, specifier, context);
  // Java quirk: null is text under every conversion, so %.2f cuts it to "nu".
  const isText = value == null || 'bhs'.includes(conversion);
  if (isText) text = text.slice(0, precision);
  // The letters of a number are in no language: Turkish has INFINITY with no dots.
  if (upperCase) text = text.toLocaleUpperCase(isText || 'ct'.includes(conversion) ? context.conventions.casing : 'en');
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

function justify(text: string, { flags, width }: Specifier): string {
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

function isFormattable(value: unknown): value is Formattable {
  return typeof (value as Partial<Formattable> | null | undefined)?.formatTo === 'function';
}

function delegate(value: Formattable, { flags, upperCase, width, precision }: Specifier, formatter: Formatter): string {
  const bits =
    (flags.includes('-') ? FormattableFlags.LEFT_JUSTIFY : 0) |
    (upperCase ? FormattableFlags.UPPERCASE : 0) |
    (flags.includes('#') ? FormattableFlags.ALTERNATE : 0);
  const text = value.formatTo(formatter, bits, width || -1, precision ?? -1);
  checkString('The result of formatTo', text);
  return text;
}
