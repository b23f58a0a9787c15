import { memoize } from '@x/base';
import { type DataReader, defineDomain, keywordOf, type LocaleData } from '@x/locale';
import type { CalendarType } from '../../arithmetic/fields/rules.js';
import type { CalendarData, DatesData } from './dates.js';
import { datesFromIntl, digitsFromIntl } from './from-intl.js';
import { hostLocaleOf, languageOf } from './host-locale.js';
import { hourCycleKeyword } from './probe.js';

/** The shortest tag that gets the same names and patterns from the host. */
export function hostDataTag(tag: string): string {
  return (hostLocaleOf(tag) ?? languageOf(tag)) + hourCycleKeyword(tag);
}

const hostNames = /* @__PURE__ */ memoize(datesFromIntl, 1_024);

/** The host's data, whatever is registered. It fills what a record lacks. */
export const hostDates: (tag: string) => DatesData = /* @__PURE__ */ memoize((tag: string) => ({
  ...hostNames(hostDataTag(tag)),
  digits: digitsFromIntl(tag, keywordOf(tag, 'nu')),
}));

export const readDates: DataReader<DatesData> = /* @__PURE__ */ defineDomain('dates', hostDates);

export function calendarDataOf(tag: string, type: CalendarType, data?: LocaleData): CalendarData {
  const dates = readDates(tag, data);
  return type === 'gregory' ? dates : (dates.calendars?.[type] ?? hostDates(tag).calendars![type]!);
}

/** The locale's ten digits. A record may be a parent's, so an `nu` keyword wins over it. */
export function digitsOf(tag: string, data?: LocaleData): string {
  return (keywordOf(tag, 'nu') ? hostDates(tag) : readDates(tag, data)).digits;
}
