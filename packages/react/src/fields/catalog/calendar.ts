import { type DateCalendar, minguoCalendar, persianCalendar, ummAlQuraCalendar } from '@x/date-format';
import { calendarTypeOf, dependsOnCalendar, preferredCalendarOf } from '@x/date-format/internal';
import { keywordOf } from '@x/locale';
import { type CatalogSource, listFormats } from './source.js';

/** A field's locale may come from a provider, at run time, so a field has them all. */
const CALENDARS: readonly DateCalendar[] = [minguoCalendar, persianCalendar, ummAlQuraCalendar];

/** The one that a tag asks for, if Java lacks it and a field has it. */
export function otherCalendarOf(tag: string): DateCalendar | undefined {
  return CALENDARS.find(({ id }) => id === keywordOf(tag, 'ca'));
}

export function syntaxOf({ catalog }: CatalogSource): 'icu' | 'java' {
  return catalog.messages?.some(([, message]) => Array.isArray(message) && message[0] === 'icu') ? 'icu' : 'java';
}

/** The id of the calendar that the messages are in: for `fa`, the Gregorian in Java's syntax and the Persian in ICU's. */
export function calendarOfMessages(source: CatalogSource): string {
  const { tag, catalog } = source;
  if (syntaxOf(source) === 'java') return calendarTypeOf(tag);
  const dated = listFormats(catalog.dates).find(
    ({ syntax, spec }) => syntax === 'icu' && spec.fields.some(dependsOnCalendar),
  );
  // A stored format has its say: some catalogs have Java's calendar in ICU's syntax too.
  return dated ? (dated.spec.system?.id ?? calendarTypeOf(tag)) : preferredCalendarOf(tag);
}

/** The source, with a tag that asks for the calendar of its messages, unless it asks for one already. */
export function inCalendarOfMessages(source: CatalogSource): CatalogSource {
  const { tag } = source;
  const calendar = calendarOfMessages(source);
  if (keywordOf(tag, 'ca') || calendar === calendarTypeOf(tag)) return source;
  return { ...source, tag: tag.replace(/-u(?=-)|(?=-x-)|$/, `-u-ca-${calendar}`) };
}
