import { checkOptions } from '@x/base';
import type { DateParserOptions } from '@x/date-format';
import { resolveTag } from '@x/locale';
import { useContext, useMemo } from 'react';
import { NearestMessages } from '../nearest-messages.js';
import { inCalendarOfMessages, otherCalendarOf } from './catalog/calendar.js';
import { dateDataOf } from './catalog/dates.js';
import { sourceOf } from './catalog/source.js';
import { useField } from './editing/use-field.js';
import type { Field, FieldValueOptions, FormField } from './field.js';
import { dateNotation } from './notation/dates.js';

/**
 * `locale`, `timeZone` and `data` are by default those of the nearest `MessagesProvider`. Without a pattern or a style,
 * the field is a short date.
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
export function useDateField(options: DateFieldOptions = {}): DateField & FormField<Date> {
  checkOptions(options);
  const messages = useContext(NearestMessages);
  const { locale = messages?.locale, timeZone = messages?.timeZone, data: ownData, pattern, timeStyle } = options;
  const hasOtherShape = pattern !== undefined || timeStyle !== undefined;
  const { dateStyle = hasOtherShape ? undefined : 'short' } = options;
  const askedTag = resolveTag(locale);
  const { tag, data } = useMemo(() => {
    const source = inCalendarOfMessages(sourceOf(messages, { locale: askedTag, data: ownData }));
    return { tag: source.tag, data: dateDataOf(source, { pattern, dateStyle, timeStyle }) };
  }, [messages, askedTag, ownData, pattern, dateStyle, timeStyle]);
  // Without the option, a keyword for a calendar that x-text lacks gets a warning, and no error.
  const other = otherCalendarOf(tag);
  const { calendars = other && [other] } = options;
  const notation = dateNotation({ ...options, locale: tag, timeZone, data, dateStyle, calendars });
  return { ...useField(notation, options), pattern: notation.pattern };
}
