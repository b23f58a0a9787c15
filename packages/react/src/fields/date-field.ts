import { checkOptions } from '@x/base';
import { createDateFormatter, createDateParser, type DateParserOptions } from '@x/date-format';
import { resolveTag } from '@x/locale';
import { useContext } from 'react';
import { NearestMessages } from '../nearest-messages.js';
import { type Field, type FieldValueOptions, useField } from './use-field.js';

/**
 * `locale` and `timeZone` are by default those of the nearest `MessagesProvider`. Without a pattern or a style, the
 * field is a short date.
 */
export interface DateFieldOptions extends DateParserOptions, FieldValueOptions<Date> {}

export interface DateField extends Field<Date> {
  /** The pattern that the value is shown in. */
  readonly pattern: string;
}

/**
 * A field that shows a date as the locale writes it, and reads it as people type it there.
 *
 * @example
 * const due = useDateField({ min: today });
 * return <input {...due.inputProps} />;
 */
export function useDateField(options: DateFieldOptions = {}): DateField {
  checkOptions(options);
  const messages = useContext(NearestMessages);
  const { locale = messages?.locale, timeZone = messages?.timeZone, data } = options;
  const hasOtherShape = options.pattern !== undefined || options.timeStyle !== undefined;
  const { dateStyle = hasOtherShape ? undefined : 'short' } = options;
  const parser = createDateParser({ ...options, locale, timeZone, dateStyle });
  const pattern = options.pattern ?? withWholeYear(parser.pattern);
  const format = createDateFormatter({ locale, timeZone, data, pattern });
  const zoneName = typeof timeZone === 'object' ? timeZone.getID() : timeZone;
  const notation = {
    key: [resolveTag(locale), zoneName, pattern].join(),
    kind: 'a valid Date',
    isValue: isDate,
    format,
    parser,
  };
  return { ...useField<Date>(notation, options), pattern };
}

/** By its tag, which holds for a Date of another frame too. */
function isDate(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Date]' && !Number.isNaN(Number(value));
}

/** Shown as 25, the year 1925 would become 2025 when the user mends the day. */
function withWholeYear(pattern: string): string {
  return pattern.replace(/'[^']*'|y+/g, (run) => (run === 'yy' ? 'y' : run));
}
