import { createDateFormatter, createDateParser, type DateFormatter, type DateParserOptions } from '@x/date-format';
import type { ParseError } from '@x/format';
import type { FieldErrorKind } from '../field.js';
import { writeIsoDate } from './iso-date.js';
import type { Notation } from './notation.js';

const KINDS: Readonly<Record<string, FieldErrorKind>> = {
  AMBIGUOUS_DATE: 'ambiguous',
  NO_SUCH_DATE: 'noSuchDate',
};

/** 2025-11-25T13:30Z. In every zone its day can be no month, so it shows their order. */
const EXAMPLE_INSTANT = 1_764_077_400_000;

export function dateNotation(options: DateParserOptions): Notation<Date> & { readonly pattern: string } {
  const { locale, timeZone, data, calendars, min, max } = options;
  const formatter = (pattern: string): DateFormatter =>
    createDateFormatter({ locale, timeZone, data, calendars, pattern });
  const parser = createDateParser(options);
  // Shown as 25, the year 1925 would become 2025 when the user mends the day.
  const pattern = options.pattern ?? withYear(parser.pattern, (run) => (run === 'yy' ? 'y' : run));
  const format = formatter(pattern);

  /** For the same reason, a year that would be read as another gets four digits: 1925 by `yy`, and 79 by `y`. */
  const show = (value: Date): string => {
    const formatInFull = formatter(withYear(pattern, () => 'yyyy'));
    const unbounded = createDateParser({ ...options, min: undefined, max: undefined });
    const isReadBack = (text: string): boolean => {
      const result = unbounded.tryParse(text);
      return result.ok && formatInFull(result.value) === formatInFull(value);
    };
    return [format(value), formatInFull(value)].find(isReadBack) ?? format(value);
  };

  const kindOf = ({ code, text }: ParseError): FieldErrorKind | undefined => {
    if (code !== 'DATE_OUT_OF_RANGE') return KINDS[code];
    return createDateParser({ ...options, max: undefined }).tryParse(text).ok ? 'tooLate' : 'tooEarly';
  };

  const examples = [EXAMPLE_INSTANT, min, max].flatMap((value) => (value === undefined ? [] : format(value)));
  return {
    pattern,
    expected: 'a valid Date',
    isValue: isDate,
    show,
    submit: (value) => writeIsoDate(value, format, timeZone),
    example: examples.find((text) => parser.tryParse(text).ok) ?? examples[0]!,
    tryParse: parser.tryParse,
    isPartial: parser.isPartial,
    kindOf,
  };
}

/** By its tag, which holds for a Date of another frame too. */
function isDate(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Date]' && !Number.isNaN(Number(value));
}

function withYear(pattern: string, change: (run: string) => string): string {
  return pattern.replace(/'[^']*'|y+/g, (run) => (run.startsWith('y') ? change(run) : run));
}
