import {
  type FieldPosition,
  locateField,
  type ParsePosition,
  parseWith,
  resetField,
  type SpannedText,
  toCharacterIterator,
  writeSpans,
} from '@x/format';
import type { Numeric } from '../digits/numeric.js';
import { toExactValue } from '../read/exact.js';
import { toJavaNumber } from '../read/java-number.js';
import type { Reading } from '../read/reading.js';
import { engineOf, type NumberFormatBase, settingsOf } from './base.js';
import { javaFieldsOf } from './field.js';

function spansOf(format: NumberFormatBase, value: Numeric): SpannedText {
  return writeSpans(engineOf(format).formatter.write, value);
}

export function formatToIterator(format: NumberFormatBase, value: Numeric): ReturnType<typeof toCharacterIterator> {
  return toCharacterIterator(spansOf(format, value), javaFieldsOf);
}

/** `format` with a field position, which Java resets when the field is absent. */
export function formatAndLocate(format: NumberFormatBase, value: Numeric, position: FieldPosition): string {
  const spanned = spansOf(format, value);
  resetField(position);
  return locateField(spanned, position, javaFieldsOf);
}

export function parseNumber(
  format: NumberFormatBase,
  text: string,
  position: ParsePosition | undefined,
): number | null {
  const isWholeText = position === undefined && typeof text === 'string';
  const plain = isWholeText ? engineOf(format).plainReader(text) : undefined;
  if (plain !== undefined) return plain;
  const reading = readNumber(format, text, position);
  return reading && toJavaNumber(reading, settingsOf(format).parseIntegerOnly);
}

/** With every digit, as a decimal string. */
export function parseExactly(
  format: NumberFormatBase,
  text: string,
  position: ParsePosition | undefined,
): string | number | null {
  const reading = readNumber(format, text, position);
  return reading && toExactValue(reading, settingsOf(format).roundingMode);
}

/** Both forms of `parse`, short of turning the digits into a value. */
function readNumber(format: NumberFormatBase, text: string, position: ParsePosition | undefined): Reading | null {
  return parseWith(text, position, 'a number', (_, at) => {
    const start = at.getIndex();
    const result = start < 0 || start > text.length ? start : engineOf(format).reader(text, start);
    if (typeof result === 'number') {
      at.setErrorIndex(result);
      return null;
    }
    at.setIndex(result.end);
    return result;
  });
}
