import type { Context } from '../conventions.js';
import type { Specifier } from '../pattern/model.js';
import { convertFloat } from './float.js';
import { convertCharacter, convertString } from './general.js';
import { hashCodeOf } from './hash-code.js';
import { convertInteger } from './integer.js';
import { justify } from './layout.js';
import { wrongArgument } from './refuse.js';

/** Gives the text of a value that is not null, before it is cut, put in capitals and padded. */
export type Convert = (value: unknown, specifier: Specifier, context: Context) => string;

/** The whole text of one specifier, for any value but a `Formattable`. */
export function writeArgument(value: unknown, specifier: Specifier, context: Context, convert: Convert): string {
  const { conversion, precision } = specifier;
  if (conversion === 's' && specifier.alternate)
    throw wrongArgument(specifier, 'a Formattable', value, 'FLAG_MISMATCH');
  let text = 'null';
  if (conversion === 'b') text = `${value != null && value !== false}`;
  else if (value != null) text = convert(value, specifier, context);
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

/** Every conversion but those of dates, whose code is most of printf's. */
export function convertUndated(value: unknown, specifier: Specifier, { conventions }: Context): string {
  switch (specifier.conversion) {
    case 's':
      return convertString(value);
    case 'h':
      return (hashCodeOf(value) >>> 0).toString(16);
    case 'c':
      return convertCharacter(value, specifier);
    case 'd':
    case 'o':
    case 'x':
      return convertInteger(value, specifier, conventions);
    default:
      return convertFloat(value, specifier, conventions);
  }
}
