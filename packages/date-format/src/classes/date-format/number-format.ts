import { type Format, ParsePosition } from '@x/format';
import type { ReadingVocabulary } from '../../engines/read/field.js';
import { toInt } from '../../engines/read/integer.js';
import { integerWriter } from '../../engines/write/words.js';
import { tenDigits } from './date-number-format.js';

/** What a `DateFormat` needs of its number format. `DateNumberFormat` and every `NumberFormat` have it. */
export interface IntegerFormat extends Format {
  setMinimumIntegerDigits(count: number): void;
  setMaximumIntegerDigits(count: number): void;
}

interface WithSymbols {
  getDecimalFormatSymbols?(): { getZeroDigit(): string };
}

/** Java takes only the digits of a DecimalFormat for these, so that yyyy is never 2,025. */
function isPlainInJava(value: number, count: number): boolean {
  if (count < 3) return value >= 0 && value < 100;
  return count === 4 && value >= 1000 && value < 10_000;
}

/** Writes and reads the numbers of a date through a caller's format. */
export function numberVocabulary(format: IntegerFormat): Pick<ReadingVocabulary, 'number' | 'readNumber'> {
  return {
    number: (count, lead) => (value) => {
      const zero = (format as WithSymbols).getDecimalFormatSymbols?.().getZeroDigit();
      if (zero && isPlainInJava(value, count)) return integerWriter(tenDigits('zero', zero), count, lead)(value);
      const padded = format.clone();
      padded.setMaximumIntegerDigits(0x7fffffff);
      padded.setMinimumIntegerDigits(count);
      return lead + padded.format(value);
    },
    readNumber(cursor, end) {
      const position = new ParsePosition(cursor.index);
      const value = format.parseObject(cursor.text.slice(0, end), position);
      if (value === null) return undefined;
      cursor.index = position.getIndex();
      return toInt(Number(value));
    },
  };
}
