import { memoize } from '@x/base';
import type { LocaleData } from '@x/locale';
import { type DataReader, defineDomain, keywordOf } from '@x/locale/internal';
import type { CalendarType } from '../calendar/rules.js';
import { type CalendarData, type DatesData } from './dates.js';
import { datesFromIntl } from './from-intl.js';

/** The host's data, whatever is registered. It fills what a record lacks. */
export const hostDates: (tag: string) => DatesData = /* @__PURE__ */ memoize(datesFromIntl);

export const readDates: DataReader<DatesData> = /* @__PURE__ */ defineDomain('dates', hostDates);

export function calendarDataOf(tag: string, type: CalendarType, data?: LocaleData): CalendarData {
  const dates = readDates(tag, data);
  return type === 'gregory' ? dates : (dates.calendars?.[type] ?? hostDates(tag).calendars![type]!);
}

/** The locale's ten digits. A record may be a parent's, so an `nu` keyword wins over it. */
export function digitsOf(tag: string, data?: LocaleData): string {
  return (keywordOf(tag, 'nu') ? hostDates(tag) : readDates(tag, data)).digits;
}
