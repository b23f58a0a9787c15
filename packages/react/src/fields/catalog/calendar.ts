import { type DateCalendar, minguoCalendar, persianCalendar, ummAlQuraCalendar } from '@x/date-format';
import { calendarTypeOf, preferredCalendarOf } from '@x/date-format/internal';
import { keywordOf } from '@x/locale';
import type { CatalogSource } from './source.js';

/** A field's locale may come from a provider, at run time, so a field has them all. */
export const CALENDARS: readonly DateCalendar[] = [minguoCalendar, persianCalendar, ummAlQuraCalendar];

export function syntaxOf({ catalog }: CatalogSource): 'icu' | 'java' {
  return catalog.messages?.some(([, message]) => Array.isArray(message) && message[0] === 'icu') ? 'icu' : 'java';
}

/** The id of the calendar that the messages are in: for `fa`, the Gregorian in Java's syntax and the Persian in ICU's. */
export function calendarOfMessages(source: CatalogSource): string {
  return syntaxOf(source) === 'icu' ? preferredCalendarOf(source.tag) : calendarTypeOf(source.tag);
}

/** The source, with a tag that asks for the calendar of its messages, unless it asks for one already. */
export function inCalendarOfMessages(source: CatalogSource): CatalogSource {
  const { tag } = source;
  const calendar = calendarOfMessages(source);
  if (keywordOf(tag, 'ca') || calendar === calendarTypeOf(tag)) return source;
  return { ...source, tag: tag.replace(/-u(?=-)|(?=-x-)|$/, `-u-ca-${calendar}`) };
}
