import { Calendar, TimeZone } from '@x/date-format';
import { Formatter } from '@x/printf';
import { type Case, replay } from '@x-tools/oracle';
import { Temporal } from 'temporal-polyfill';

const EXCEPTIONS = {
  DUPLICATE_FLAG: 'DuplicateFormatFlagsException',
  FLAG_MISMATCH: 'FormatFlagsConversionMismatchException',
  ILLEGAL_ARGUMENT_INDEX: 'IllegalFormatArgumentIndexException',
  ILLEGAL_CODE_POINT: 'IllegalFormatCodePointException',
  ILLEGAL_CONVERSION: 'IllegalFormatConversionException',
  ILLEGAL_FLAGS: 'IllegalFormatFlagsException',
  ILLEGAL_PRECISION: 'IllegalFormatPrecisionException',
  ILLEGAL_WIDTH: 'IllegalFormatWidthException',
  MISSING_ARGUMENT: 'MissingFormatArgumentException',
  MISSING_WIDTH: 'MissingFormatWidthException',
  UNKNOWN_CONVERSION: 'UnknownFormatConversionException',
};

function toDate([type, written, zone]) {
  if (type === 'Date') return new Date(written);
  if (type === 'Calendar') {
    const calendar = Calendar.getInstance(TimeZone.getTimeZone(zone), 'en-US');
    calendar.setTimeInMillis(written);
    return calendar;
  }
  // Temporal wants six digits after the sign of a year.
  const instant = Temporal.Instant.from(
    written.replace(/^([+-])(\d+)/, (_, sign, year) => sign + year.padStart(6, '0')),
  );
  const zoned = instant.toZonedDateTimeISO(zone);
  return type === 'ZonedDateTime' ? zoned : zoned[type.replace('Local', 'toPlain')]();
}

function run({ locale, zone, pattern, args, date }: Case) {
  try {
    return new Formatter(locale, { timeZone: zone }).format(pattern, ...(date ? [toDate(date)] : args));
  } catch (error) {
    if (!(error.code in EXCEPTIONS)) throw error;
    return { refused: EXCEPTIONS[error.code] };
  }
}

replay('printf', run);
replay('printf-newer', run);
